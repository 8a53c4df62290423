package dev.reprise.model.euler;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks along the whole range of gamma for roots of EGMM or GMM-D. With beta solved out, EGMM asks
 * that the instrument's mean weighted by m1 be its plain mean, and GMM-D that its means weighted by
 * m1 and by m2 be equal. Theta is held in a fixed ratio to gamma.
 */
final class RootScan {
  private static final double FIRST_STEP = 0.25;

  /** The step doubles whenever gamma reaches this many steps. */
  private static final int STEPS_TO_DOUBLE = 16;

  private RootScan() {}

  /** Where the condition changes sign. Two roots within one step of each other may be missed. */
  static List<Double> crossings(Sample sample, double thetaPerGamma, Search search) {
    List<Weights> horizons =
        sample.horizons().stream()
            .map(growth -> new Weights(growth, thetaPerGamma, search.gammaMin() - FIRST_STEP))
            .toList();
    double[] rate = sample.rate();
    double plainMean = Summaries.mean(rate);
    List<Double> crossings = new ArrayList<>();
    double step = FIRST_STEP;
    double before = Double.NaN;
    for (double gamma = search.gammaMin(); gamma - step < search.gammaMax(); gamma += step) {
      double gap =
          horizons.get(0).nextMean(rate)
              - (horizons.size() == 1 ? plainMean : horizons.get(1).nextMean(rate));
      if ((before < 0 && gap >= 0) || (before > 0 && gap <= 0)) {
        crossings.add(gamma - step * gap / (gap - before));
      }
      if (gamma >= STEPS_TO_DOUBLE * step) {
        step *= 2;
        horizons.forEach(Weights::doubleStep);
      }
      before = gap;
    }
    return crossings;
  }

  /** Marginal returns. Equal steps in gamma multiply them by equal factors, so no exp is needed. */
  private static final class Weights {
    private final double[] values;
    private final double[] factors;

    Weights(Growth growth, double thetaPerGamma, double gamma) {
      values = growth.marginalReturn(gamma, thetaPerGamma * gamma);
      factors = growth.marginalReturn(FIRST_STEP, thetaPerGamma * FIRST_STEP);
      for (int i = 0; i < factors.length; i++) {
        factors[i] /= growth.compoundReturn()[i];
      }
    }

    /** Takes a step in gamma, and gives the instrument's weighted mean there. */
    double nextMean(double[] instrument) {
      // The compiler vectorises this loop, as it may not one that sums.
      for (int i = 0; i < values.length; i++) {
        values[i] *= factors[i];
      }
      return Vectors.weightedMean(instrument, values);
    }

    void doubleStep() {
      for (int i = 0; i < factors.length; i++) {
        factors[i] *= factors[i];
      }
    }
  }
}
