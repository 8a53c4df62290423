package dev.reprise.table.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing run of bytes, with the little-endian encodings that Parquet uses. */
final class Bytes {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes = new byte[256];
  private int size;

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void put(int octet) {
    reserve(1);
    bytes[size++] = (byte) octet;
  }

  void put(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
  }

  /** A copy of the bytes, after which it is empty. */
  byte[] take() {
    byte[] all = Arrays.copyOf(bytes, size);
    clear();
    return all;
  }

  void putInt(int value) {
    reserve(4);
    INT.set(bytes, size, value);
    size += 4;
  }

  void setInt(int position, int value) {
    INT.set(bytes, position, value);
  }

  void putLongs(long[] values, int count) {
    reserve(8 * count);
    ByteBuffer target = ByteBuffer.wrap(bytes, size, 8 * count).order(ByteOrder.LITTLE_ENDIAN);
    target.asLongBuffer().put(values, 0, count);
    size += 8 * count;
  }

  void putVarint(long value) {
    long rest = value;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      put((int) rest | 0x80);
    }
    put((int) rest);
  }

  /** The low {@code width} bits of each value, padded with zeros to a multiple of eight values. */
  void putPacked(long[] values, int count, int width) {
    int end = size + (count + 7) / 8 * width;
    reserve(end - size + 4);
    int at = size;
    long pending = 0;
    int bits = 0;
    for (int i = 0; i < count; i++) {
      pending |= values[i] << bits;
      bits += width;
      if (bits >= 32) {
        INT.set(bytes, at, (int) pending);
        at += 4;
        pending >>>= 32;
        bits -= 32;
      }
    }
    for (; at < end; pending >>>= 8) {
      bytes[at++] = (byte) pending;
    }
    size = end;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length + bytes.length / 2));
    }
  }
}
