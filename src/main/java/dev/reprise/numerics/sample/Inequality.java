package dev.reprise.numerics.sample;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Interpolation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Lorenz curve of weighted values, linear between observations. Values may be negative, in
 * which case the curve dips below zero and the Gini index can pass 1.
 */
public final class Inequality {
  /** Ranks this close are equal, so that rounding in a sum of weights cannot move a quantile. */
  public static final double SAME_RANK = 1e-12;

  private final double[] sorted;
  private final double[] population;
  private final double[] held;

  private Inequality(double[] sorted, double[] population, double[] held) {
    this.sorted = sorted;
    this.population = population;
    this.held = held;
  }

  /** Weights need not sum to one; values with a weight of zero are left out. */
  public static Inequality of(double[] values, double[] weights) {
    if (values.length != weights.length || Arrays.stream(weights).anyMatch(w -> !(w >= 0))) {
      throw new IllegalArgumentException("each value needs one weight that is not negative");
    }
    double[] sorted =
        IntStream.range(0, values.length)
            .filter(i -> weights[i] > 0)
            .mapToDouble(i -> values[i])
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      throw new IllegalArgumentException("no value has a positive weight");
    }
    // Equal values all find the same slot, which spares a sort of boxed indices.
    double[] pooled = new double[sorted.length];
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        pooled[Arrays.binarySearch(sorted, values[i])] += weights[i];
      }
    }
    double total = Arrays.stream(pooled).sum();
    double[] population = new double[sorted.length + 1];
    double[] held = new double[sorted.length + 1];
    for (int i = 0; i < sorted.length; i++) {
      population[i + 1] = population[i] + pooled[i] / total;
      held[i + 1] = held[i] + sorted[i] * pooled[i] / total;
    }
    return new Inequality(sorted, population, held);
  }

  /** The {@link #gini()} of equally weighted values, without building the curve. */
  public static double gini(double[] values) {
    double[] sorted = BucketSort.sorted(values);
    double ranked = 0;
    for (int i = 0; i < sorted.length; i++) {
      ranked += (2.0 * i + 1 - sorted.length) * sorted[i];
    }
    double total = Vectors.sum(sorted);
    return total == 0 ? Double.NaN : ranked / (sorted.length * total);
  }

  public double mean() {
    return held[sorted.length];
  }

  /** The share of the total held by the poorest fraction {@code p}; NaN if the total is zero. */
  public double lorenz(double p) {
    int i = Interpolation.interval(population, p);
    return mean() == 0 ? Double.NaN : (held[i] + sorted[i] * (p - population[i])) / mean();
  }

  /** The share of the total held between two population fractions, such as 0.9 and 0.95. */
  public double share(double from, double to) {
    return lorenz(to) - lorenz(from);
  }

  /** The least value with at least {@code p} of the weight at or below it, as in the SQL macros. */
  public double quantile(double p) {
    return sorted[Interpolation.interval(population, p - SAME_RANK)];
  }

  /** One less twice the area under the curve; NaN if the total is zero. */
  public double gini() {
    double twiceArea = 0;
    for (int i = 0; i < sorted.length; i++) {
      twiceArea += (population[i + 1] - population[i]) * (held[i] + held[i + 1]);
    }
    return mean() == 0 ? Double.NaN : 1 - twiceArea / mean();
  }
}
