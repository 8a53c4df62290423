package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.sample.Inequality;
import java.util.Arrays;

/**
 * The household's problem by search over a uniform grid: no Euler equation and no lottery. Risk
 * aversion is 1 or 2.
 */
final class BruteForce {
  private final double[] grid;
  private final double sigma;
  private final double r;
  private final MarkovChain chain;
  private double[][] value;

  BruteForce(double[] grid, double sigma, double r, MarkovChain chain) {
    this.grid = grid;
    this.sigma = sigma;
    this.r = r;
    this.chain = chain;
    value = new double[chain.size()][grid.length];
  }

  /** Goes back one period, and gives the best grid point from each. */
  int[][] back(double beta, double[] income) {
    double[][] ahead = new double[income.length][grid.length];
    chain.expect(beta, value, ahead);
    value = new double[income.length][grid.length];
    int[][] choice = new int[income.length][grid.length];
    for (int s = 0; s < income.length; s++) {
      int best = 0;
      for (int k = 0; k < grid.length; k++) {
        double cash = (1 + r) * grid[k] + income[s];
        while (best + 1 < grid.length
            && utility(cash - grid[best + 1]) + ahead[s][best + 1]
                > utility(cash - grid[best]) + ahead[s][best]) {
          best++;
        }
        choice[s][k] = best;
        value[s][k] = utility(cash - grid[best]) + ahead[s][best];
      }
    }
    return choice;
  }

  double[][] atLimit() {
    return Arrays.stream(chain.stationary())
        .mapToObj(share -> Arrays.copyOf(new double[] {share}, grid.length))
        .toArray(double[][]::new);
  }

  double[][] forward(double[][] mass, int[][] choice) {
    double[][] next = new double[mass.length][grid.length];
    for (int s = 0; s < mass.length; s++) {
      for (int to = 0; to < mass.length; to++) {
        for (int k = 0; k < grid.length; k++) {
          next[to][choice[s][k]] += mass[s][k] * chain.probability(s, to);
        }
      }
    }
    return next;
  }

  Inequality assets(double[][] mass) {
    return Inequality.of(
        grid, Vectors.of(grid.length, k -> Arrays.stream(mass).mapToDouble(row -> row[k]).sum()));
  }

  private double utility(double c) {
    return c <= 0 ? Double.NEGATIVE_INFINITY : sigma == 1 ? Math.log(c) : -1 / c;
  }
}
