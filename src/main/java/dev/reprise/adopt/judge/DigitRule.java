package dev.reprise.adopt.judge;

import dev.reprise.claims.Verdict;
import dev.reprise.outputs.Numeral;
import java.math.BigDecimal;
import java.util.stream.Stream;

/**
 * The same programs should give the same digits, so this is far stricter than the rule for a paper
 * that we solve again ourselves.
 *
 * @param fullPrecision whether the column is unrounded, so that its 0.5 is exactly a half
 * @param zero below this size, a number in the column is rounding error around zero
 */
record DigitRule(boolean fullPrecision, double zero) {
  static final DigitRule PLAIN = new DigitRule(false, 0);
  static final DigitRule EXACT = new DigitRule(true, 0);

  private static final int FULL_DIGITS = 10;
  private static final double FULL_SHARE = 1e-6;
  private static final double ZERO_SHARE = 1e-12;

  /** For the numbers of one column. Tiny probabilities are results, and no rounding error. */
  static DigitRule among(Stream<Numeral> column) {
    return column.reduce(PLAIN, DigitRule::with, DigitRule::with);
  }

  DigitRule with(Numeral number) {
    double value = number.value().doubleValue();
    boolean isFull = number.value().precision() >= FULL_DIGITS && number.value().scale() > 4;
    // One large count must not turn small estimates into zeros.
    double size = value < 0 || value > 1 ? Math.min(1, Math.abs(value)) : 0;
    return with(new DigitRule(isFull, ZERO_SHARE * size));
  }

  private DigitRule with(DigitRule other) {
    return new DigitRule(fullPrecision || other.fullPrecision, Math.max(zero, other.zero));
  }

  Verdict verdict(Numeral shipped, Numeral ours) {
    if (shipped.sameAs(ours)) {
      return Verdict.MATCH;
    }
    BigDecimal was = shipped.value();
    BigDecimal is = ours.value();
    if (!shipped.marks().equals(ours.marks())
        || (isCount(shipped) && isCount(ours))
        || (shipped.isStarred() && was.signum() != is.signum())) {
      return Verdict.DIFFERS;
    }
    BigDecimal unit = was.ulp().min(is.ulp());
    boolean isFull = fullPrecision || Math.max(was.precision(), is.precision()) >= FULL_DIGITS;
    boolean isRounded = !fullPrecision && was.subtract(is).abs().compareTo(unit) <= 0;
    boolean areZero = was.abs().max(is.abs()).doubleValue() < zero;
    return isRounded || areZero || (isFull && shipped.isWithin(FULL_SHARE, ours))
        ? Verdict.CLOSE
        : Verdict.DIFFERS;
  }

  /** R writes 100000 as 1e+05, and pandas writes a count as 40.0; but 1.23e+05 is rounded. */
  private static boolean isCount(Numeral number) {
    BigDecimal value = number.value();
    return value.scale() < 0 ? value.precision() == 1 : value.stripTrailingZeros().scale() <= 0;
  }

  /** Why two numbers do not match, where their digits alone do not show it. */
  static String explain(Numeral shipped, Numeral ours) {
    if (!shipped.marks().equals(ours.marks())) {
      String what = shipped.isStarred() || ours.isStarred() ? "stars" : "signs beside the number";
      return "The " + what + " differ: it is now " + ours.text().strip() + ".";
    }
    boolean areTiny = shipped.value().abs().max(ours.value().abs()).doubleValue() < ZERO_SHARE;
    return areTiny && !shipped.sameAs(ours)
        ? "Both are nearly zero, so this may be rounding error."
        : "";
  }
}
