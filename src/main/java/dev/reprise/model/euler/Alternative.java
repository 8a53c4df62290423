package dev.reprise.model.euler;

import java.util.List;
import java.util.Optional;

/**
 * What an estimator gives on one panel under a rule other than ours. The paper does not say how it
 * searched, so these show how far its tables could depend on that.
 */
record Alternative(Estimator estimator, String rule, double beta, double gamma, double nu) {
  private static final double NONE = Double.NaN;

  /** The root that passes the screen, if there is one. It costs no further search. */
  static Optional<Alternative> screened(Estimation estimation, Estimate estimate) {
    return estimation
        .screened(estimate)
        .map(
            root ->
                new Alternative(estimate.estimator(), "screened", root.beta(), root.gamma(), NONE));
  }

  /** GMM-LN's first step alone; for EGMM and GMM-D, two rules that use the true gamma. */
  static List<Alternative> searches(Estimation estimation, Estimate estimate, double trueGamma) {
    Estimator estimator = estimate.estimator();
    if (estimator == Estimator.AGMM
        || estimate.outcome() == EstimationStatus.TOO_FEW_ROWS
        || estimate.outcome() == EstimationStatus.NOT_IDENTIFIED) {
      return List.of();
    }
    if (estimator == Estimator.GMM_LN) {
      return estimation.firstStep().stream()
          .map(fit -> new Alternative(estimator, "one_step", fit[0], fit[1], fit[2]))
          .toList();
    }
    double[] stop = estimation.searchFrom(trueGamma, estimator);
    double beta = estimation.betaAt(trueGamma, estimator);
    return List.of(
        new Alternative(estimator, "from_truth", stop[0], stop[1], NONE),
        new Alternative(estimator, "known_gamma", beta, NONE, NONE));
  }
}
