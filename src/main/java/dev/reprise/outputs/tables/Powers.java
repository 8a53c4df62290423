package dev.reprise.outputs.tables;

import java.util.regex.Pattern;

/** Superscripts, which must not run into the number before them. */
final class Powers {
  private static final String LEVEL = "0123456789-+";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final Pattern OF_TEN =
      Pattern.compile("(?:(?<=\\d) ?[×·x] ?|(?<![\\d.,]))10([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}+)");

  private Powers() {}

  /** A whole number in raised digits; any other text as it is. */
  static String raised(String text) {
    String plain = text.strip().replace('−', '-');
    return plain.matches("[-+]?\\d{1,9}") ? mapped(plain, LEVEL, RAISED) : text;
  }

  /** With 1.2 × 10⁻³ as 1.2e-3. */
  static String asExponents(String text) {
    return OF_TEN
        .matcher(text)
        .replaceAll(
            power ->
                (power.group().startsWith("10") ? "1e" : "e")
                    + mapped(power.group(1), RAISED, LEVEL));
  }

  private static String mapped(String text, String from, String to) {
    StringBuilder result = new StringBuilder();
    text.chars().forEach(c -> result.append(to.charAt(from.indexOf(c))));
    return result.toString();
  }
}
