package dev.reprise.table.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Snappy's raw format: a length, then literals and copies of earlier bytes. Tables are hashed as
 * files, so the same rows must give the same bytes on every machine, which the native library does
 * not promise.
 */
final class Snappy {
  /** No copy takes under two bytes or gives over 64. */
  static final int GREATEST_RATIO = 32;

  private static final int LITERAL = 0;
  private static final int NEAR_COPY = 1;
  private static final int COPY = 2;
  private static final int SHORTEST_MATCH = 4;
  private static final int LONGEST_COPY = 64;
  private static final int FARTHEST = 0xffff;

  private final byte[] in;
  private final byte[] out;
  private int size;

  private Snappy(byte[] in) {
    this.in = in;
    this.out = new byte[32 + in.length + in.length / 6];
  }

  static byte[] compress(byte[] in) {
    Snappy snappy = new Snappy(in);
    snappy.putAll();
    return Arrays.copyOf(snappy.out, snappy.size);
  }

  private void putAll() {
    int rest = in.length;
    for (; rest >= 0x80; rest >>>= 7) {
      out[size++] = (byte) (rest | 0x80);
    }
    out[size++] = (byte) rest;
    int bits = Math.max(6, Math.min(13, 31 - Integer.numberOfLeadingZeros(in.length)));
    int[] lastSeen = new int[1 << bits];
    for (int done = 0; done < in.length; ) {
      done = putNext(done, lastSeen, 32 - bits);
    }
  }

  /**
   * Puts what is new from {@code done} on and the repetition after it, and returns where that ends.
   */
  private int putNext(int done, int[] lastSeen, int shift) {
    byte[] in = this.in;
    // The steps grow, to pass quickly over what will not compress.
    for (int at = Math.max(done, 1);
        at <= in.length - SHORTEST_MATCH;
        at += 1 + Math.min((at - done) >> 5, 255)) {
      int word =
          in[at] & 0xff | (in[at + 1] & 0xff) << 8 | (in[at + 2] & 0xff) << 16 | in[at + 3] << 24;
      int slot = word * 0x1e35a7bd >>> shift;
      int earlier = lastSeen[slot];
      lastSeen[slot] = at;
      int length = 0;
      while (at - earlier <= FARTHEST
          && at + length < in.length
          && in[at + length] == in[earlier + length]) {
        length++;
      }
      if (length >= SHORTEST_MATCH) {
        putLiteral(done, at - done);
        putCopy(at - earlier, length);
        return at + length;
      }
    }
    putLiteral(done, in.length - done);
    return in.length;
  }

  private void putLiteral(int from, int length) {
    if (length > 60) {
      int octets = (39 - Integer.numberOfLeadingZeros(length - 1)) / 8;
      out[size++] = (byte) (59 + octets << 2 | LITERAL);
      for (int i = 0; i < octets; i++) {
        out[size++] = (byte) (length - 1 >>> 8 * i);
      }
    } else if (length > 0) {
      out[size++] = (byte) (length - 1 << 2 | LITERAL);
    }
    System.arraycopy(in, from, out, size, length);
    size += length;
  }

  private void putCopy(int offset, int length) {
    if (length < 12 && offset < 2048) {
      out[size++] = (byte) (offset >>> 8 << 5 | length - 4 << 2 | NEAR_COPY);
      out[size++] = (byte) offset;
      return;
    }
    for (int left = length; left > 0; left -= LONGEST_COPY) {
      out[size++] = (byte) (Math.min(left, LONGEST_COPY) - 1 << 2 | COPY);
      out[size++] = (byte) offset;
      out[size++] = (byte) (offset >>> 8);
    }
  }

  /** Reads one block and advances both buffers. */
  static void expand(ByteBuffer in, ByteBuffer out) {
    byte[] bytes = out.array();
    int at = out.position();
    int end = Math.addExact(at, Math.toIntExact(ThriftStruct.varint(in)));
    while (at < end) {
      int tag = in.get() & 0xff;
      int kind = tag & 3;
      int length = (tag >>> 2) + 1;
      if (kind == LITERAL) {
        length = length > 60 ? unsigned(in, length - 60) + 1 : length;
        in.get(bytes, at, length);
      } else if (kind == NEAR_COPY) {
        length = 4 + (tag >>> 2 & 7);
        repeat(bytes, at, tag >>> 5 << 8 | unsigned(in, 1), length);
      } else {
        repeat(bytes, at, unsigned(in, kind == COPY ? 2 : 4), length);
      }
      at += length;
    }
    out.position(end);
  }

  /** A copy may overlap what it writes, which makes a run. */
  private static void repeat(byte[] bytes, int at, int offset, int length) {
    if (offset >= length) {
      System.arraycopy(bytes, at - offset, bytes, at, length);
    } else {
      for (int i = at; i < at + length; i++) {
        bytes[i] = bytes[i - offset];
      }
    }
  }

  private static int unsigned(ByteBuffer in, int octets) {
    int value = 0;
    for (int i = 0; i < octets; i++) {
      value |= (in.get() & 0xff) << 8 * i;
    }
    return value;
  }
}
