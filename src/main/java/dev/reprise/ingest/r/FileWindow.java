package dev.reprise.ingest.r;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Row;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads on from one place in a file, which any number of windows share. */
final class FileWindow {
  private final RandomAccessFile file;
  private final long length;
  private final ByteBuffer buffer;

  /** The position in the file that follows the buffer. */
  private long next;

  FileWindow(RandomAccessFile file, long length, long position, int size, ByteOrder order) {
    this.file = file;
    this.length = length;
    next = position;
    buffer = ByteBuffer.allocate(size).order(order).limit(0);
  }

  /** Another window on the same file. */
  FileWindow at(long position, int size) {
    return new FileWindow(file, length, position, size, buffer.order());
  }

  void order(ByteOrder order) {
    buffer.order(order);
  }

  long position() {
    return next - buffer.remaining();
  }

  int int32() throws IOException {
    return holding(Integer.BYTES).getInt();
  }

  long int64() throws IOException {
    return holding(Long.BYTES).getLong();
  }

  byte[] bytes(int count) throws IOException {
    require(count);
    if (count > 4 * Row.LONGEST) {
      throw new BadData("a text is longer than the limit of 64 MB. Save the table without it.");
    }
    byte[] bytes = new byte[count];
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, holding(1).remaining());
      buffer.get(bytes, done, part);
      done += part;
    }
    return bytes;
  }

  void skip(long count) {
    require(count);
    if (count <= buffer.remaining()) {
      buffer.position(buffer.position() + (int) count);
    } else {
      next = position() + count;
      buffer.limit(0);
    }
  }

  /** Refuses a damaged length before anything is allocated or looped over for it. */
  void require(long count) {
    if (count < 0) {
      throw damaged("a length is negative");
    }
    if (count > length - position()) {
      throw BadData.truncated("it ends at byte " + length);
    }
  }

  BadData damaged(String finding) {
    return BadData.damaged(finding + " at byte " + position());
  }

  private ByteBuffer holding(int count) throws IOException {
    if (buffer.remaining() < count) {
      require(count);
      buffer.compact();
      int more = (int) Math.min(buffer.remaining(), length - next);
      file.seek(next);
      file.readFully(buffer.array(), buffer.position(), more);
      next += more;
      buffer.position(buffer.position() + more).flip();
    }
    return buffer;
  }
}
