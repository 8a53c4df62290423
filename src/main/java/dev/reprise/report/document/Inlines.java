package dev.reprise.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds mathematics and {{citations}} in text, which must not be read as Markdown or escaped. */
public final class Inlines {
  /** Opens before a non-space and closes after one, not before a digit: "$5 to $10" is text. */
  private static final String MATH =
      "(?<![\\p{L}\\d](?=\\$[^_^\\\\]))\\$(?=[^\\s$])(?<math>(?:[^$\\\\%#]++|\\\\.){1,500}+)(?<!\\s)\\$(?!\\d)";

  private static final String CITATION = "\\{\\{\\s*(?<name>[^{}\\n]{1,300}?)\\s*}}";
  private static final Pattern IN_LABEL =
      Pattern.compile("\\\\\\$|" + MATH + "|" + CITATION, Pattern.DOTALL);
  public static final Pattern IN_PROSE =
      Pattern.compile(
          "(?<ticks>`+)[^`]*+\\k<ticks>|\\\\.|\\$\\$(?<display>[^$]++)\\$\\$|"
              + MATH
              + "|"
              + CITATION,
          Pattern.DOTALL);

  private static final Pattern TAG = Pattern.compile("\\\\tag\\*?\\{[^{}]*}");

  private static final Pattern COMMENT = Pattern.compile("(\\\\.)|%.*");

  private Inlines() {}

  /** Plain text with mathematics. */
  public static Rich label(String text) {
    return label(text, name -> Optional.empty());
  }

  /** The same, with the citations that {@code cite} knows. */
  public static Rich label(String text, Function<String, Optional<Rich>> cite) {
    List<Rich> parts = new ArrayList<>();
    Matcher found = IN_LABEL.matcher(text);
    int done = 0;
    while (found.find()) {
      String math = found.group("math");
      String name = found.group("name");
      Optional<Rich> piece =
          math != null ? math(math) : name != null ? cite.apply(name) : Optional.of(Rich.text("$"));
      if (piece.isPresent()) {
        parts.add(Rich.text(curled(text.substring(done, found.start()), done == 0)));
        parts.add(piece.get());
        done = found.end();
      }
    }
    parts.add(Rich.text(curled(text.substring(done), done == 0)));
    return Rich.join(parts, "");
  }

  /** With a printer's quotes for straight ones. */
  public static String curled(String text, boolean startsLine) {
    StringBuilder out = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      int quote = "\"'".indexOf(text.charAt(i));
      if (quote >= 0) {
        boolean opens = i == 0 ? startsLine : " \n([".indexOf(text.charAt(i - 1)) >= 0;
        out.setCharAt(i, (opens ? "“‘" : "”’").charAt(quote));
      }
    }
    return out.toString();
  }

  /** Empty if TeX could not take it, so that it stays text. */
  public static Optional<Rich> math(String source) {
    String bare = source.replaceAll("\\\\[^b]", "");
    int depth = 0;
    for (int i = 0; i < bare.length() && depth >= 0; i++) {
      depth += bare.charAt(i) == '{' ? 1 : bare.charAt(i) == '}' ? -1 : 0;
    }
    boolean stray =
        (bare.contains("&") && !bare.contains("\\begin"))
            || source.contains("\n\n")
            || source.matches("(?s).*(?<!\\\\)[_^]");
    return depth == 0 && !stray ? Optional.of(Rich.math(source)) : Optional.empty();
  }

  /** The number stays outside the equation, which shrinks if it is wider than the page. */
  public static Rich display(String typed) {
    // In the LaTeX file the equation is one line, which a comment would cut short.
    String source = COMMENT.matcher(typed).replaceAll("$1");
    Matcher tag = TAG.matcher(source);
    String number = tag.find() ? tag.group() : "";
    return new Rich(
        "<span class=\"math display\">" + Rich.escape(source.strip()) + "</span>",
        "\\begin{equation*}\\repriseequation{"
            + Tex.math(tag.replaceFirst(""))
            + "}"
            + Tex.math(number)
            + "\\end{equation*}",
        Symbols.toUnicode(source));
  }
}
