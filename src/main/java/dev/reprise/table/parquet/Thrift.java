package dev.reprise.table.parquet;

import java.nio.charset.StandardCharsets;

/** Writes a struct in Thrift's compact protocol, the language of Parquet's headers and footer. */
final class Thrift {
  static final int INT = 5;
  static final int TEXT = 8;
  static final int STRUCT = 12;
  static final int TRUE = 1;
  static final int FALSE = 2;
  static final int LONG = 6;
  static final int LIST = 9;

  private final Bytes out;
  private int lastField;

  /** Begins a struct. Its fields must come in rising order, and then {@link #end}. */
  Thrift(Bytes out) {
    this.out = out;
  }

  Thrift flag(int id, boolean value) {
    return field(id, value ? TRUE : FALSE);
  }

  Thrift integer(int id, int value) {
    return field(id, INT).item(value);
  }

  Thrift big(int id, long value) {
    return field(id, LONG).item(value);
  }

  Thrift text(int id, String value) {
    return field(id, TEXT).item(value);
  }

  /** Begins an inner struct, which must be ended before this one goes on. */
  Thrift struct(int id) {
    field(id, STRUCT);
    return new Thrift(out);
  }

  /** Begins a list. Items follow: by {@code item}, or each as a new struct. */
  Thrift list(int id, int itemType, int size) {
    field(id, LIST);
    out.put(Math.min(size, 15) << 4 | itemType);
    if (size >= 15) {
      out.putVarint(size);
    }
    return this;
  }

  Thrift item(long value) {
    out.putVarint(value << 1 ^ value >> 63);
    return this;
  }

  Thrift item(String value) {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    out.putVarint(bytes.length);
    out.put(bytes);
    return this;
  }

  void end() {
    out.put(0);
  }

  private Thrift field(int id, int type) {
    out.put(id - lastField << 4 | type);
    lastField = id;
    return this;
  }
}
