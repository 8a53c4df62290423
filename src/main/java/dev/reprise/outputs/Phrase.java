package dev.reprise.outputs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line or a cell, split into its numbers and the words around them.
 *
 * @param between the text before each number, and after the last
 */
public record Phrase(String text, List<Numeral> numbers, List<String> between) {
  /** Digits that follow a letter (x1, R2) or lead into a hash (3fa9) belong to a word. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:(?<relation>[<>≤≥]) ?)?"
              + "(?:(?<![\\p{L}\\d.)%-])(?<sign>--?|[−–+])(?<currency>[$€£¥]?))?"
              + "(?<![\\p{IsLatin}\\p{IsGreek}\\d_])"
              + "(?<digits>[1-9]\\d{0,2}(?:,\\d{3}){1,9}(?![\\d]|,\\d)(?:\\.\\d{1,400})?+"
              + "|\\d{1,400}+(?:\\.\\d{1,400})?+|(?<!\\.)\\.\\d{1,400}+)"
              + "(?<power>[eEdD][-+−]?\\d{1,3}(?![\\p{L}\\d]))?+(?![a-f]{0,20}\\d[\\da-f]{3})"
              + "(?<percent> ?%)?(?<stars>[*†‡]{1,5}|[)\\]] ?[*†‡]{1,5}| {1,3}\\*{1,5}(?![^\\s(\\[]))?");

  private static final Pattern DECIMAL_COMMA =
      Pattern.compile(
          "[(\\[]?[-−]?(?:0,\\d+|\\d+,(?:\\d{1,2}|\\d{4,}))(?:[eE][-+]?\\d+)?[%*)\\]]*");
  private static final Pattern NOT_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

  public static Phrase of(String text) {
    List<Numeral> numbers = new ArrayList<>();
    List<String> between = new ArrayList<>();
    int from = 0;
    for (Matcher found = NUMBER.matcher(text); found.find(); from = found.end()) {
      between.add(text.substring(from, found.start()));
      numbers.add(numeral(found, text));
    }
    between.add(text.substring(from));
    return new Phrase(text, numbers, between);
  }

  /** As {@link #of}, for a cell of a table, in which 0,54 is one number. */
  public static Phrase ofCell(String text) {
    if (text.indexOf(',') < 0 || !DECIMAL_COMMA.matcher(text).matches()) {
      return of(text);
    }
    Phrase dotted = of(text.replace(',', '.'));
    List<Numeral> numbers =
        dotted.numbers.stream()
            .map(n -> new Numeral(n.text().replace('.', ','), n.value(), n.marks()))
            .toList();
    return new Phrase(text, numbers, dotted.between);
  }

  private static Numeral numeral(Matcher found, String text) {
    String power = part(found, "power").replaceAll("[dD]", "e").replace('−', '-');
    BigDecimal size = new BigDecimal(found.group("digits").replace(",", "") + power);
    String sign = part(found, "sign");
    String stars = part(found, "stars");
    String marks =
        part(found, "relation") + part(found, "percent").strip() + stars.replaceAll("[)\\] ]", "");
    // Stars after a bracket take the opening bracket along, so that the text reads (0.54)**.
    int start = found.start();
    boolean closes = stars.startsWith(")") || stars.startsWith("]");
    start -= closes && start > 0 && "([".indexOf(text.charAt(start - 1)) >= 0 ? 1 : 0;
    return new Numeral(
        text.substring(start, found.end()),
        sign.isEmpty() || sign.equals("+") ? size : size.negate(),
        marks);
  }

  private static String part(Matcher found, String name) {
    return Objects.requireNonNullElse(found.group(name), "");
  }

  /** With each run of spaces as one space, and none at the ends. */
  public static String squeezed(String text) {
    return SPACE.matcher(text).replaceAll(" ").strip();
  }

  /** Its words alone, without numbers and punctuation. */
  public String words() {
    return NOT_WORDS.matcher(String.join(" ", between)).replaceAll(" ").strip();
  }

  /** All but its numbers and spaces. */
  public String frame() {
    return SPACE.matcher(String.join("#", between)).replaceAll("");
  }

  /** Whether it has numbers and no words, as 0.54** and [0.1, 0.3] do. */
  public boolean isNumeric() {
    return !numbers.isEmpty() && words().isEmpty();
  }
}
