package dev.reprise.model.portfolio;

import dev.reprise.numerics.BoxCox;

/** The recursion (23) in certainty equivalents, with beta = 1 / (1 + rho). */
record YearlyUtility(Economy economy) {
  double beta() {
    return 1 / (1 + economy.rho());
  }

  /** Today's value of consuming {@code surplus} above chi, then having {@code continuation}. */
  double value(double surplus, double continuation) {
    double power = 1 - 1 / economy.eta();
    double gap = (1 - beta()) * BoxCox.fromLog(Math.log(surplus / continuation), power);
    return continuation * Math.exp(BoxCox.toLog(gap, power));
  }

  /** The derivative of that value in consumption, and so in cash. */
  double marginalValue(double surplus, double value) {
    return (1 - beta()) * Math.pow(value / surplus, 1 / economy.eta());
  }

  /** The inverse of {@link #marginalValue}: online (57), corrected. */
  double surplusAt(double marginalValue, double value) {
    return value * Math.pow((1 - beta()) / marginalValue, economy.eta());
  }

  /** The Euler equation: the surplus at which one more unit saved is worth just its cost. */
  double surplusBefore(double continuation, double continuationSlope) {
    return continuation * Math.pow(economy.rho() / continuationSlope, economy.eta());
  }
}
