package dev.reprise.model.euler;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/** The paper's four estimators, and a variant of the last. */
enum Estimator {
  /** Instrumental variables on the log-linear approximation. */
  AGMM("AGMM", 1),
  /** The exact Euler equation, ignoring measurement error. */
  EGMM("EGMM", 1),
  /** Equation (11): one- and two-year equations, with lognormal error. */
  GMM_LN("GMM-LN", 2),
  /** Equations (8) and (12): their difference, from which any stationary error cancels. */
  GMM_D("GMM-D", 2),
  /** GMM-D with the change in family size from t + 1 to t + 2 as the instrument for theta. */
  GMM_D2("GMM-D2", 2);

  static final List<Estimator> OF_PAPER = List.of(AGMM, EGMM, GMM_LN, GMM_D);

  private final String label;
  private final int leads;

  Estimator(String label, int leads) {
    this.label = label;
    this.leads = leads;
  }

  String label() {
    return label;
  }

  int leads() {
    return leads;
  }

  /** Whether it is nonlinear and just identified, so that it may have no root, or several. */
  boolean scansForRoots() {
    return this != AGMM && this != GMM_LN;
  }

  /** What it estimates, in the order in which its equations take them. */
  List<Parameter> parameters(boolean withSize) {
    return Arrays.stream(Parameter.values())
        .filter(
            parameter ->
                switch (parameter) {
                  case BETA -> this != AGMM;
                  case GAMMA -> true;
                  case THETA -> withSize;
                  case NU -> this == GMM_LN;
                })
        .toList();
  }

  /** A constant, the rate known in year t and a change in family size, which is foreseen. */
  double[][] instruments(Sample sample, boolean withSize) {
    double[] ones = Vectors.ones(sample.rows());
    // With a constant, r spans the same space as the paper's 1 + r and is better conditioned.
    double[] rate = this == AGMM ? LogLinear.logOfOnePlus(sample.rate()) : sample.rate();
    return withSize
        ? new double[][] {ones, rate, sample.sizeChange(this == GMM_D2 ? 2 : 1)}
        : new double[][] {ones, rate};
  }
}
