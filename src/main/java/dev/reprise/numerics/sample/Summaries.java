package dev.reprise.numerics.sample;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Unweighted sample statistics. Each is NaN where there are too few values to define it. */
public final class Summaries {
  private Summaries() {}

  public static double mean(double[] x) {
    return Vectors.sum(x) / x.length;
  }

  /** With divisor n - 1. */
  public static double covariance(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("series of " + x.length + " and " + y.length + " values");
    }
    double meanX = mean(x);
    double meanY = mean(y);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - meanX) * (y[i] - meanY);
    }
    return x.length < 2 ? Double.NaN : sum / (x.length - 1);
  }

  public static double variance(double[] x) {
    return covariance(x, x);
  }

  public static double sd(double[] x) {
    return Math.sqrt(variance(x));
  }

  /** The standard error of the mean of independent values. */
  public static double standardError(double[] x) {
    return Math.sqrt(variance(x) / x.length);
  }

  public static double correlation(double[] x, double[] y) {
    return covariance(x, y) / (sd(x) * sd(y));
  }

  /** The correlation over the pairs in which neither value is NaN. */
  public static double correlationWhereKnown(double[] x, double[] y) {
    int[] known = IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i] + y[i])).toArray();
    return correlation(Vectors.select(x, known), Vectors.select(y, known));
  }

  /** The correlation of a series with itself {@code lag} periods before. */
  public static double autocorrelation(double[] x, int lag) {
    int pairs = Math.max(0, x.length - lag);
    return correlation(Arrays.copyOfRange(x, x.length - pairs, x.length), Arrays.copyOf(x, pairs));
  }

  public static double median(double[] x) {
    return quantile(x, 0.5);
  }

  /**
   * The standard error of the median of independent values. It needs no density: the interval of
   * {@code z} errors either side ends at the quantiles {@code z} binomial s.d. from one half.
   */
  public static double medianError(double[] x, double z) {
    double reach = Math.min(0.5, z * 0.5 / Math.sqrt(x.length));
    double width = quantile(x, 0.5 + reach) - quantile(x, 0.5 - reach);
    return x.length < 2 ? Double.NaN : width / (2 * z);
  }

  /** Interpolates between order statistics, as R and NumPy do by default. */
  public static double quantile(double[] x, double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("a quantile lies between 0 and 1, not at " + p);
    }
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    if (x.length == 0 || Double.isNaN(sorted[x.length - 1])) {
      return Double.NaN;
    }
    double position = p * (x.length - 1);
    int below = (int) position;
    double fraction = position - below;
    return fraction == 0
        ? sorted[below]
        : sorted[below] + fraction * (sorted[below + 1] - sorted[below]);
  }
}
