package dev.reprise.numerics.interpolate;

/**
 * Cubic interpolation that stays between neighboring values, with harmonic-mean slopes after
 * Fritsch and Butland (1984). It gives the result as a weight on those two, so that a policy
 * remains a matrix of probabilities. Where a step is over twice its neighbor, it can turn inside an
 * interval.
 */
public final class MonotoneCubic {
  private MonotoneCubic() {}

  /** Writes the slope at each of the grid's points, for the values that begin at {@code offset}. */
  public static void slopes(double[] grid, double[] values, int offset, double[] slopes) {
    int last = grid.length - 1;
    double first = (values[offset + 1] - values[offset]) / (grid[1] - grid[0]);
    double before = first;
    for (int i = 1; i < last; i++) {
      double after = (values[offset + i + 1] - values[offset + i]) / (grid[i + 1] - grid[i]);
      slopes[i] = slope(grid[i] - grid[i - 1], before, grid[i + 1] - grid[i], after);
      before = after;
    }
    slopes[0] = endSlope(first, slopes[1]);
    slopes[last] = endSlope(before, slopes[last - 1]);
  }

  /** The slope between two secants of the given widths: a harmonic mean, or zero at a turn. */
  public static double slope(double leftWidth, double left, double rightWidth, double right) {
    return left * right > 0
        ? (leftWidth + rightWidth) * left * right / (rightWidth * right + leftWidth * left)
        : 0;
  }

  /** The slope at an end of the grid, from the last secant and the slope at its other end. */
  public static double endSlope(double secant, double inner) {
    return secant * inner > 0 ? secant * Math.min(3, secant / inner) : secant;
  }

  /** The weight on the upper value, a fraction {@code t} along an interval. */
  public static double weight(double t, double secant, double lowSlope, double highSlope) {
    if (secant == 0) {
      return t;
    }
    double bend = Hermite.bend(t, secant, lowSlope, highSlope) / secant;
    double weight = t + t * (1 - t) * bend;
    return weight < 0 ? 0 : weight > 1 ? 1 : weight;
  }

  /** The values at {@code points}, held constant beyond the grid. */
  public static double[] resample(double[] grid, double[] values, int offset, double[] points) {
    double[] slopes = new double[grid.length];
    slopes(grid, values, offset, slopes);
    double[] result = new double[points.length];
    int i = 0;
    for (int p = 0; p < points.length; p++) {
      i = Interpolation.interval(grid, points[p], i);
      double rise = values[offset + i + 1] - values[offset + i];
      double t = Interpolation.lotteryWeight(grid, i, points[p]);
      double secant = rise / (grid[i + 1] - grid[i]);
      result[p] = values[offset + i] + rise * weight(t, secant, slopes[i], slopes[i + 1]);
    }
    return result;
  }
}
