package dev.reprise.survey;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Inequality;
import dev.reprise.numerics.sample.Order;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Values under many sets of weights at once. Each method gives one result a set, NaN where the set
 * leaves it undefined. The sets are the inner loop, so that replicates cost one pass over memory
 * that the compiler can vectorise. The definitions are those of macros.sql.
 */
final class WeightedSample {
  private final double[] values;
  private final double[][] weights;
  private final int sets;
  private final double[] population;

  /** {@code values} increase, and {@code weights[i]} holds the weight of value i in each set. */
  WeightedSample(double[] values, double[][] weights, int sets) {
    this.values = values;
    this.weights = weights;
    this.sets = sets;
    population = new double[sets];
    double[] lost = new double[sets];
    for (double[] w : weights) {
      accumulate(population, lost, w);
    }
  }

  double[] population() {
    return population;
  }

  double[] total() {
    return sum(i -> values[i]);
  }

  double[] mean() {
    return divide(total(), population);
  }

  /** The total of the values over that of {@code denominators}, which are in the same order. */
  double[] ratio(double[] denominators) {
    return divide(total(), sum(i -> denominators[i]));
  }

  double[] sd() {
    double[] mean = mean();
    double[] squares = new double[sets];
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      double[] w = weights[i];
      for (int s = 0; s < sets; s++) {
        squares[s] += w[s] * (x - mean[s]) * (x - mean[s]);
      }
    }
    return Arrays.stream(divide(squares, population)).map(Math::sqrt).toArray();
  }

  /** The first value whose cumulative weight reaches p. */
  double[] quantile(double p) {
    double[] targets = Vectors.of(sets, s -> (p - Inequality.SAME_RANK) * population[s]);
    double[] reached = new double[sets];
    double[] lost = new double[sets];
    double[] quantiles = new double[sets];
    Arrays.fill(quantiles, Double.NaN);
    int open = sets;
    for (int i = 0; i < values.length && open > 0; i++) {
      double[] w = weights[i];
      accumulate(reached, lost, w);
      for (int s = 0; s < sets; s++) {
        if (reached[s] >= targets[s] && w[s] > 0) {
          quantiles[s] = values[i];
          targets[s] = Double.POSITIVE_INFINITY;
          open--;
        }
      }
    }
    return quantiles;
  }

  /** That quantile over the same one of {@code denominators}, which are in the values' order. */
  double[] quantileRatio(double p, double[] denominators) {
    int[] order = Order.of(denominators);
    WeightedSample below =
        new WeightedSample(
            Vectors.select(denominators, order),
            Arrays.stream(order).mapToObj(i -> weights[i]).toArray(double[][]::new),
            sets);
    return divide(quantile(p), below.quantile(p));
  }

  /** Each value counts with the part of its weight that lies between the two ranks. */
  double[] lorenzShare(double lower, double upper) {
    double[] below = new double[sets];
    double[] held = new double[sets];
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      double[] w = weights[i];
      for (int s = 0; s < sets; s++) {
        double from = Math.max(below[s], lower * population[s]);
        below[s] += w[s];
        held[s] += x * Math.max(0, Math.min(below[s], upper * population[s]) - from);
      }
    }
    return divide(held, total());
  }

  /** The mean of (2 rank - 1) weighted by amounts, with each rank at the middle of its weight. */
  double[] gini() {
    double[] below = new double[sets];
    double[] ranked = new double[sets];
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      double[] w = weights[i];
      for (int s = 0; s < sets; s++) {
        ranked[s] += x * w[s] * (2 * below[s] + w[s] - population[s]);
        below[s] += w[s];
      }
    }
    return divide(divide(ranked, population), total());
  }

  private double[] sum(IntToDoubleFunction amount) {
    double[] sums = new double[sets];
    for (int i = 0; i < values.length; i++) {
      add(sums, amount.applyAsDouble(i), weights[i]);
    }
    return sums;
  }

  /** Kahan's sum. A plain one of many equal weights drifts far enough to move a median. */
  private static void accumulate(double[] sums, double[] lost, double[] w) {
    for (int s = 0; s < sums.length; s++) {
      double added = w[s] - lost[s];
      double sum = sums[s] + added;
      lost[s] = (sum - sums[s]) - added;
      sums[s] = sum;
    }
  }

  private static void add(double[] sums, double x, double[] w) {
    for (int s = 0; s < sums.length; s++) {
      sums[s] += x * w[s];
    }
  }

  private double[] divide(double[] above, double[] below) {
    return IntStream.range(0, sets)
        .mapToDouble(s -> below[s] == 0 ? Double.NaN : above[s] / below[s])
        .toArray();
  }
}
