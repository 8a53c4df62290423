package dev.reprise.numerics.solve;

import java.util.function.DoubleUnaryOperator;

/**
 * The zero of an increasing function on an interval, or the end at which the function has the wrong
 * sign: a first-order condition with bounds. Unlike Brent's method it needs no bracket, so from a
 * good guess it takes two or three evaluations.
 */
public final class Secant {
  private static final int FREE_STEPS = 12;

  private Secant() {}

  /**
   * The last call of {@code f} is within {@code tolerance} of the result.
   *
   * @param slope a rough derivative of f, for the first step
   */
  public static double solve(
      DoubleUnaryOperator f, double guess, double slope, double min, double max, double tolerance) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double x = Math.max(min, Math.min(max, guess));
    double atX = f.applyAsDouble(x);
    double rate = slope;
    for (int step = 0; atX < 0 || atX > 0; step++) {
      if (atX < 0) {
        below = x;
      } else {
        above = x;
      }
      double next = Math.max(min, Math.min(max, x - atX / rate));
      if (Math.abs(next - x) > tolerance
          && (step > FREE_STEPS || !(next > below && next < above))) {
        next = Math.max(min, Math.min(max, (below + above) / 2));
      }
      if (Math.abs(next - x) <= tolerance) {
        return next;
      }
      double atNext = f.applyAsDouble(next);
      double secant = (atNext - atX) / (next - x);
      rate = secant > 0 ? secant : rate / 4;
      x = next;
      atX = atNext;
    }
    return x;
  }
}
