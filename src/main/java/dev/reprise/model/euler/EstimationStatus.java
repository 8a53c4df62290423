package dev.reprise.model.euler;

import java.util.Locale;

/** How an attempt to estimate ended. */
enum EstimationStatus {
  SOLVED("solved"),
  /** AGMM has a closed form, so it has an answer even where gamma makes no sense. */
  OUT_OF_RANGE("gamma is outside the range from gamma_min to gamma_max"),
  NO_ROOT("no root was found between gamma_min and gamma_max"),
  AT_BOUNDARY("the objective falls towards gamma_min or gamma_max, with no minimum between"),
  SPURIOUS("only spurious roots were found (keep_spurious gives them)"),
  COLLAPSED("the search runs to the spurious solution at beta = 0"),
  STALLED("the search did not converge"),
  NOT_IDENTIFIED("not identified: the rate, consumption growth or family size varies too little"),
  TOO_FEW_ROWS("too few rows have the consecutive years that this estimator needs");

  private final String meaning;

  EstimationStatus(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
