package dev.reprise.survey;

import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * One statistic of one group, combined over implicates by Rubin's rules.
 *
 * @param se NaN without replicate weights
 * @param observations the rows that count, as a mean over implicates
 * @param partial whether it was undefined in some implicate or replicate, which was then left out
 */
record SurveyEstimate(double value, double se, double observations, boolean partial) {

  static SurveyEstimate of(
      Statistic statistic, int[][] implicates, Microdata data, Optional<Replication> replication) {
    double[] values = Objects.requireNonNull(data.values().get(statistic.columns().get(0).text()));
    double[] denominators =
        Objects.requireNonNull(
            data.values().get(statistic.columns().get(statistic.columns().size() - 1).text()));
    DoubleStream.Builder estimates = DoubleStream.builder();
    DoubleStream.Builder variances = DoubleStream.builder();
    double observations = 0;
    boolean partial = false;
    for (int m = 0; m < implicates.length; m++) {
      int[] rows =
          Arrays.stream(implicates[m])
              .filter(row -> !Double.isNaN(values[row] + denominators[row] + data.weights()[row]))
              .boxed()
              .sorted(Comparator.comparingDouble(row -> values[row]))
              .mapToInt(row -> row)
              .toArray();
      double[] x = pick(values, rows);
      double[] over = pick(denominators, rows);
      observations += Arrays.stream(rows).filter(row -> data.weights()[row] > 0).count();
      double[][] weights =
          Arrays.stream(rows)
              .mapToObj(row -> new double[] {data.weights()[row]})
              .toArray(double[][]::new);
      double estimate = statistic.of(new WeightedSample(x, weights, 1), over)[0];
      if (Double.isNaN(estimate)) {
        partial = true;
        continue;
      }
      estimates.add(estimate);
      if (replication.isPresent() && (m == 0 || !replication.get().firstImplicateOnly())) {
        int sets = data.replicates()[0].length;
        WeightedSample replicated =
            new WeightedSample(
                x,
                Arrays.stream(rows)
                    .mapToObj(row -> data.replicates()[row])
                    .toArray(double[][]::new),
                sets);
        double[] defined =
            Arrays.stream(statistic.of(replicated, over)).filter(r -> !Double.isNaN(r)).toArray();
        partial |= defined.length < sets;
        variances.add(replication.get().variance(estimate, defined));
      }
    }
    return combine(
        estimates.build().toArray(),
        variances.build().toArray(),
        observations / implicates.length,
        partial);
  }

  /** The total variance is the sampling variance plus (1 + 1/m) times that between m implicates. */
  private static SurveyEstimate combine(
      double[] estimates, double[] variances, double observations, boolean partial) {
    int m = estimates.length;
    double between = m > 1 ? (1 + 1.0 / m) * Summaries.variance(estimates) : 0;
    return new SurveyEstimate(
        Summaries.mean(estimates),
        Math.sqrt(Summaries.mean(variances) + between),
        observations,
        partial && m > 0);
  }

  private static double[] pick(double[] column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
  }
}
