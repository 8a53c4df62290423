package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Inequality;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A stationary policy and the distribution that it leads to.
 *
 * @param mass by income state and by the assets with which a period starts
 */
record Solution(Prices prices, Household household, Policy policy, double[][] mass) {
  double[] grid() {
    return policy.grid();
  }

  double assets() {
    return prices.assets(Vectors.dot(grid(), marginal()));
  }

  double consumption() {
    return prices.income() * mean(household.consumption(policy, grid()));
  }

  /** NaN unless mean assets are positive. */
  double gini() {
    double[] assets = Arrays.stream(grid()).map(prices::assets).toArray();
    return assets() > 1e-9 * prices.income()
        ? Inequality.of(assets, marginal()).gini()
        : Double.NaN;
  }

  /** The share of households that choose the limit. */
  double constrained() {
    return meanSlope(
        (s, cash) -> Arrays.stream(cash).map(m -> Math.min(m, policy.threshold(s))).toArray());
  }

  /** The mean slope of consumption in cash. */
  double mpc() {
    return meanSlope((s, cash) -> Vectors.minus(cash, policy.saving(s, cash)));
  }

  /** The mass at the grid's last point, where those who would save more are held. */
  double atTop() {
    return marginal()[grid().length - 1];
  }

  /** The mean relative error of consumption in the Euler equation, midway between grid points. */
  double eulerError() {
    double[] between = Arrays.copyOfRange(edges(), 0, grid().length);
    double[][] saving = household.saving(policy, between);
    double[][] errors = household.consumption(policy, between);
    for (int s = 0; s < errors.length; s++) {
      double[][] next = household.consumption(policy, saving[s]);
      for (int k = 0; k < between.length; k++) {
        double expected = 0;
        for (int to = 0; to < next.length; to++) {
          double p = household.chain().probability(s, to);
          expected += p == 0 ? 0 : p * household.utility().marginal(next[to][k]);
        }
        double implied =
            household.utility().consumptionAt(household.beta() * (1 + household.r()) * expected);
        errors[s][k] = saving[s][k] > 0 ? Math.abs(implied / errors[s][k] - 1) : 0;
      }
    }
    return mean(errors);
  }

  /**
   * Each point stands for the cell around it, and takes a function's mean slope in cash there. The
   * result then does not jump when a change of parameters moves a kink past a point.
   */
  private double meanSlope(BiFunction<Integer, double[], double[]> ofCash) {
    double[] edges = edges();
    double[][] slopes = new double[mass.length][];
    for (int s = 0; s < mass.length; s++) {
      double[] cash = household.cash(s, edges);
      double[] rise = Vectors.differences(ofCash.apply(s, cash));
      slopes[s] = Vectors.of(rise.length, k -> rise[k] / (cash[k + 1] - cash[k]));
    }
    return mean(slopes);
  }

  private double[] edges() {
    double[] grid = grid();
    int last = grid.length - 1;
    return Vectors.of(last + 2, k -> (grid[Math.max(k - 1, 0)] + grid[Math.min(k, last)]) / 2);
  }

  private double[] marginal() {
    double[] marginal = new double[grid().length];
    Arrays.stream(mass).forEach(row -> Vectors.addScaled(marginal, 1, row));
    return marginal;
  }

  private double mean(double[][] values) {
    return IntStream.range(0, mass.length).mapToDouble(s -> Vectors.dot(mass[s], values[s])).sum();
  }
}
