package dev.reprise.model.household;

import dev.reprise.numerics.interpolate.Interpolation;
import java.util.Arrays;

/**
 * Puts mass that lies between the points of a grid on the two nearest, so that its mean is kept
 * (Young 2010).
 *
 * @param below for each amount, the grid point under it
 * @param upper the share of its mass that goes to the point after that
 */
record Lottery(int points, int[] below, double[] upper) {
  /** Fastest if the {@code amounts} are in order. */
  static Lottery of(double[] grid, double[] amounts) {
    int[] below = new int[amounts.length];
    double[] upper = new double[amounts.length];
    for (int k = 0; k < amounts.length; k++) {
      below[k] = Interpolation.interval(grid, amounts[k], k == 0 ? 0 : below[k - 1]);
      upper[k] = Interpolation.lotteryWeight(grid, below[k], amounts[k]);
    }
    return new Lottery(grid.length, below, upper);
  }

  /** The mass on the grid, from that at each amount. */
  double[] apply(double[] mass) {
    double[] onGrid = new double[points];
    apply(mass, onGrid);
    return onGrid;
  }

  void apply(double[] mass, double[] onGrid) {
    Arrays.fill(onGrid, 0);
    for (int k = 0; k < mass.length; k++) {
      double up = mass[k] * upper[k];
      onGrid[below[k]] += mass[k] - up;
      onGrid[below[k] + 1] += up;
    }
  }

  /** The value at each amount of a function that is linear between the grid's points. */
  double[] interpolate(double[] onGrid) {
    double[] values = new double[below.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = (1 - upper[k]) * onGrid[below[k]] + upper[k] * onGrid[below[k] + 1];
    }
    return values;
  }
}
