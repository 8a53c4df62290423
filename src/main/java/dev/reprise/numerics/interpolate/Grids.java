package dev.reprise.numerics.interpolate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** Increasing grids that include both of their ends exactly. */
public final class Grids {
  private Grids() {}

  /** Equal steps. */
  public static double[] uniform(double low, double high, int points) {
    return spaced(low, high, points, t -> t);
  }

  /** Equal steps in {@code (x - low)^(1/exponent)}: an exponent above 1 crowds the low end. */
  public static double[] power(double low, double high, int points, double exponent) {
    return spaced(low, high, points, t -> Math.pow(t, exponent));
  }

  /** Equal ratios; {@code low} must be positive. */
  public static double[] geometric(double low, double high, int points) {
    return shiftedGeometric(low, high, points, low);
  }

  /** Equal ratios of {@code x - low + shift}: the smaller the shift, the denser the low end. */
  public static double[] shiftedGeometric(double low, double high, int points, double shift) {
    if (!(shift > 0)) {
      throw new IllegalArgumentException("a geometric grid needs a positive start, not " + shift);
    }
    double span = Math.log1p((high - low) / shift);
    return spaced(low, high, points, t -> Math.expm1(t * span) / Math.expm1(span));
  }

  /** From zero: equal steps in the square root up to about {@code bend}, then equal ratios. */
  public static double[] squareThenGeometric(double high, int points, double bend) {
    double span = FastMath.asinh(Math.sqrt(high / bend));
    return spaced(0, high, points, t -> Math.pow(Math.sinh(t * span), 2) * bend / high);
  }

  /** Equal steps within about {@code width} of zero, and equal ratios beyond it on either side. */
  public static double[] aroundZero(double low, double high, int points, double width) {
    double from = FastMath.asinh(low / width);
    double span = FastMath.asinh(high / width) - from;
    return spaced(
        low, high, points, t -> (width * Math.sinh(from + t * span) - low) / (high - low));
  }

  private static double[] spaced(double low, double high, int points, DoubleUnaryOperator shape) {
    if (points < 2 || !(low < high) || !Double.isFinite(high - low)) {
      throw new IllegalArgumentException(
          "no grid of " + points + " points runs from " + low + " to " + high);
    }
    double[] grid = new double[points];
    for (int i = 1; i < points - 1; i++) {
      grid[i] = low + (high - low) * shape.applyAsDouble((double) i / (points - 1));
    }
    grid[0] = low;
    grid[points - 1] = high;
    return grid;
  }
}
