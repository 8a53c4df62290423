package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Interpolation;
import java.util.Arrays;

/**
 * Saving as a function of cash on hand: in state s, a household with {@code cash[s][k]} chooses
 * {@code grid[k]}. It is linear in between, and zero below {@code cash[s][0]}.
 */
record Policy(double[] grid, double[][] cash) {
  /** The policy of someone with no future: no amount of cash makes them save. */
  static Policy spendAll(double[] grid, int states) {
    double[][] cash = new double[states][];
    Arrays.setAll(cash, s -> Vectors.of(grid.length, k -> Double.POSITIVE_INFINITY));
    return new Policy(grid, cash);
  }

  /** The cash up to which the borrowing limit binds. */
  double threshold(int state) {
    return cash[state][0];
  }

  /** Fastest if the {@code amounts} of cash are in order. */
  double[] saving(int state, double[] amounts) {
    double[] at = cash[state];
    double[] saving = new double[amounts.length];
    int i = 0;
    for (int k = 0; k < amounts.length; k++) {
      if (amounts[k] > at[0]) {
        i = Interpolation.interval(at, amounts[k], i);
        double share = (amounts[k] - at[i]) / (at[i + 1] - at[i]);
        saving[k] = Math.min(amounts[k], grid[i] + share * (grid[i + 1] - grid[i]));
      }
    }
    return saving;
  }
}
