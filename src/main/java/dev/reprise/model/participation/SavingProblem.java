package dev.reprise.model.participation;

import dev.reprise.numerics.solve.Secant;

/**
 * One person's choice at one aggregate state: the appendix's step 1(a). The objective is too flat
 * in the portfolio for a general optimiser, so the first-order conditions are solved one inside the
 * other, for bonds given total saving and then for saving.
 *
 * <p>Tomorrow's value is linear between wealth points. Its derivative is interpolated between the
 * slopes of neighbouring segments, which keeps the conditions continuous.
 */
final class SavingProblem {
  private static final double SAVING_TOLERANCE = 1e-9;
  private static final double BOND_TOLERANCE = 1e-7;

  /**
   * A solution.
   *
   * @param saving capital plus the cost of the bonds
   * @param bonds their face value
   */
  record Choice(double saving, double bonds) {}

  private final Preferences preferences;
  private final boolean holdsCapital;
  private final double limit;
  private final double wage;
  private final double chanceOfHigh;
  private final double[] returns;
  private final WealthFunction[] tomorrow;
  private final double[] value = new double[2];
  private final double[] weight = new double[2];
  private double price;
  private double bonds;

  /** Takes tomorrow's value at z' = 0 and 1, given the aggregate state that the laws predict. */
  SavingProblem(
      Household household, double wage, double chance, double[] returns, WealthFunction[] values) {
    preferences = household.preferences();
    holdsCapital = household.holdsCapital();
    limit = household.limit();
    this.wage = wage;
    chanceOfHigh = chance;
    this.returns = returns;
    tomorrow = values;
  }

  Choice solve(double wealth, double bondPrice, Choice guess) {
    price = bondPrice;
    bonds = guess.bonds();
    double cash = wage + wealth;
    double saving =
        Secant.solve(
            a -> oversaving(cash, a),
            guess.saving(),
            1 / wage,
            -price * limit,
            cash,
            SAVING_TOLERANCE * wage);
    return new Choice(saving, holdsCapital ? Math.min(bonds, saving / price) : saving / price);
  }

  double consumption(double wealth, Choice choice) {
    return wage + wealth - choice.saving();
  }

  double nextWealth(Choice choice, double bondPrice, int nextZ) {
    return returns[nextZ] * (choice.saving() - bondPrice * choice.bonds()) + choice.bonds();
  }

  double logValue(double wealth, Choice choice, double bondPrice) {
    double low = tomorrow[0].value(nextWealth(choice, bondPrice, 0));
    double high = tomorrow[1].value(nextWealth(choice, bondPrice, 1));
    return preferences.logValue(
        Math.log(consumption(wealth, choice)),
        preferences.logCertaintyEquivalent(chanceOfHigh, Math.log(low), Math.log(high)));
  }

  // One less the ratio of consumption to what the Euler equation asks for.
  private double oversaving(double cash, double saving) {
    double allBonds = saving / price;
    if (holdsCapital) {
      double spread = returns[1] - returns[0];
      double curvature = 1e-12 + spread * spread * (1 - preferences.beta()) / (4 * wage);
      double tolerance = BOND_TOLERANCE * wage;
      bonds =
          Secant.solve(b -> overlending(saving, b), bonds, curvature, -limit, allBonds, tolerance);
    } else {
      weigh(allBonds, allBonds);
    }
    double marginal = (weight[0] + weight[1]) / price;
    if (holdsCapital) {
      marginal = Math.max(marginal, weight[0] * returns[0] + weight[1] * returns[1]);
    }
    double beta = preferences.beta();
    double logLow = Math.log(value[0]);
    double logMu = preferences.logCertaintyEquivalent(chanceOfHigh, logLow, Math.log(value[1]));
    double logWorth =
        Math.log(marginal * beta / (1 - beta)) + preferences.riskAversion() * (logMu - logLow);
    return 1 - (cash - saving) * Math.exp(preferences.eis() * logWorth - logMu);
  }

  // Capital's excess return, at risk-neutral probabilities.
  private double overlending(double saving, double bondHolding) {
    double capital = saving - price * bondHolding;
    weigh(returns[0] * capital + bondHolding, returns[1] * capital + bondHolding);
    double excess = weight[0] * (price * returns[0] - 1) + weight[1] * (price * returns[1] - 1);
    return excess == 0 ? 0 : excess / (weight[0] + weight[1]);
  }

  // Each state's probability times V^-riskAversion dV/dwealth, relative to the low state's V.
  private void weigh(double lowWealth, double highWealth) {
    value[0] = tomorrow[0].value(lowWealth);
    value[1] = tomorrow[1].value(highWealth);
    double aversion = Math.pow(value[0] / value[1], preferences.riskAversion());
    weight[0] = (1 - chanceOfHigh) * Math.max(0, tomorrow[0].slope(lowWealth));
    weight[1] = chanceOfHigh * Math.max(0, tomorrow[1].slope(highWealth)) * aversion;
  }
}
