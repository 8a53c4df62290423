package dev.reprise.ingest.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The bytes of a binary file in order, with its byte order and the position for messages. */
public final class BinaryInput implements Closeable {
  public ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  public long position;
  private final InputStream in;

  public BinaryInput(InputStream in) {
    this.in = in;
  }

  /** Memory grows only as bytes arrive, so a damaged length cannot exhaust it. */
  public byte[] bytes(long length) throws IOException {
    if (length < 0 || length > 4L * Row.LONGEST) {
      throw damaged("a length of " + length + " bytes is beyond the limit of 64 MB");
    }
    byte[] bytes = in.readNBytes((int) length);
    advance(bytes.length, length);
    return bytes;
  }

  public void fill(byte[] buffer) throws IOException {
    advance(in.readNBytes(buffer, 0, buffer.length), buffer.length);
  }

  public void skip(long length) throws IOException {
    if (length < 0) {
      throw damaged("a length is negative");
    }
    byte[] buffer = new byte[(int) Math.min(length, 1 << 16)];
    for (long left = length; left > 0; left -= buffer.length) {
      int wanted = (int) Math.min(left, buffer.length);
      advance(in.readNBytes(buffer, 0, wanted), wanted);
    }
  }

  public long unsigned(int width) throws IOException {
    return unsigned(bytes(width), 0, width);
  }

  public long unsigned(byte[] bytes, int from, int width) {
    long value = 0;
    for (int i = 0; i < width; i++) {
      int at = order == ByteOrder.BIG_ENDIAN ? i : width - 1 - i;
      value = value << 8 | (bytes[from + at] & 0xff);
    }
    return value;
  }

  public int int32() throws IOException {
    return (int) unsigned(4);
  }

  public double float64() throws IOException {
    return Double.longBitsToDouble(unsigned(8));
  }

  /** The next bytes, or as many as there are, which are not yet consumed. */
  public byte[] peek(int length) throws IOException {
    return DataFile.peek(in, length);
  }

  /** Passes over a tag if it comes next. */
  public boolean accept(String tag) throws IOException {
    if (!new String(peek(tag.length()), StandardCharsets.ISO_8859_1).equals(tag)) {
      return false;
    }
    skip(tag.length());
    return true;
  }

  public void expect(String tag) throws IOException {
    if (!new String(bytes(tag.length()), StandardCharsets.ISO_8859_1).equals(tag)) {
      position -= tag.length();
      throw damaged(tag + " should stand");
    }
  }

  public boolean atEnd() throws IOException {
    return peek(1).length == 0;
  }

  /** Reads to the end, where an archive's checksum is verified. */
  public void drain() throws IOException {
    in.transferTo(OutputStream.nullOutputStream());
  }

  public BadData damaged(String finding) {
    return BadData.damaged(finding + " at byte " + position);
  }

  private void advance(int got, long wanted) {
    position += got;
    if (got < wanted) {
      throw BadData.truncated("it ends at byte " + position);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
