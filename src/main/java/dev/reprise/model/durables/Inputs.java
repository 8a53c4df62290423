package dev.reprise.model.durables;

import dev.reprise.model.IncomeChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The parameters and the income table that the study's models share, checked. */
final class Inputs {
  /** About 300 bytes are needed for each. */
  private static final long MAX_STATES_AND_CELLS = 2_000_000;

  private Inputs() {}

  /** Adds all but alpha, which one model takes and the other finds. */
  static ModelSpec declare(ModelSpec spec) {
    return spec.with(
            Param.number("beta", "discount factor"),
            Param.number("sigma", "risk aversion; 1 is log utility"),
            Param.number("theta", "capital's share of output"),
            Param.number("delta", "depreciation of capital"),
            Param.number("housing_delta", "depreciation of housing; none if left out").optional(),
            Param.number("buy_cost", "cost of buying, as a share of the new house"),
            Param.number("sell_cost", "cost of selling, as a share of the old house"),
            Param.text("borrowing", "the borrowing limit", "none", "collateral", "natural"),
            Param.integer(
                    "asset_points",
                    "grid points for assets: 200, 300 with borrowing, or 2000 if alpha is 1")
                .optional(),
            Param.integer(
                    "housing_points",
                    "grid points for housing: 60, or 120 if it depreciates or costs under 1% to change")
                .optional(),
            Param.number(
                    "tolerance", "for assets over capital, less one: 1e-4, or 1e-6 if alpha is 1")
                .optional())
        .input(
            "income", "the chain of labor endowments, one row a transition", IncomeChain.columns());
  }

  static Economy economy(ModelRun run, double alpha) {
    Params params = run.params();
    for (String name : List.of("beta", "theta")) {
      params.require(name, params.number(name) > 0 && params.number(name) < 1, "between 0 and 1");
    }
    for (String name : List.of("buy_cost", "sell_cost", "housing_delta")) {
      if (params.has(name)) {
        double value = params.number(name);
        params.require(name, value >= 0 && value < 1, "at least 0 and below 1");
      }
    }
    double sigma = params.number("sigma");
    double delta = params.number("delta");
    params.require("sigma", sigma > 0 && sigma <= 20, "above 0 and at most 20");
    params.require("delta", delta >= 0 && delta <= 1, "from 0 to 1");
    return new Economy(
        params.number("beta"),
        sigma,
        alpha,
        params.number("theta"),
        delta,
        params.has("housing_delta") ? params.number("housing_delta") : 0,
        params.number("buy_cost"),
        params.number("sell_cost"),
        Borrowing.valueOf(params.text("borrowing").toUpperCase(Locale.ROOT)),
        IncomeChain.read(run, "income"));
  }

  static Solver.Settings settings(Params params, Economy economy, OptionalDouble fixedRate) {
    double usual = economy.hasHousing() ? 1e-4 : 1e-6;
    double tolerance = params.has("tolerance") ? params.number("tolerance") : usual;
    params.require("tolerance", tolerance >= 1e-7 && tolerance <= 0.01, "from 1e-7 to 0.01");
    // These households leave the grid's houses every period, so its spacing matters more.
    boolean restless = economy.housingDelta() > 0 || economy.buyCost() + economy.sellCost() < 0.01;
    int withHousing = economy.borrowing() == Borrowing.NONE ? 200 : 300;
    int assets = points(params, "asset_points", 40, economy.hasHousing() ? withHousing : 2000);
    int housing = points(params, "housing_points", 12, restless ? 120 : 60);
    long size = (long) economy.income().size() * assets * (economy.hasHousing() ? housing : 1);
    if (size > MAX_STATES_AND_CELLS) {
      throw new StageException(
          "Income states x asset_points x housing_points is "
              + size
              + ", above the limit of "
              + MAX_STATES_AND_CELLS
              + ". Lower one of them.");
    }
    return new Solver.Settings(new Mesh.Size(assets, housing), tolerance, fixedRate);
  }

  private static int points(Params params, String name, int least, int usual) {
    int points = params.has(name) ? params.integer(name) : usual;
    params.require(name, points >= least, "at least " + least);
    return points;
  }
}
