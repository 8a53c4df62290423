package dev.reprise.model.euler;

import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;

/** What the replications say about one estimate, each statistic with its simulation error. */
record SamplingDistribution(
    double mean, double meanSe, double median, double medianSe, double sd, double sdSe) {

  /** The 97.5th percentile of the standard normal distribution. */
  static final double Z = 1.959963984540054;

  static SamplingDistribution of(double[] x) {
    double mean = Summaries.mean(x);
    double sd = Summaries.sd(x);
    // The variance is a mean of squares; the delta method carries its error to the s.d.
    double[] squares = Arrays.stream(x).map(value -> (value - mean) * (value - mean)).toArray();
    return new SamplingDistribution(
        mean,
        Summaries.standardError(x),
        Summaries.median(x),
        Summaries.medianError(x, Z),
        sd,
        Summaries.standardError(squares) / (2 * sd));
  }
}
