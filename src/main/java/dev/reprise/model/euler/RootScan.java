package dev.reprise.model.euler;

import dev.reprise.numerics.Summaries;
import dev.reprise.numerics.Vectors;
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
            .map(growth -> new Weights(growth, thetaPerGamma, search.gammaMin()))
            .toList();
    double plainMean = Summaries.mean(sample.rate());
    List<Double> crossings = new ArrayList<>();
    double step = FIRST_STEP;
    double before = Double.NaN;
    double gamma = search.gammaMin();
    while (true) {
      double gap =
          horizons.get(0).mean(sample.rate())
              - (horizons.size() == 1 ? plainMean : horizons.get(1).mean(sample.rate()));
      if ((before < 0 && gap >= 0) || (before > 0 && gap <= 0)) {
        crossings.add(gamma - step * gap / (gap - before));
      }
      if (gamma >= search.gammaMax()) {
        return crossings;
      }
      if (gamma >= STEPS_TO_DOUBLE * step) {
        step *= 2;
        horizons.forEach(Weights::doubleStep);
      }
      before = gap;
      gamma += step;
      horizons.forEach(Weights::advance);
    }
  }

  /** Marginal returns. Equal steps in gamma multiply them by equal factors, so no exp is needed. */
  private static final class Weights {
    private final double[] values;
    private final double[] factors;
    private final double[] ones;

    Weights(Growth growth, double thetaPerGamma, double gamma) {
      values = growth.marginalReturn(gamma, thetaPerGamma * gamma);
      factors = growth.marginalReturn(FIRST_STEP, thetaPerGamma * FIRST_STEP);
      for (int i = 0; i < factors.length; i++) {
        factors[i] /= growth.compoundReturn()[i];
      }
      ones = Vectors.ones(values.length);
    }

    double mean(double[] instrument) {
      return Vectors.dot(values, instrument) / Vectors.dot(values, ones);
    }

    void advance() {
      for (int i = 0; i < values.length; i++) {
        values[i] *= factors[i];
      }
    }

    void doubleStep() {
      for (int i = 0; i < factors.length; i++) {
        factors[i] *= factors[i];
      }
    }
  }
}
