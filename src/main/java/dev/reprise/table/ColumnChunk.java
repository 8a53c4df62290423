package dev.reprise.table;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One column of a row group, decoded from what {@link ParquetPages} wrote. */
final class ColumnChunk {
  private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

  private final Type type;
  private final List<String> texts = new ArrayList<>();

  /** For each row, 1 if it has a value and otherwise 0. */
  private final byte[] present;

  /** The present values, as in {@link ColumnWriter#values}, and one more to spare. */
  private final long[] values;

  ColumnChunk(Type type, ByteBuffer pages) {
    this.type = type;
    ThriftStruct page = new ThriftStruct(pages);
    long[] dictionary = null;
    if (page.integer(1) == ParquetPages.DICTIONARY_PAGE) {
      dictionary = plain(pages, page.struct(7).integer(1));
      page = new ThriftStruct(pages);
    }
    present = new byte[page.struct(5).integer(1)];
    int count = readPresence(pages, present);
    if (dictionary == null) {
      values = plain(pages, count);
    } else {
      int width = pages.get();
      ThriftStruct.varint(pages);
      values = unpacked(pages, count, width);
      lookUp(values, dictionary);
    }
  }

  /** Puts the cells into one column of the rows from {@code first} on. */
  void copyTo(List<@Nullable Object[]> rows, int first, int column) {
    int next = 0;
    for (int row = 0; row < present.length; row++) {
      if (present[row] != 0) {
        rows.get(first + row)[column] = boxed(values[next++]);
      }
    }
  }

  /** Puts numbers or flags into {@code numbers}, with NaN where missing. */
  void copyTo(double[] numbers) {
    boolean real = type == Type.NUMBER;
    double[] choice = {Double.NaN, 0};
    int next = 0;
    // Missing values come at random, so a branch on them would be mispredicted.
    for (int row = 0; row < present.length; row++) {
      choice[1] = real ? Double.longBitsToDouble(values[next]) : (double) values[next];
      numbers[row] = choice[present[row]];
      next += present[row];
    }
  }

  private @Nullable Object boxed(long value) {
    return switch (type) {
      case BOOLEAN -> value != 0;
      case INTEGER -> value;
      case NUMBER -> {
        double number = Double.longBitsToDouble(value);
        yield Double.isNaN(number) ? null : Double.valueOf(number);
      }
      case TEXT -> texts.get((int) value);
      case DATE -> LocalDate.ofEpochDay(value);
      case TIMESTAMP -> EPOCH.plus(value, ChronoUnit.MICROS);
    };
  }

  private long[] plain(ByteBuffer in, int count) {
    if (type == Type.BOOLEAN) {
      return unpacked(in, count, 1);
    }
    long[] read = new long[count + 1];
    if (type == Type.TEXT) {
      for (int i = 0; i < count; i++) {
        read[i] = i;
        texts.add(ThriftStruct.text(in, in.getInt()));
      }
    } else if (type == Type.DATE) {
      for (int i = 0; i < count; i++) {
        read[i] = in.getInt();
      }
    } else {
      in.asLongBuffer().get(read, 0, count);
      in.position(in.position() + Long.BYTES * count);
    }
    return read;
  }

  /** Returns how many rows have a value. */
  private static int readPresence(ByteBuffer in, byte[] present) {
    int end = in.getInt() + in.position();
    boolean oneRun = ThriftStruct.varint(in) % 2 == 0;
    byte[] bytes = in.array();
    int start = in.position();
    int count = 0;
    for (int row = 0; row < present.length; row++) {
      present[row] = (byte) ((oneRun ? bytes[start] : bytes[start + (row >> 3)] >> (row & 7)) & 1);
      count += present[row];
    }
    in.position(end);
    return count;
  }

  private static long[] unpacked(ByteBuffer in, int count, int width) {
    long[] read = new long[count + 1];
    byte[] bytes = in.array();
    int at = in.position();
    long pending = 0;
    int bits = 0;
    for (int i = 0; i < count; i++) {
      for (; bits < width; bits += 8) {
        pending |= (bytes[at++] & 0xffL) << bits;
      }
      read[i] = pending & (1L << width) - 1;
      pending >>>= width;
      bits -= width;
    }
    return read;
  }

  private static void lookUp(long[] indices, long[] dictionary) {
    for (int i = 0; i < indices.length; i++) {
      indices[i] = dictionary[(int) indices[i]];
    }
  }
}
