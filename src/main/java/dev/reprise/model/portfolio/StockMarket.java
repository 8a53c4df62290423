package dev.reprise.model.portfolio;

import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** Section 4's one risky asset, which need not span the economy's income risk. */
record StockMarket(Economy economy, double rS, double sigmaS, double rhoYs) {
  static final List<Param> PARAMS =
      List.of(
          Param.number("r_s", "mean return of stocks; in discrete time, of its log"),
          Param.number("sigma_s", "volatility of stocks"),
          Param.number("rho_ys", "correlation of income growth with stock returns"));

  StockMarket {
    Economy.require("r_s", rS, true, "finite");
    Economy.require("sigma_s", sigmaS, sigmaS > 0, "positive");
    Economy.require("rho_ys", rhoYs, Math.abs(rhoYs) <= 1, "between -1 and 1");
  }

  /** Adds the groups, the parameters and the main table: what Section 4's models share. */
  static ModelSpec declare(ModelSpec spec) {
    return Tables.declare(Group.declare(spec).with(Economy.PARAMS).with(PARAMS));
  }

  static StockMarket of(Params params) {
    return new StockMarket(
        Economy.of(params::number),
        params.number("r_s"),
        params.number("sigma_s"),
        params.number("rho_ys"));
  }

  StockMarket withCorrelation(double correlation) {
    return new StockMarket(economy, rS, sigmaS, correlation);
  }

  /** The closed form at the nearer of the correlations 1 and -1: the paper's first guess. */
  ClosedForm firstGuess() {
    return withCorrelation(rhoYs < 0 ? -1 : 1).formulas();
  }

  /** Proposition 1's formulas, which are the solution only if {@link #insurable}. */
  ClosedForm formulas() {
    return new ClosedForm(economy, market());
  }

  Market market() {
    return new Market(
        new double[] {rS}, new double[] {sigmaS}, new double[][] {{1}}, new double[] {rhoYs});
  }

  boolean insurable() {
    return Math.abs(rhoYs) == 1 || economy.sigmaY() == 0;
  }

  /** The expected excess return in continuous time. */
  double premium() {
    return rS - economy.rF();
  }

  /** The expected excess return over a year in discrete time, from (28). */
  double yearlyPremium() {
    return Math.expm1(rS + sigmaS * sigmaS / 2) - economy.rF();
  }
}
