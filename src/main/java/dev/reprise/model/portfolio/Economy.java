package dev.reprise.model.portfolio;

import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;

/** Section 4's economy: one risky asset, which need not span income risk. */
record Economy(Household household, double rS, double sigmaS, double rhoYs) {
  Economy {
    Household.require("r_s", rS, true, "finite");
    Household.require("sigma_s", sigmaS, sigmaS > 0, "positive");
    Household.require("rho_ys", rhoYs, Math.abs(rhoYs) <= 1, "between -1 and 1");
  }

  /** Adds the parameters, the input and the main table that {@link Choice#write} fills. */
  static ModelSpec declare(ModelSpec spec) {
    return Group.declare(spec)
        .with(Household.PARAMS)
        .with(
            Param.number("r_s", "mean return of stocks; in discrete time, of its log"),
            Param.number("sigma_s", "volatility of stocks"),
            Param.number("rho_ys", "correlation of income growth with stock returns"))
        .mainTable(
            "Each bracket's choices",
            Column.integer("bracket"),
            Column.number("share"),
            Column.number("consumption"),
            Column.number("saving_rate"),
            Column.text("status"));
  }

  static Economy of(Params params) {
    return new Economy(
        Household.of(params::number),
        params.number("r_s"),
        params.number("sigma_s"),
        params.number("rho_ys"));
  }

  Economy withCorrelation(double correlation) {
    return new Economy(household, rS, sigmaS, correlation);
  }

  /** The closed form at the nearer of the correlations 1 and -1: the paper's first guess. */
  ClosedForm firstGuess() {
    return withCorrelation(rhoYs < 0 ? -1 : 1).formulas();
  }

  /** Proposition 1's formulas, which are the solution only if {@link #insurable}. */
  ClosedForm formulas() {
    return new ClosedForm(household, market());
  }

  Market market() {
    return new Market(
        new double[] {rS}, new double[] {sigmaS}, new double[][] {{1}}, new double[] {rhoYs});
  }

  boolean insurable() {
    return Math.abs(rhoYs) == 1 || household.sigmaY() == 0;
  }

  /** The expected excess return in continuous time. */
  double premium() {
    return rS - household.rF();
  }

  /** The expected excess return over a year in discrete time, from (28). */
  double yearlyPremium() {
    return Math.expm1(rS + sigmaS * sigmaS / 2) - household.rF();
  }
}
