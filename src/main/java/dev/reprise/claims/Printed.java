package dev.reprise.claims;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a paper prints it.
 *
 * @param number with as many decimals as were printed
 * @param before brackets that open it
 * @param after a percent sign and closing brackets, without any stars
 * @param starredSign 1 or -1, as it is written, if it has stars or daggers; otherwise 0
 * @param isCount whether it is a whole number with no unit
 */
public record Printed(
    BigDecimal number,
    String before,
    String after,
    boolean grouped,
    boolean scientific,
    int starredSign,
    boolean isCount) {
  public static final String ILLEGIBLE = "?";

  private static final int ENOUGH_DIGITS = 4;
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<open>[(\\[]?)(?<sign>[-+−–]?) ?[$€£¥]?(?<late>[-−–]?)"
              + "(?<digits>(?:[1-9]\\d{0,2}(?:,\\d{3}){1,9}|\\d{1,30})(?:\\.\\d{0,30})?|\\.\\d{1,30})"
              + "(?<power>[eE][-+]?\\d{1,2})? ?(?<percent>%?)[*†‡]*(?<close>[)\\]]?)[*†‡]*");

  public static Optional<Printed> parse(String text) {
    Matcher parts = NUMBER.matcher(text);
    if (!parts.matches() || (!parts.group("sign").isEmpty() && !parts.group("late").isEmpty())) {
      return Optional.empty();
    }
    String sign = parts.group("sign") + parts.group("late");
    String digits = parts.group("digits");
    String power = Objects.requireNonNullElse(parts.group("power"), "");
    BigDecimal size = new BigDecimal(digits.replace(",", "") + power);
    boolean positive = sign.isEmpty() || sign.equals("+");
    return Optional.of(
        new Printed(
            positive ? size : size.negate(),
            parts.group("open"),
            parts.group("percent") + parts.group("close"),
            digits.contains(","),
            !power.isEmpty(),
            text.matches(".*[*†‡].*") ? (positive ? 1 : -1) : 0,
            text.matches("[(\\[]?[\\d,]+[)\\]]?")));
  }

  public double value() {
    return number.doubleValue();
  }

  /** One unit of the last printed digit. */
  public double unit() {
    return number.ulp().doubleValue();
  }

  /** The change to this from {@code start}, as a number without brackets or units. */
  public Printed minus(Printed start) {
    return new Printed(number.subtract(start.number), "", "", grouped, scientific, 0, false);
  }

  /** Our value dressed like this one, with one digit more where that says something. */
  public String dress(double ours) {
    BigDecimal exact = BigDecimal.valueOf(ours);
    if (scientific || Math.abs(ours) >= 1e15) {
      return before
          + String.format(Locale.ROOT, "%." + Math.min(6, number.precision()) + "e", ours)
          + after;
    }
    boolean whole = number.scale() == 0 && (ours == Math.rint(ours) || Math.abs(ours) >= 1000);
    boolean same = Math.abs(ours - value()) <= 1e-9 * unit();
    int decimals =
        whole
                || same
                || (number.precision() >= ENOUGH_DIGITS
                    || (number.scale() >= ENOUGH_DIGITS && number.precision() > 1))
            ? number.scale()
            : number.scale() + 1;
    BigDecimal rounded = exact.setScale(decimals, RoundingMode.HALF_UP);
    return before
        + String.format(Locale.ROOT, (grouped ? "%,." : "%.") + decimals + "f", rounded)
        + after;
  }

  /** A value that has no printed one to follow. */
  public static String plain(double ours) {
    return BigDecimal.valueOf(ours).round(new MathContext(3)).toPlainString();
  }
}
