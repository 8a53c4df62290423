package dev.reprise.report.document;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A piece of text in each format that a report writes. Plain text enters only through here. */
public record Rich(String html, String tex, String plain) {
  public static final Rich EMPTY = new Rich("", "", "");

  private static final Pattern POWER = Pattern.compile("(.*\\d)[eE]([-+]?)0*(\\d+)(\\D*)");

  public static Rich text(String text) {
    return new Rich(escape(text), Tex.escape(text), text);
  }

  /** Digits with a true minus sign and a raised exponent. */
  public static Rich number(String digits) {
    Matcher power = POWER.matcher(digits);
    if (!power.matches()) {
      return text(digits.replace('-', '−'));
    }
    String exponent = (power.group(2).equals("-") ? "−" : "") + power.group(3);
    return join(
        text(power.group(1).replace('-', '−') + "×10"),
        text(exponent).inside("sup", "textsuperscript"),
        text(power.group(4)));
  }

  static Rich math(String source) {
    return new Rich(
        "<span class=\"math\">" + escape(source) + "</span>",
        "$" + Tex.math(source) + "$",
        Symbols.toUnicode(source));
  }

  public static Rich join(Rich... parts) {
    return join(List.of(parts), "");
  }

  public static Rich join(List<Rich> parts, String separator) {
    StringJoiner html = new StringJoiner(escape(separator));
    StringJoiner tex = new StringJoiner(separator);
    StringJoiner plain = new StringJoiner(separator);
    for (Rich part : parts) {
      if (!part.isEmpty()) {
        html.add(part.html);
        tex.add(part.tex);
        plain.add(part.plain);
      }
    }
    return new Rich(html.toString(), tex.toString(), plain.toString());
  }

  /** Written out, since Java is slow to set up a record's own. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rich rich
        && html.equals(rich.html)
        && tex.equals(rich.tex)
        && plain.equals(rich.plain);
  }

  @Override
  public int hashCode() {
    return html.hashCode();
  }

  public boolean isEmpty() {
    return html.isEmpty();
  }

  public Rich inside(String tag, String command) {
    return between("<" + tag + ">", "</" + tag + ">", "\\" + command + "{", "}");
  }

  public Rich between(String htmlBefore, String htmlAfter, String texBefore, String texAfter) {
    return new Rich(htmlBefore + html + htmlAfter, texBefore + tex + texAfter, plain);
  }

  /** A link on the page; on paper, the text alone. */
  public Rich linked(String address, String style) {
    return between("<a class=\"" + style + "\" href=\"" + escape(address) + "\">", "</a>", "", "");
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
