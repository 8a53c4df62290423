package dev.reprise.report.document;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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
    List<Rich> present = parts.stream().filter(part -> !part.isEmpty()).toList();
    return new Rich(
        present.stream().map(Rich::html).collect(Collectors.joining(escape(separator))),
        present.stream().map(Rich::tex).collect(Collectors.joining(separator)),
        present.stream().map(Rich::plain).collect(Collectors.joining(separator)));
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
