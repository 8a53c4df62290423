package dev.reprise.table.parquet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Snappy's raw format: a length, then literals and copies of earlier bytes. Tables are hashed as
 * files, so the same rows must give the same bytes on every machine, which the native library does
 * not promise.
 */
final class Snappy {
  /** No copy takes under two bytes or gives over 64. */
  static final int GREATEST_RATIO = 32;

  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int LITERAL = 0;
  private static final int NEAR_COPY = 1;
  private static final int COPY = 2;
  private static final int SHORTEST_MATCH = 4;
  private static final int LONGEST_COPY = 64;
  private static final int FARTHEST = 0xffff;

  private Snappy() {}

  static void compress(byte[] in, Bytes out) {
    out.putVarint(in.length);
    int bits = Math.max(6, Math.min(13, 31 - Integer.numberOfLeadingZeros(in.length)));
    int[] lastSeen = new int[1 << bits];
    int done = 0;
    int at = 1;
    while (at <= in.length - SHORTEST_MATCH) {
      int word = (int) INT.get(in, at);
      int slot = word * 0x1e35a7bd >>> 32 - bits;
      int earlier = lastSeen[slot];
      lastSeen[slot] = at;
      if (at - earlier > FARTHEST || (int) INT.get(in, earlier) != word) {
        // Longer steps pass quickly over what will not compress.
        at += 1 + Math.min((at - done) >> 5, 255);
        continue;
      }
      int differs = Arrays.mismatch(in, at, in.length, in, earlier, earlier + in.length - at);
      int length = differs < 0 ? in.length - at : differs;
      putLiteral(in, done, at - done, out);
      putCopy(at - earlier, length, out);
      at += length;
      done = at;
    }
    putLiteral(in, done, in.length - done, out);
  }

  private static void putLiteral(byte[] in, int from, int length, Bytes out) {
    if (length > 60) {
      int octets = (39 - Integer.numberOfLeadingZeros(length - 1)) / 8;
      out.put(59 + octets << 2 | LITERAL);
      for (int i = 0; i < octets; i++) {
        out.put(length - 1 >>> 8 * i);
      }
    } else if (length > 0) {
      out.put(length - 1 << 2 | LITERAL);
    }
    out.put(in, from, length);
  }

  private static void putCopy(int offset, int length, Bytes out) {
    if (length < 12 && offset < 2048) {
      out.put(offset >>> 8 << 5 | length - 4 << 2 | NEAR_COPY);
      out.put(offset);
      return;
    }
    for (int left = length; left > 0; left -= LONGEST_COPY) {
      out.put(Math.min(left, LONGEST_COPY) - 1 << 2 | COPY);
      out.put(offset);
      out.put(offset >>> 8);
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
