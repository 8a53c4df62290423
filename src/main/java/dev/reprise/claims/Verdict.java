package dev.reprise.claims;

import java.util.Locale;
import java.util.OptionalDouble;

/** What became of a claim. */
public enum Verdict {
  MATCH,
  CLOSE,
  DIFFERS,
  NEEDS_DATA,
  NOT_COMPUTED,
  INPUT;

  static final double CLOSE_SHARE = 0.05;
  static final double CLOSE_ERRORS = 2;

  /** Keeps a value that lies on a bound in decimal from falling outside it in binary. */
  public static final double SLACK = 1 + 1e-9;

  /** The one rule for numbers. {@code se} is 0 unless ours is simulated. */
  public static Verdict of(Printed printed, double ours, double se, OptionalDouble tolerance) {
    double gap = Math.abs(ours - printed.value()) - 4 * Math.ulp(printed.value());
    if (gap <= printed.unit() / 2 * SLACK) {
      return MATCH;
    }
    double usual = usualTolerance(printed, se);
    return gap <= Math.min(usual, tolerance.orElse(usual)) * SLACK ? CLOSE : DIFFERS;
  }

  public static double usualTolerance(Printed printed, double se) {
    return Math.max(
        Math.max(CLOSE_SHARE * Math.abs(printed.value()), printed.unit()), CLOSE_ERRORS * se);
  }

  /** The inverse of {@link #toString}. */
  public static Verdict named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** As a sentence has it. */
  public String words() {
    return toString().replace('-', ' ');
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
