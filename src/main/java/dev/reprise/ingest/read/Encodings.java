package dev.reprise.ingest.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the usual encodings apart, where a file declares none. */
public final class Encodings {
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private static final Charset CHINESE = Charset.forName("GB18030");

  /** The letters and signs that Western European text uses, which may well stand side by side. */
  private static final Pattern WESTERN_SIGNS =
      Pattern.compile(
          "[\\xa1\\xa3\\xa7\\xaa\\xab\\xb0\\xba\\xbb\\xbf-\\xcf\\xd1-\\xd6\\xd8-\\xdc\\xdf-\\xff]*");

  /** High bytes in a row, unless they are one or two beside a letter, as accents are. */
  private static final Pattern PAIRS =
      Pattern.compile("[\\x80-\\xff]{3,}|(?<![A-Za-z])[\\x80-\\xff]{2}(?![A-Za-z])");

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

  /** UTF-8 if the sample is valid as such. Otherwise a guess, with a warning. */
  public static Charset guess(ByteBuffer sample, boolean whole, Consumer<String> warn) {
    if (decodes(sample, StandardCharsets.UTF_8, whole) || isDamagedUtf8(sample)) {
      return StandardCharsets.UTF_8;
    }
    Charset guess = isChinese(sample) ? CHINESE : WESTERN;
    int first = sample.position();
    while (sample.get(first) >= 0) {
      first++;
    }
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

  /**
   * Whether most high bytes pair up to the 3,755 common characters of GB 2312 or its punctuation,
   * and are not all what Western text would hold. Lower-case accents pair up to rare ones only.
   */
  private static boolean isChinese(ByteBuffer sample) {
    String bytes = StandardCharsets.ISO_8859_1.decode(sample.duplicate()).toString();
    long common = 0;
    boolean foreign = false;
    for (Matcher run = PAIRS.matcher(bytes); run.find(); ) {
      foreign |= !WESTERN_SIGNS.matcher(run.group()).matches();
      for (int at = run.start(); at + 1 < run.end(); at += 2) {
        char lead = bytes.charAt(at);
        boolean usual = lead == 0xa1 || lead == 0xa3 || (lead >= 0xb0 && lead <= 0xd7);
        common += usual && bytes.charAt(at + 1) > 0xa0 ? 2 : 0;
      }
    }
    return foreign
        && 2 * common >= bytes.chars().filter(c -> c > 127).count()
        && decodes(sample, CHINESE, false);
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
