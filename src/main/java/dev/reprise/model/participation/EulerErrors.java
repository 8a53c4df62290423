package dev.reprise.model.participation;

import dev.reprise.model.participation.Preferences.Outlook;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;

/**
 * How far consumption is from what the Euler equations ask, as a fraction of it. The error at a
 * state is the largest of three: the stockholders' for capital and bonds, and the others' for
 * bonds. At a limit, only consuming too much counts.
 */
record EulerErrors(double mean, double max) {
  private static final int STATES = 4000;

  /** Over states spread evenly between the limits, which do not fall on any grid. */
  static EulerErrors offGrid(Equilibrium equilibrium) {
    Economy economy = equilibrium.economy;
    double[] errors = new double[STATES];
    for (int i = 0; i < STATES; i++) {
      double across = (i + 0.5) / STATES;
      double up = (i + 1) * (Math.sqrt(5) - 1) / 2 % 1;
      double capital =
          equilibrium.minCapital() + up * (equilibrium.maxCapital() - equilibrium.minCapital());
      double bonds = economy.minBonds() + across * (economy.maxBonds() - economy.minBonds());
      Allocation now = equilibrium.at(capital, bonds, i % 2);
      Allocation low = equilibrium.at(now.nextCapital(), now.nextBonds(), 0);
      Allocation high = equilibrium.at(now.nextCapital(), now.nextBonds(), 1);
      errors[i] = at(economy, i % 2, now, low, high);
    }
    return of(errors);
  }

  static EulerErrors of(double[] errors) {
    return new EulerErrors(Summaries.mean(errors), Arrays.stream(errors).max().orElseThrow());
  }

  /** The error at one state, given the allocations that follow it when z' is 0 and 1. */
  static double at(Economy economy, int z, Allocation now, Allocation low, Allocation high) {
    Preferences stockholder = economy.stockholder();
    Outlook outlook =
        stockholder.outlook(
            economy.chanceOfHigh(z),
            low.logStockholderConsumption(),
            low.logStockholderValue(),
            high.logStockholderConsumption(),
            high.logStockholderValue());
    double worth =
        outlook.bondPrice(
            economy.capitalReturn(now.nextCapital(), 0),
            economy.capitalReturn(now.nextCapital(), 1));
    double logC = now.logStockholderConsumption();
    double capital = Math.abs(excess(stockholder, outlook, logC, worth));
    double bond = excess(stockholder, outlook, logC, now.bondPrice());
    double error = Math.max(capital, economy.stockholdersAtLimit(now) ? bond : Math.abs(bond));
    if (economy.isRepresentative()) {
      return error;
    }
    Preferences other = economy.other();
    Outlook theirs =
        other.outlook(
            economy.chanceOfHigh(z),
            low.logOtherConsumption(),
            low.logOtherValue(),
            high.logOtherConsumption(),
            high.logOtherValue());
    double rest = excess(other, theirs, now.logOtherConsumption(), now.bondPrice());
    return Math.max(error, economy.othersAtLimit(now) ? rest : Math.abs(rest));
  }

  private static double excess(Preferences who, Outlook outlook, double logC, double price) {
    return logC - outlook.logUnitPriceConsumption() - who.eis() * Math.log(price);
  }
}
