package dev.reprise.model.debt;

import dev.reprise.numerics.interpolate.Interpolation;

/**
 * Choices at some values of cash on hand, (1 - delta) h - R b. Arrays run {@code [state][point]}.
 */
record Policy(double[][] cash, double[][] consumption, double[][] housing, double[][] debt) {
  static Policy empty(int states, int points) {
    return new Policy(
        new double[states][points],
        new double[states][points],
        new double[states][points],
        new double[states][points]);
  }

  /** The same choices, interpolated at the same rising values of cash in every state. */
  Policy at(double[] grid) {
    int states = cash.length;
    Policy result =
        new Policy(
            new double[states][],
            new double[states][grid.length],
            new double[states][grid.length],
            new double[states][grid.length]);
    for (int s = 0; s < states; s++) {
      result.cash[s] = grid;
      double[] known = cash[s];
      int k = 0;
      for (int i = 0; i < grid.length; i++) {
        k = Interpolation.interval(known, grid[i], k);
        double weight = (grid[i] - known[k]) / (known[k + 1] - known[k]);
        result.consumption[s][i] = between(consumption[s], k, weight);
        result.housing[s][i] = between(housing[s], k, weight);
        result.debt[s][i] = between(debt[s], k, weight);
      }
    }
    return result;
  }

  /** The largest change in the choices at any point, relative to their size. */
  double distanceTo(Policy other) {
    double distance = 0;
    for (int s = 0; s < cash.length; s++) {
      for (int i = 1; i < cash[s].length; i++) {
        double change =
            Math.abs(other.consumption[s][i] - consumption[s][i])
                + Math.abs(other.housing[s][i] - housing[s][i])
                + Math.abs(other.debt[s][i] - debt[s][i]);
        distance =
            Math.max(distance, change / (consumption[s][i] + housing[s][i] + Math.abs(debt[s][i])));
      }
    }
    return distance;
  }

  private static double between(double[] values, int k, double weight) {
    return values[k] + weight * (values[k + 1] - values[k]);
  }
}
