package dev.reprise.table.parquet;

import dev.reprise.table.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One column of a row group, decoded from what {@link ParquetPages} wrote. */
final class ColumnChunk {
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

  /** Fills the rows from {@code first} on. A text becomes an index into {@code allTexts}. */
  void copyTo(long[] cells, byte[] has, int first, List<String> allTexts) {
    System.arraycopy(present, 0, has, first, present.length);
    boolean complete = values.length > present.length;
    if (complete && type != Type.TEXT) {
      System.arraycopy(values, 0, cells, first, present.length);
      return;
    }
    long offset = type == Type.TEXT ? allTexts.size() : 0;
    allTexts.addAll(texts);
    int next = 0;
    for (int row = 0; row < present.length; row++) {
      cells[first + row] = values[next] + offset;
      next += present[row];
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
    in.position(end);
    if (oneRun) {
      byte all = (byte) (bytes[start] & 1);
      Arrays.fill(present, all);
      return all * present.length;
    }
    int count = 0;
    for (int row = 0; row < present.length; row++) {
      present[row] = (byte) (bytes[start + (row >> 3)] >> (row & 7) & 1);
      count += present[row];
    }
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
