package dev.reprise.ingest.sas;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A SAS data set's bytes as Parso needs them. A block of names states a length that is 12 bytes
 * short. SAS leaves those bytes unused, but ReadStat (and so R's haven) fills them, and Parso would
 * lose the last variables.
 */
final class MendedPages extends InputStream {
  private static final int NAMES = 0xfffffffd;
  private static final int ROWS_ONLY = 0x100;

  private final InputStream in;
  private final int word;
  private final ByteBuffer page;
  private long headerLeft;

  /** {@code word} is 4 or 8 bytes. */
  MendedPages(InputStream in, long headerLength, int pageLength, int word, ByteOrder order) {
    this.in = in;
    this.word = word;
    headerLeft = headerLength;
    page = ByteBuffer.allocate(pageLength).order(order).limit(0);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (headerLeft > 0) {
      int count = in.read(buffer, offset, (int) Math.min(length, headerLeft));
      headerLeft -= Math.max(0, count);
      return count;
    }
    if (!page.hasRemaining()) {
      page.clear().limit(in.readNBytes(page.array(), 0, page.capacity()));
      if (page.limit() == page.capacity() && (page.getShort(4 * word) & ROWS_ONLY) == 0) {
        mend();
      }
    }
    int count = Math.min(length, page.remaining());
    page.get(buffer, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  /** The page's header is followed by the place and length of each of its subheaders. */
  private void mend() {
    int pointer = 4 * word + 8;
    for (int left = page.getShort(4 * word + 4);
        left > 0 && pointer + 3 * word <= page.limit();
        left--) {
      long start = number(pointer);
      long length = number(pointer + word);
      boolean fits =
          start > 0
              && length >= 2L * word
              && length <= Short.MAX_VALUE
              && start <= page.limit() - length;
      if (fits && page.get(pointer + 2 * word) == 0 && number((int) start) == NAMES) {
        page.putShort((int) start + word, (short) (length - word));
      }
      pointer += 3 * word;
    }
  }

  private long number(int at) {
    return word == 8 ? page.getLong(at) : page.getInt(at);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }
}
