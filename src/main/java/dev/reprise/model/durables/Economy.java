package dev.reprise.model.durables;

import dev.reprise.model.Checked;
import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.util.FastMath;

/** The parameters of Gruber and Martin (2003), and the firm. Labor is normalized to one. */
record Economy(
    double beta,
    double sigma,
    double alpha,
    double theta,
    double delta,
    double housingDelta,
    double buyCost,
    double sellCost,
    Borrowing borrowing,
    double debtLimit,
    double downPayment,
    MarkovChain income) {
  /** All but alpha, which one model takes and the other finds. */
  static final List<Param> PARAMS =
      List.of(
          Param.number("beta", "discount factor"),
          Param.number("sigma", "risk aversion; 1 is log utility"),
          Param.number("theta", "capital's share of output"),
          Param.number("delta", "depreciation of capital"),
          Param.number("housing_delta", "depreciation of housing; none if left out").optional(),
          Param.number("buy_cost", "cost of buying, as a share of the new house"),
          Param.number("sell_cost", "cost of selling, as a share of the old house"),
          Param.text("borrowing", "the borrowing limit", "none", "collateral", "natural", "fixed"),
          Param.number("debt_limit", "the most that may be owed, if borrowing is fixed").optional(),
          Param.number(
                  "down_payment",
                  "the share of a house that may not be borrowed, if borrowing is collateral")
              .optional());

  /** Adds {@link #PARAMS} and the input that {@link #of} reads. */
  static ModelSpec declare(ModelSpec spec) {
    return spec.with(PARAMS)
        .input(
            "income", "the chain of labor endowments, one row a transition", IncomeChain.columns());
  }

  static Economy of(ModelRun run, double alpha) {
    Params params = run.params();
    double sigma = params.number("sigma");
    params.require("sigma", sigma > 0 && sigma <= 20, "above 0 and at most 20");
    Borrowing borrowing = Borrowing.valueOf(params.text("borrowing").toUpperCase(Locale.ROOT));
    params.require(
        "borrowing",
        params.has("debt_limit") == (borrowing == Borrowing.FIXED),
        params.has("debt_limit")
            ? "fixed when debt_limit is given"
            : "given a debt_limit when it is fixed");
    params.require(
        "borrowing",
        !params.has("down_payment") || borrowing == Borrowing.COLLATERAL,
        "collateral when down_payment is given");
    Economy economy =
        new Economy(
            Checked.between(params, "beta", 0, 1),
            sigma,
            alpha,
            Checked.between(params, "theta", 0, 1),
            Checked.number(params, "delta", 0, 1),
            params.has("housing_delta") ? Checked.belowOne(params, "housing_delta") : 0,
            Checked.belowOne(params, "buy_cost"),
            Checked.belowOne(params, "sell_cost"),
            borrowing,
            params.has("debt_limit") ? Checked.notNegative(params, "debt_limit") : 0,
            params.has("down_payment") ? Checked.number(params, "down_payment", 0, 1) : 0,
            IncomeChain.read(run, "income"));
    params.require(
        "theta",
        Double.isFinite(economy.capital(economy.risklessRate())),
        "far enough below 1 that capital is finite");
    return economy;
  }

  Economy withAlpha(double other) {
    return new Economy(
        beta,
        sigma,
        other,
        theta,
        delta,
        housingDelta,
        buyCost,
        sellCost,
        borrowing,
        debtLimit,
        downPayment,
        income);
  }

  /** False in Aiyagari's economy, where nobody wants a house. */
  boolean hasHousing() {
    return alpha < 1;
  }

  boolean hasRisk() {
    return IncomeChain.hasRisk(income);
  }

  /** The interest rate without income risk, which bounds the equilibrium's from above. */
  double risklessRate() {
    return 1 / beta - 1;
  }

  /** The firm's demand for capital: r = theta K^(theta - 1) - delta. */
  double capital(double r) {
    return FastMath.pow(theta / (r + delta), 1 / (1 - theta));
  }

  /** The rate at which the firm demands this capital. */
  double rate(double capital) {
    return theta * FastMath.pow(capital, theta - 1) - delta;
  }

  double output(double r) {
    return FastMath.pow(capital(r), theta);
  }

  double wage(double r) {
    return (1 - theta) * output(r);
  }

  double lowestLevel() {
    return income.level(0);
  }

  /** Mean earnings without risk: the scale of every amount of money. */
  double typicalIncome() {
    return wage(risklessRate()) * income.mean();
  }

  /** What a unit of housing chosen now sells for next period. */
  double resale() {
    return (1 - sellCost) * (1 - housingDelta);
  }
}
