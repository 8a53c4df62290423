package dev.reprise.report.document;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Text that pdflatex prints as it was typed, whatever it holds. */
public final class Tex {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
  private static final String PUNCTUATION = "–—‘’“”„‚…†‡•‰€™";
  private static final String LATIN_WITHOUT_GLYPH = "ĦħĸĿŀŉŦŧſ";

  /** A word longer than this may break anywhere, so that a path or a hash stays in its column. */
  private static final int LONGEST_WORD = 22;

  private static final Pattern AFTER_SPACE = Pattern.compile("(?<=\\s)");

  private Tex() {}

  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (String word : AFTER_SPACE.split(Normalizer.normalize(text, Normalizer.Form.NFC), -1)) {
      appendWord(out, word.codePoints().toArray());
    }
    return out.toString();
  }

  private static void appendWord(StringBuilder out, int[] word) {
    for (int i = 0; i < word.length; i++) {
      int c = word[i];
      out.append(escape(c));
      if (i + 1 < word.length && word.length > LONGEST_WORD) {
        out.append("/-_.".indexOf(c) >= 0 ? "\\allowbreak{}" : i % 4 == 3 ? "\\penalty900{}" : "");
      }
      if ((c == '-' || c == ',') && i + 1 < word.length && word[i + 1] == c) {
        out.append("{\\kern0pt}");
      }
    }
  }

  private static String escape(int c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\textasciigrave{}";
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '\u00a0' -> "~";
      default ->
          c <= ' ' || Character.isISOControl(c) || Character.isSpaceChar(c)
              ? " "
              : c < 127 ? Character.toString(c) : beyondAscii(c);
    };
  }

  private static String beyondAscii(int c) {
    Optional<String> symbol = Symbols.toMath(c);
    if (symbol.isPresent()) {
      return "\\ensuremath{" + symbol.get() + "}";
    }
    if (RAISED.indexOf(c) >= 0) {
      return "\\textsuperscript{" + (c == '⁻' ? "\\ensuremath{-}" : RAISED.indexOf(c)) + "}";
    }
    if (LOWERED.indexOf(c) >= 0) {
      return "\\textsubscript{" + LOWERED.indexOf(c) + "}";
    }
    boolean latin = (c <= 'ž' && LATIN_WITHOUT_GLYPH.indexOf(c) < 0) || (c >= 'Ș' && c <= 'ț');
    if (latin || PUNCTUATION.indexOf(c) >= 0) {
      return Character.toString(c);
    }
    // The fonts lack the rest. A letter loses its accents, and anything else is named.
    int base = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).codePointAt(0);
    return base < 127 ? escape(base) : String.format(Locale.ROOT, "{[}U+%04X{]}\\allowbreak{}", c);
  }

  /** Mathematics as written, on one line and with its Unicode symbols spelled out. */
  static String math(String source) {
    StringBuilder out = new StringBuilder();
    source
        .strip()
        .codePoints()
        .forEach(
            c ->
                out.append(
                    c == '\n'
                        ? " "
                        : c < 127
                            ? Character.toString(c)
                            : Symbols.toMath(c)
                                .map(s -> "\\ensuremath{" + s + "}")
                                .orElse("\\text{" + escape(c) + "}")));
    return out.toString();
  }
}
