package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.sample.Inequality;
import java.util.Arrays;

/**
 * The households of one age, by income state and assets. Every history of income is followed
 * exactly for as long as there are few, and after that they are pooled on the grid.
 *
 * @param assets in increasing order
 * @param pooled whether {@code assets} is the grid
 */
record Cohort(double[] assets, double[][] mass, boolean pooled) {
  static Cohort newborn(MarkovChain chain) {
    double[][] mass =
        Arrays.stream(chain.stationary())
            .mapToObj(share -> new double[] {share})
            .toArray(double[][]::new);
    return new Cohort(new double[1], mass, false);
  }

  /** The same households by the assets that they choose. */
  Cohort choose(double[][] saving, double[] grid) {
    double[] chosen =
        pooled
            ? grid
            : Arrays.stream(saving).flatMapToDouble(Arrays::stream).sorted().distinct().toArray();
    boolean pool = chosen.length >= grid.length;
    double[] support = pool ? grid : chosen;
    double[][] moved = new double[mass.length][support.length];
    for (int s = 0; s < mass.length; s++) {
      if (pool) {
        Lottery.of(grid, saving[s]).apply(mass[s], moved[s]);
      } else {
        for (int k = 0; k < assets.length; k++) {
          moved[s][Arrays.binarySearch(support, saving[s][k])] += mass[s][k];
        }
      }
    }
    return new Cohort(support, moved, pool);
  }

  /** The same households once next period's income is known. */
  Cohort age(MarkovChain chain) {
    double[][] next = new double[mass.length][assets.length];
    chain.advance(mass, next);
    return new Cohort(assets, next, pooled);
  }

  double meanAssets() {
    return Vectors.dot(assets, marginal());
  }

  /**
   * On the grid, each point's mass is spread over the cell around it, so that the median moves
   * smoothly with the parameters, as calibration needs. Those with nothing stay at zero.
   */
  double medianAssets() {
    double[] shares = marginal();
    if (!pooled) {
      return Inequality.of(assets, shares).quantile(0.5);
    }
    double below = 0;
    int k = 0;
    while (below + shares[k] < 0.5) {
      below += shares[k++];
    }
    if (k == 0) {
      return 0;
    }
    double low = k == 1 ? 0 : (assets[k - 1] + assets[k]) / 2;
    double high = (assets[k] + assets[Math.min(k + 1, assets.length - 1)]) / 2;
    return low + (high - low) * (0.5 - below) / shares[k];
  }

  private double[] marginal() {
    double[] marginal = new double[assets.length];
    Arrays.stream(mass).forEach(row -> Vectors.addScaled(marginal, 1, row));
    return marginal;
  }
}
