package dev.reprise.model.durables;

import dev.reprise.numerics.sample.Inequality;
import dev.reprise.numerics.solve.Roots;
import org.apache.commons.math3.util.FastMath;

/**
 * Where the points of a grid go. Some are spaced geometrically from the low end, where values bend
 * most. The rest gather within {@code spread} of {@code center}, where the households are.
 */
record Axis(double low, double shift, double center, double spread, double high) {
  /** At most this share of the points is geometric, reached at twelve e-folds from end to end. */
  private static final double GEOMETRIC_SHARE = 0.3;

  /** The households beyond the last grid point but for a margin. */
  private static final double TAIL = 1e-7;

  Axis upTo(double top) {
    return new Axis(low, shift, center, spread, top);
  }

  /** The same axis, moved to where {@code households} are. */
  Axis fitted(Inequality households) {
    double median = households.quantile(0.5);
    double width = (households.quantile(0.95) - households.quantile(0.05)) / 3;
    double top = Math.max(1.25 * households.quantile(1 - TAIL), median + 3 * width);
    double reach = Math.max(top, low + 10 * shift);
    return new Axis(low, shift, median, Math.max(width, reach / 100), reach);
  }

  double[] grid(int points) {
    double[] grid = new double[points];
    grid[0] = low;
    grid[points - 1] = high;
    for (int i = 1; i < points - 1; i++) {
      double share = (double) i / (points - 1);
      grid[i] = Roots.solve(x -> shareBelow(x) - share, grid[i - 1], high, 1e-10 * shift);
    }
    return grid;
  }

  private double shareBelow(double x) {
    double folds = Math.log1p((high - low) / shift);
    double geometric = GEOMETRIC_SHARE * Math.min(1, folds / 12);
    return geometric * Math.log1p((x - low) / shift) / folds
        + (1 - geometric) * (gathered(x) - gathered(low)) / (gathered(high) - gathered(low));
  }

  private double gathered(double x) {
    return FastMath.asinh((x - center) / spread);
  }
}
