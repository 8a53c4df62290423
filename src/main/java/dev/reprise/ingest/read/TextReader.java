package dev.reprise.ingest.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Decodes a text file strictly. With no declared or marked encoding it reads ASCII up to the first
 * other byte, however late that comes, and chooses there.
 */
public final class TextReader extends Reader {
  private final InputStream in;
  private final Consumer<String> warn;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
  private CharsetDecoder decoder;
  private boolean chosen;
  private boolean ended;

  public TextReader(InputStream in, Optional<Charset> declared, Consumer<String> warn)
      throws IOException {
    this.in = in;
    this.warn = warn;
    Optional<Charset> known = Encodings.marked(DataFile.peek(in, 4)).or(() -> declared);
    chosen = known.isPresent();
    decoder = known.orElse(StandardCharsets.US_ASCII).newDecoder();
  }

  /** Needs room for two characters. The text before a bad byte is delivered before the fault. */
  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(buffer, offset, length).slice();
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (out.position() > 0) {
        return out.position();
      }
      if (result.isError() && chosen) {
        throw new BadData(
            "the text here is not valid "
                + Names.lower(decoder.charset().name())
                + ". Set 'encoding', for example to windows-1252 or gb18030, or save the file as"
                + " UTF-8.");
      }
      if (ended && !result.isError()) {
        return -1;
      }
      fill();
      if (result.isError()) {
        decoder = Encodings.guess(bytes, ended, warn).newDecoder();
        chosen = true;
      }
    }
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended |= count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
