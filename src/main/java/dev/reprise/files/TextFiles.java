package dev.reprise.files;

import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads the files that people type: pipelines, SQL, claims and report text. */
public final class TextFiles {
  /** Far above any hand-written file, and low enough to refuse a data file quickly. */
  public static final int MOST_BYTES = 16 << 20;

  private TextFiles() {}

  /** UTF-8, or UTF-16 with a byte-order mark, with every line end turned into a line feed. */
  public static String read(Path file, String name) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new DefinitionException(
            name + " is larger than the limit of 16 MB. Split it, or ingest it if it is data.");
      }
      return decode(Files.readAllBytes(file), name).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw new DefinitionException(
          name + " cannot be read. Check that it is a file and that you may read it.");
    }
  }

  private static String decode(byte[] bytes, String name) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    Charset charset =
        mark == 0xfffe || mark == 0xfeff ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(buffer).toString();
      if (text.indexOf('\0') < 0) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
      }
      throw new DefinitionException(name + ":1: this is not UTF-8 text. Save the file as UTF-8.");
    } catch (CharacterCodingException e) {
      long line = 1 + IntStream.range(0, buffer.position()).filter(i -> bytes[i] == '\n').count();
      throw new DefinitionException(
          name + ":" + line + ": this line is not in the UTF-8 encoding. Save the file as UTF-8.");
    }
  }
}
