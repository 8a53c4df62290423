package dev.reprise.model.euler;

import java.util.Locale;

/** The discount factor, risk aversion, the effect of family size and the variance of log noise. */
enum Parameter {
  BETA,
  GAMMA,
  THETA,
  NU;

  /** Equations take gamma after beta, or after AGMM's constant, and then theta if there is one. */
  static final int GAMMA_AT = 1;

  static final int THETA_AT = 2;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
