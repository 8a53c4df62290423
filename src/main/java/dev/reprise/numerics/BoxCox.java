package dev.reprise.numerics;

/**
 * The transform (x^power - 1) / power. At power 0 it is ln x, and it loses no digits near there.
 */
public final class BoxCox {
  private BoxCox() {}

  /** The transform of x, from ln x. */
  public static double fromLog(double log, double power) {
    return power == 0 ? log : Math.expm1(power * log) / power;
  }

  /** The inverse of {@link #fromLog}. */
  public static double toLog(double value, double power) {
    return power == 0 ? value : Math.log1p(power * value) / power;
  }
}
