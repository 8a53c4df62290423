package dev.reprise.model.participation;

/** Epstein-Zin preferences over two states tomorrow. Consumption and values are in logs. */
record Preferences(double beta, double eis, double riskAversion) {
  /**
   * What tomorrow means for today's choice.
   *
   * @param logCertaintyEquivalent log mu
   * @param logUnitPriceConsumption today's consumption if the Euler equation held at q = 1
   * @param highWeight the risk-neutral probability of high productivity
   */
  record Outlook(double logCertaintyEquivalent, double logUnitPriceConsumption, double highWeight) {
    /** The price of a bond at which its holder is indifferent between it and capital. */
    double bondPrice(double lowReturn, double highReturn) {
      return 1 / (lowReturn + highWeight * (highReturn - lowReturn));
    }
  }

  /** V = [(1 - beta) c^(1 - 1/eis) + beta mu^(1 - 1/eis)]^(1/(1 - 1/eis)). */
  double logValue(double logConsumption, double logCertaintyEquivalent) {
    return logPowerMean(logConsumption, logCertaintyEquivalent, beta, 1 - 1 / eis);
  }

  /** mu = (E V'^(1 - riskAversion))^(1/(1 - riskAversion)). */
  double logCertaintyEquivalent(double chanceOfHigh, double logLowV, double logHighV) {
    return logPowerMean(logLowV, logHighV, chanceOfHigh, 1 - riskAversion);
  }

  /** From the discount factor M = beta (c'/c)^(-1/eis) (V'/mu)^(1/eis - riskAversion). */
  Outlook outlook(
      double chanceOfHigh, double logLowC, double logLowV, double logHighC, double logHighV) {
    double rho = 1 / eis;
    double logMu = logCertaintyEquivalent(chanceOfHigh, logLowV, logHighV);
    double logLow = -rho * logLowC + (rho - riskAversion) * (logLowV - logMu);
    double logHigh = -rho * logHighC + (rho - riskAversion) * (logHighV - logMu);
    double high = chanceOfHigh * Math.exp(logHigh - logLow);
    double both = 1 - chanceOfHigh + high;
    return new Outlook(logMu, -eis * (logLow + Math.log(beta * both)), high / both);
  }

  /** The consumption at which q = E M. */
  double consumption(Outlook outlook, double logBondPrice) {
    return Math.exp(outlook.logUnitPriceConsumption() + eis * logBondPrice);
  }

  private static double logPowerMean(double logA, double logB, double weightOfB, double power) {
    double gap = logB - logA;
    if (Math.abs(power) < 1e-5) {
      // The geometric mean and its first correction: the exact form would lose its digits here.
      return logA + weightOfB * gap * (1 + power * (1 - weightOfB) * gap / 2);
    }
    return logA + Math.log(1 - weightOfB + weightOfB * Math.exp(power * gap)) / power;
  }
}
