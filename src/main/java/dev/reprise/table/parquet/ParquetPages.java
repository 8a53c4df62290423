package dev.reprise.table.parquet;

import dev.reprise.table.Type;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Encodes one column of a row group as an optional dictionary page and a data page. Field numbers
 * and constants are those of parquet.thrift in Apache's parquet-format.
 */
final class ParquetPages {
  static final int PLAIN = 0;
  static final int RLE = 3;
  static final int RLE_DICTIONARY = 8;
  private static final int DATA_PAGE = 0;
  static final int DICTIONARY_PAGE = 2;
  private static final int UNCOMPRESSED = 0;
  static final int SNAPPY = 1;
  private static final int LEAST_SAVING = 128;

  private final OutputStream out;
  private final Bytes header = new Bytes();
  private final Bytes body = new Bytes();
  private int[] slots = new int[0];
  private long[] distinct = new long[0];

  /** The bytes that the two pages took, and would have taken without compression. */
  record Sizes(int dictionary, int data, int expanded, int codec) {}

  ParquetPages(OutputStream out) {
    this.out = out;
  }

  /** Writes the column's pages, and spoils its values in doing so. */
  Sizes write(ColumnWriter column, int rows) throws IOException {
    column.skipTo(rows);
    Type type = column.column.type();
    int entries = type == Type.BOOLEAN || column.count == 0 ? 0 : putDictionary(column);
    byte[] dictionary = body.take();
    putPresence(column, rows);
    if (entries > 0) {
      int width = Math.max(1, 32 - Integer.numberOfLeadingZeros(entries - 1));
      body.put(width);
      body.putVarint((column.count + 7) / 8 << 1 | 1);
      body.putPacked(column.values, column.count, width);
    } else {
      putPlain(type, column.values, column.count);
    }
    return writePages(dictionary, entries, body.take(), rows);
  }

  /** Compressed only if that saves an eighth, since it slows every reader. */
  private Sizes writePages(byte[] dictionary, int entries, byte[] data, int rows)
      throws IOException {
    byte[] smallDictionary = entries == 0 ? dictionary : Snappy.compress(dictionary);
    byte[] smallData = Snappy.compress(data);
    int plain = dictionary.length + data.length;
    int saved = plain - smallDictionary.length - smallData.length;
    boolean pays = saved >= Math.max(LEAST_SAVING, plain / 8);
    int first =
        entries == 0
            ? 0
            : writePage(
                DICTIONARY_PAGE,
                entries,
                PLAIN,
                dictionary.length,
                pays ? smallDictionary : dictionary);
    int second =
        writePage(
            DATA_PAGE,
            rows,
            entries > 0 ? RLE_DICTIONARY : PLAIN,
            data.length,
            pays ? smallData : data);
    return new Sizes(
        first, second, first + second + (pays ? saved : 0), pays ? SNAPPY : UNCOMPRESSED);
  }

  /** The pages of a compressed column chunk, each expanded behind its header. */
  static ByteBuffer expand(ByteBuffer pages, int size) {
    if (size / Snappy.GREATEST_RATIO > pages.remaining()) {
      throw new IllegalArgumentException("no pages expand so far");
    }
    ByteBuffer expanded = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    while (pages.hasRemaining()) {
      int start = pages.position();
      int stored = new ThriftStruct(pages).integer(3);
      expanded.put(pages.array(), start, pages.position() - start);
      Snappy.expand(pages.slice(pages.position(), stored), expanded);
      pages.position(pages.position() + stored);
    }
    return expanded.flip();
  }

  /** The number of entries, or 0 if the values repeat too little for a dictionary to pay. */
  private int putDictionary(ColumnWriter column) {
    if (column.column.type() == Type.TEXT) {
      for (String text : column.texts.keySet()) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        body.putInt(bytes.length);
        body.put(bytes);
      }
      return column.texts.size();
    }
    int entries = replaceByIndex(column.values, column.count);
    putPlain(column.column.type(), distinct, entries);
    return entries;
  }

  private int replaceByIndex(long[] values, int count) {
    int most = count / 2 + 1;
    int bits = 33 - Integer.numberOfLeadingZeros(most);
    if (distinct.length < most) {
      distinct = new long[most];
      slots = new int[1 << bits];
    }
    int[] slots = this.slots;
    long[] distinct = this.distinct;
    int mask = (1 << bits) - 1;
    Arrays.fill(slots, 0, mask + 1, -1);
    int entries = 0;
    for (int i = 0; i < count; i++) {
      long value = values[i];
      int slot = (int) ((value ^ value >>> 32) * 0x9e3779b97f4a7c15L >>> 64 - bits);
      int index;
      while ((index = slots[slot]) >= 0 && distinct[index] != value) {
        slot = slot + 1 & mask;
      }
      if (index < 0) {
        if (entries == most) {
          for (int done = 0; done < i; done++) {
            values[done] = distinct[(int) values[done]];
          }
          return 0;
        }
        index = entries++;
        slots[slot] = index;
        distinct[index] = value;
      }
      values[i] = index;
    }
    return entries;
  }

  private void putPlain(Type type, long[] values, int count) {
    if (type == Type.BOOLEAN) {
      body.putPacked(values, count, 1);
    } else if (type == Type.DATE) {
      for (int i = 0; i < count; i++) {
        body.putInt((int) values[i]);
      }
    } else {
      body.putLongs(values, count);
    }
  }

  /** Definition levels: one run if all rows are alike, and otherwise a bit a row. */
  private void putPresence(ColumnWriter column, int rows) {
    body.putInt(0);
    if (column.count == rows || column.count == 0) {
      body.putVarint((long) rows << 1);
      body.put(column.count == 0 ? 0 : 1);
    } else {
      int octets = (rows + 7) / 8;
      column.missing.flip(0, rows);
      body.putVarint(octets << 1 | 1);
      body.put(Arrays.copyOf(column.missing.toByteArray(), octets));
    }
    body.setInt(0, body.size() - 4);
  }

  private int writePage(int kind, int values, int encoding, int expanded, byte[] stored)
      throws IOException {
    Thrift page = new Thrift(header).integer(1, kind);
    page.integer(2, expanded).integer(3, stored.length);
    Thrift details = page.struct(kind == DATA_PAGE ? 5 : 7).integer(1, values).integer(2, encoding);
    if (kind == DATA_PAGE) {
      details.integer(3, RLE).integer(4, RLE);
    }
    details.end();
    page.end();
    int size = header.size() + stored.length;
    header.writeTo(out);
    out.write(stored);
    header.clear();
    return size;
  }
}
