package dev.reprise.ingest.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells the usual encodings apart, where a file declares none. */
public final class Encodings {
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private Encodings() {}

  /** The encoding that a byte-order mark or the zero bytes of UTF-16 reveal. */
  public static Optional<Charset> marked(byte[] start) {
    String head = new String(start, 0, Math.min(4, start.length), StandardCharsets.ISO_8859_1);
    if (head.equals("\u00ff\u00fe\0\0") || head.equals("\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("\u00ff\u00fe") || head.matches("(?s)([^\0]\0){2}")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (head.startsWith("\u00fe\u00ff") || head.matches("(?s)(\0[^\0]){2}")) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    boolean utf8 = head.startsWith("\u00ef\u00bb\u00bf");
    return utf8 ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
  }

  /**
   * UTF-8 if the sample is valid as such. Otherwise a guess, with a warning: Western accents stand
   * singly among plain letters, and Chinese characters are pairs of high bytes.
   */
  public static Charset guess(ByteBuffer sample, boolean whole, Consumer<String> warn) {
    if (decodes(sample, StandardCharsets.UTF_8, whole) || isDamagedUtf8(sample)) {
      return StandardCharsets.UTF_8;
    }
    int paired = 0;
    int single = 0;
    int run = 0;
    int first = -1;
    for (int at = sample.position(); at <= sample.limit(); at++) {
      if (at < sample.limit() && sample.get(at) < 0) {
        first = first < 0 ? at : first;
        run++;
        continue;
      }
      boolean inWord = isLetter(sample, at) || isLetter(sample, at - run - 1);
      if (run > 2 || (run == 2 && !inWord)) {
        paired += run;
      } else {
        single += run;
      }
      run = 0;
    }
    boolean chinese = paired > single && decodes(sample, Charset.forName("GB18030"), false);
    Charset guess = chinese ? Charset.forName("GB18030") : WESTERN;
    ByteBuffer example = sample.duplicate().position(first);
    while (isLetter(sample, example.position() - 1)) {
      example.position(example.position() - 1);
    }
    example.limit(Math.min(sample.limit(), first + 24));
    warn.accept(
        "its text is not UTF-8 and is read as "
            + Names.lower(guess.name())
            + ", giving "
            + Names.quoted(guess.decode(example).toString().lines().findFirst().orElse(""))
            + ". Set 'encoding' to confirm or change that.");
    return guess;
  }

  public static boolean decodes(ByteBuffer sample, Charset charset, boolean whole) {
    CharBuffer out = CharBuffer.allocate(sample.remaining() + 1);
    return !charset.newDecoder().decode(sample.duplicate(), out, whole).isError();
  }

  /** Read as anything else, UTF-8 with a stray byte would have all its other accents garbled. */
  private static boolean isDamagedUtf8(ByteBuffer sample) {
    String text = StandardCharsets.UTF_8.decode(sample.duplicate()).toString();
    long bad = text.chars().filter(c -> c == '\ufffd').count();
    return text.chars().filter(c -> c > 127).count() - bad > 2 * bad;
  }

  private static boolean isLetter(ByteBuffer sample, int at) {
    return at >= sample.position()
        && at < sample.limit()
        && sample.get(at) > 0
        && Character.isLetter(sample.get(at));
  }
}
