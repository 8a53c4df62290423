package dev.reprise.ingest.stata;

import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.Names;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes a Stata file's strings. From format 118 they are UTF-8; before, no file says. */
final class StataText {
  private final boolean unicode;
  private final Consumer<String> warn;
  private final boolean declared;
  private @Nullable Charset legacy;

  StataText(int format, Optional<Charset> encoding, Consumer<String> warn) {
    this.warn = warn;
    unicode = format >= 118;
    declared = encoding.isPresent();
    legacy = encoding.orElse(null);
  }

  /** Settles the encoding on many strings at once, which is surer than on the first one met. */
  void learnFrom(List<byte[]> strings) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (byte[] string : strings) {
      int length = length(string, 0, string.length);
      if (!Encodings.decodes(ByteBuffer.wrap(string, 0, length), StandardCharsets.UTF_8, false)) {
        sample.write(string, 0, length);
        sample.write('\n');
      }
    }
    if (legacy == null && sample.size() > 0) {
      legacy = Encodings.guess(ByteBuffer.wrap(sample.toByteArray()), true, warn);
    }
  }

  String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  /** A string ends at its first zero byte; what follows is litter. */
  String decode(byte[] bytes, int from, int width) {
    int length = length(bytes, from, width);
    if (unicode || legacy == null) {
      String text = new String(bytes, from, length, StandardCharsets.UTF_8);
      ByteBuffer sample = ByteBuffer.wrap(bytes, from, length);
      // A full field may end in the middle of a character. Stata also saves old data untranslated.
      boolean whole = !unicode || length < width - 1;
      if (text.indexOf('\ufffd') < 0 || Encodings.decodes(sample, StandardCharsets.UTF_8, whole)) {
        return text;
      }
      if (legacy == null) {
        legacy = Encodings.guess(sample, true, warn);
      }
    }
    String text = new String(bytes, from, length, legacy);
    if (text.indexOf('\ufffd') >= 0 && length < width - 1) {
      warn.accept(
          "some of its text is not valid "
              + Names.lower(legacy.name())
              + ". "
              + (declared ? "Correct" : "Set")
              + " 'encoding'.");
    }
    return text;
  }

  private static int length(byte[] bytes, int from, int width) {
    int length = 0;
    while (length < width && bytes[from + length] != 0) {
      length++;
    }
    return length;
  }
}
