package dev.reprise.outputs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text of a file that a program wrote, in whichever encoding its system uses. */
public final class OutputText {
  private static final int MOST_MEGABYTES = 256;

  private OutputText() {}

  /** With {@code \n} at the ends of lines. */
  public static String read(Path file) throws IOException {
    if (Files.size(file) > (long) MOST_MEGABYTES << 20) {
      throw new Unreadable("it is larger than " + MOST_MEGABYTES + " MB");
    }
    String text = decode(Files.readAllBytes(file));
    if (text.indexOf('\0') >= 0) {
      throw new Unreadable("it is not text");
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
