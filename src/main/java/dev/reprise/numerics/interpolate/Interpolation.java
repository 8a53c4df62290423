package dev.reprise.numerics.interpolate;

/** Linear interpolation on an increasing grid of at least two points. */
public final class Interpolation {
  private Interpolation() {}

  /** The i with {@code grid[i] <= x < grid[i + 1]}, or the nearest interval if x is outside. */
  public static int interval(double[] grid, double x) {
    int low = 0;
    int high = grid.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (grid[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The same interval, found by walking from {@code guess}: faster when queries are in order. */
  public static int interval(double[] grid, double x, int guess) {
    int i = guess;
    while (i < grid.length - 2 && grid[i + 1] <= x) {
      i++;
    }
    while (i > 0 && grid[i] > x) {
      i--;
    }
    return i;
  }

  /** The value at x, extrapolating the end intervals. */
  public static double linear(double[] grid, double[] values, double x) {
    int i = interval(grid, x);
    return values[i] + (values[i + 1] - values[i]) * (x - grid[i]) / (grid[i + 1] - grid[i]);
  }

  /**
   * The share of mass at x that a lottery sends to {@code grid[interval + 1]}, the rest going to
   * {@code grid[interval]} (Young 2010). It keeps the mean, unless x is outside the grid.
   */
  public static double lotteryWeight(double[] grid, int interval, double x) {
    double weight = (x - grid[interval]) / (grid[interval + 1] - grid[interval]);
    return weight < 0 ? 0 : weight > 1 ? 1 : weight;
  }
}
