package dev.reprise.model.euler;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.GmmFit;
import dev.reprise.numerics.sample.Summaries;
import org.jspecify.annotations.Nullable;

/**
 * An exact solution of a just-identified estimator's moments. It is called spurious if it fails one
 * of two screens. Both are rules of thumb, and neither is the paper's.
 *
 * @param flaw why it is spurious, or null
 */
record Root(double beta, double gamma, double theta, @Nullable String flaw) {
  /**
   * At a high gamma a few extreme rows carry all the weight, and the moments cross zero by chance.
   * That is taken to be so when the effective number of rows is below both of these.
   */
  private static final double FEW_ROWS = 100;

  private static final double FEW_SHARE = 0.1;

  /** The mean first-stage F of an instrument that is pure noise. */
  private static final double IRRELEVANT = 1;

  static Root judge(GmmFit fit, Sample sample, boolean withSize) {
    double beta = fit.estimates()[0];
    double gamma = fit.estimates()[Parameter.GAMMA_AT];
    double theta = withSize ? fit.estimates()[Parameter.THETA_AT] : 0;
    double[] weights = sample.over(sample.horizons().size()).marginalReturn(gamma, theta);
    double total = Summaries.mean(weights) * weights.length;
    double effectiveRows = total * total / Vectors.dot(weights, weights);
    if (effectiveRows < Math.min(FEW_ROWS, FEW_SHARE * weights.length)) {
      return new Root(beta, gamma, theta, "it rests on a few extreme rows");
    }
    boolean irrelevant = withSize && fit.firstStageF(Parameter.THETA_AT) < IRRELEVANT;
    return new Root(
        beta, gamma, theta, irrelevant ? "the instrument for theta is no better than noise" : null);
  }

  boolean spurious() {
    return flaw != null;
  }
}
