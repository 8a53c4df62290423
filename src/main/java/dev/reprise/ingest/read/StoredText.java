package dev.reprise.ingest.read;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the strings of a binary file. Older files do not state their encoding, and those that
 * state UTF-8 may hold older strings untranslated.
 */
public final class StoredText {
  private final boolean unicode;
  private final Consumer<String> warn;
  private final boolean declared;
  private @Nullable Charset legacy;

  /** Held back until the guess is used. */
  private @Nullable String guessed;

  /** The stage's {@code declared} encoding wins over the one that the file has {@code stated}. */
  public StoredText(Optional<Charset> stated, Optional<Charset> declared, Consumer<String> warn) {
    this.warn = warn;
    this.declared = declared.isPresent();
    unicode = stated.equals(Optional.of(StandardCharsets.UTF_8));
    legacy = declared.or(() -> unicode ? Optional.empty() : stated).orElse(null);
  }

  /** Settles the encoding on many strings at once, which is surer than on the first one met. */
  public void learnFrom(List<byte[]> strings) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (byte[] string : strings) {
      int length = untilZero(string, 0, string.length);
      if (!Encodings.decodes(ByteBuffer.wrap(string, 0, length), StandardCharsets.UTF_8, false)) {
        sample.write(string, 0, length);
        sample.write('\n');
      }
    }
    if (legacy == null && sample.size() > 0) {
      legacy = guess(ByteBuffer.wrap(sample.toByteArray()));
    }
  }

  /** A string that ends at its first zero byte, as in Stata. What follows is litter. */
  public String terminated(byte[] bytes, int from, int width) {
    return decode(bytes, from, untilZero(bytes, from, width), width);
  }

  public String terminated(byte[] bytes) {
    return terminated(bytes, 0, bytes.length);
  }

  /** A string that is filled with blanks, as in SAS and SPSS. */
  public String padded(byte[] bytes, int from, int width) {
    int length = untilZero(bytes, from, width);
    while (length > 0 && bytes[from + length - 1] == ' ') {
      length--;
    }
    return decode(bytes, from, length, width);
  }

  public String padded(byte[] bytes) {
    return padded(bytes, 0, bytes.length);
  }

  /** A string that was stored with its length. */
  public String whole(byte[] bytes) {
    return decode(bytes, 0, bytes.length, Integer.MAX_VALUE);
  }

  private String decode(byte[] bytes, int from, int length, int width) {
    String text = new String(bytes, from, length, StandardCharsets.UTF_8);
    if (text.length() == length && text.indexOf('\ufffd') < 0) {
      return text;
    }
    boolean full = length >= width - 1;
    ByteBuffer sample = ByteBuffer.wrap(bytes, from, length);
    if (unicode || legacy == null) {
      // A full field may end in the middle of a character; but a last byte alone may be Latin-1.
      boolean cut =
          ((full || unicode) && text.chars().anyMatch(c -> c > 127 && c != '\ufffd'))
              || (full && (bytes[from + length - 1] & 0xfe) == 0xc2);
      if (text.indexOf('\ufffd') < 0 || Encodings.decodes(sample, StandardCharsets.UTF_8, !cut)) {
        return cut && text.endsWith("\ufffd") ? text.substring(0, text.length() - 1) : text;
      }
    }
    if (legacy == null) {
      legacy = guess(sample);
    }
    if (guessed != null) {
      warn.accept(guessed);
      guessed = null;
    }
    text = new String(bytes, from, length, legacy);
    if (text.indexOf('\ufffd') >= 0 && !full) {
      warn.accept(
          "some of its text is not valid %s. %s 'encoding'."
              .formatted(Names.lower(legacy.name()), declared ? "Correct" : "Set"));
    }
    return text;
  }

  private Charset guess(ByteBuffer sample) {
    return Encodings.guess(sample, true, message -> guessed = message);
  }

  private static int untilZero(byte[] bytes, int from, int width) {
    int length = 0;
    while (length < width && bytes[from + length] != 0) {
      length++;
    }
    return length;
  }
}
