package dev.reprise.table.parquet;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A struct that {@link Thrift} wrote, read back. Fields go by their numbers. */
final class ThriftStruct {
  private final @Nullable Object[] fields = new Object[16];

  ThriftStruct(ByteBuffer in) {
    int id = 0;
    for (int header = in.get() & 0xff; header != 0; header = in.get() & 0xff) {
      id += header >> 4;
      fields[id] = value(in, header & 15);
    }
  }

  boolean has(int id) {
    return fields[id] != null;
  }

  long big(int id) {
    return (Long) field(id);
  }

  int integer(int id) {
    return Math.toIntExact(big(id));
  }

  String text(int id) {
    return (String) field(id);
  }

  ThriftStruct struct(int id) {
    return (ThriftStruct) field(id);
  }

  List<ThriftStruct> structs(int id) {
    return ((List<?>) field(id)).stream().map(ThriftStruct.class::cast).toList();
  }

  static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte octet = in.get();
      value |= (octet & 0x7fL) << shift;
      if (octet >= 0) {
        return value;
      }
    }
  }

  static String text(ByteBuffer in, int length) {
    String text = new String(in.array(), in.position(), length, StandardCharsets.UTF_8);
    in.position(in.position() + length);
    return text;
  }

  private Object field(int id) {
    return Objects.requireNonNull(fields[id], "a field is missing");
  }

  private static Object value(ByteBuffer in, int type) {
    return switch (type) {
      case Thrift.TRUE, Thrift.FALSE -> type == Thrift.TRUE;
      case Thrift.INT, Thrift.LONG -> {
        long zigzag = varint(in);
        yield zigzag >>> 1 ^ -(zigzag & 1);
      }
      case Thrift.TEXT -> text(in, (int) varint(in));
      case Thrift.STRUCT -> new ThriftStruct(in);
      case Thrift.LIST -> list(in);
      default -> throw new IllegalArgumentException("a field has the type " + type);
    };
  }

  private static List<Object> list(ByteBuffer in) {
    int header = in.get() & 0xff;
    long size = header >> 4 == 15 ? varint(in) : header >> 4;
    List<Object> items = new ArrayList<>();
    for (long i = 0; i < size; i++) {
      items.add(value(in, header & 15));
    }
    return items;
  }
}
