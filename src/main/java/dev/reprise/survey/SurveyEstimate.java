package dev.reprise.survey;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One statistic of one group, combined over implicates by Rubin's rules.
 *
 * @param deviations terms whose squares sum to the variance, and whose products with another
 *     estimate's sum to their covariance; NaN without replicate weights
 * @param observations the rows that count, as a mean over implicates
 * @param partial whether it was undefined in some implicate or replicate, which was then left out
 */
@SuppressWarnings("ArrayRecordComponent")
record SurveyEstimate(double value, double[] deviations, double observations, boolean partial) {

  static SurveyEstimate of(
      Statistic statistic,
      List<Microdata.SortedRows> implicates,
      Optional<Replication> replication) {
    int sets = 0;
    double[] estimates = new double[implicates.size()];
    Map<Integer, double[]> sampling = new TreeMap<>();
    double observations = 0;
    boolean partial = false;
    for (int m = 0; m < estimates.length; m++) {
      Microdata.SortedRows rows = implicates.get(m);
      observations += rows.observations();
      double estimate = statistic.of(rows.sample(), rows.denominators())[0];
      estimates[m] = estimate;
      if (Double.isNaN(estimate)) {
        partial = true;
        continue;
      }
      if (replication.isPresent() && (m == 0 || !replication.get().firstImplicateOnly())) {
        double[] replicates = statistic.of(rows.replicated().orElseThrow(), rows.denominators());
        sets = replicates.length;
        partial |= Arrays.stream(replicates).anyMatch(Double::isNaN);
        sampling.put(m, replication.get().deviations(estimate, replicates));
      }
    }
    double[] defined = Arrays.stream(estimates).filter(e -> !Double.isNaN(e)).toArray();
    return new SurveyEstimate(
        Summaries.mean(defined),
        sampling.isEmpty()
            ? new double[] {Double.NaN}
            : combine(estimates, defined, sampling, sets),
        observations / estimates.length,
        partial && defined.length > 0);
  }

  /**
   * The total variance is the mean sampling variance plus (1 + 1/m) times that between m
   * implicates. Each implicate has a place for every replicate, and one for itself.
   */
  private static double[] combine(
      double[] estimates, double[] defined, Map<Integer, double[]> sampling, int sets) {
    double[] deviations = new double[estimates.length * (sets + 1)];
    int m = defined.length;
    double mean = Summaries.mean(defined);
    double between = m > 1 ? Math.sqrt((1 + 1.0 / m) / (m - 1)) : 0;
    for (int k = 0; k < estimates.length; k++) {
      deviations[k * (sets + 1)] = Double.isNaN(estimates[k]) ? 0 : between * (estimates[k] - mean);
    }
    double share = 1 / Math.sqrt(sampling.size());
    sampling.forEach(
        (k, terms) -> {
          for (int s = 0; s < sets; s++) {
            deviations[k * (sets + 1) + 1 + s] = share * terms[s];
          }
        });
    return deviations;
  }

  double se() {
    return Math.sqrt(Vectors.sumOfSquares(deviations));
  }

  double covariance(SurveyEstimate other) {
    return deviations.length == other.deviations.length
        ? Vectors.dot(deviations, other.deviations)
        : Double.NaN;
  }

  /** The same in little memory, for one whose covariances are not wanted. */
  SurveyEstimate alone() {
    return new SurveyEstimate(value, new double[] {se()}, observations, partial);
  }
}
