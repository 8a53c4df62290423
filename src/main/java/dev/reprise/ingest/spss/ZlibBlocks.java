package dev.reprise.ingest.spss;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The cases of a .zsav file: zlib streams, one after another, up to an index that is not needed.
 */
final class ZlibBlocks extends InputStream {
  private final BinaryInput in;
  private final long end;
  private final Inflater inflater = new Inflater();
  private byte[] input = new byte[0];

  ZlibBlocks(BinaryInput in) throws IOException {
    this.in = in;
    in.skip(8);
    end = in.unsigned(8);
    in.skip(8);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      while (length > 0) {
        int count = inflater.inflate(buffer, offset, length);
        if (count > 0) {
          return count;
        }
        if (inflater.finished()) {
          int rest = inflater.getRemaining();
          inflater.reset();
          inflater.setInput(input, input.length - rest, rest);
        } else if (inflater.needsInput() && in.position < end) {
          input = in.bytes(Math.min(end - in.position, 1 << 16));
          inflater.setInput(input);
        } else if (inflater.getBytesRead() == 0) {
          return -1;
        } else {
          throw in.damaged("a compressed block is incomplete");
        }
      }
      return 0;
    } catch (DataFormatException e) {
      throw BadData.fromLibrary(e, "a compressed block cannot be unpacked");
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public void close() {
    inflater.end();
  }
}
