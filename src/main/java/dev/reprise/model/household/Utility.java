package dev.reprise.model.household;

import dev.reprise.numerics.Power;

/**
 * Constant relative risk aversion. Only marginal utility is needed, so sigma = 1 is no exception.
 */
final class Utility {
  private final Power marginal;
  private final Power inverse;

  Utility(double sigma) {
    marginal = new Power(-sigma);
    inverse = new Power(-1 / sigma);
  }

  /** u'(c) = c^-sigma. */
  double marginal(double consumption) {
    return marginal.of(consumption);
  }

  /** The c at which u'(c) has this value. */
  double consumptionAt(double marginalUtility) {
    return inverse.of(marginalUtility);
  }
}
