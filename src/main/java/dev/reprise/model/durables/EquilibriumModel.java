package dev.reprise.model.durables;

import dev.reprise.model.Checked;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import java.util.Locale;
import java.util.OptionalDouble;

/** The stationary equilibrium of Gruber and Martin (2003, Section 3.6). */
public final class EquilibriumModel implements Model {
  /** A larger change in housing, when the grids were last doubled, is flagged in the status. */
  private static final double LARGEST_REFINEMENT = 0.01;

  @Override
  public ModelSpec spec() {
    ModelSpec spec =
        ModelSpec.named("durables.equilibrium", "Aiyagari's economy with an illiquid durable")
            .with(Param.number("alpha", "weight of nondurables in utility; 1 means no housing"));
    return Tables.declare(Economy.declare(spec))
        .with(Settings.PARAMS)
        .with(
            Param.number("fixed_r", "an interest rate to hold, leaving the market uncleared")
                .optional(),
            Param.text("method", "ours, or the paper's discrete search", "continuous", "paper")
                .orElse("continuous"))
        .mainTable(
            "Prices, aggregates and inequality",
            Column.number("capital"),
            Column.number("housing"),
            Column.number("r"),
            Column.number("gini_housing"),
            Column.number("gini_financial"),
            Column.number("gini_wealth"),
            Column.number("wage"),
            Column.number("precautionary_saving"),
            Column.number("assets"),
            Column.number("consumption"),
            Column.number("consumption_cv"),
            Column.number("housing_share"),
            Column.number("median_housing_share"),
            Column.number("borrowers"),
            Column.number("adjusters"),
            Column.text("status"),
            Column.number("consumption_growth_sd"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    Economy economy = Economy.of(run, Checked.upToOne(params, "alpha"));
    Settings settings = Settings.of(params, economy, fixedRate(params, economy));
    boolean asThePaper = params.text("method").equals("paper");
    params.require(
        "method",
        !(asThePaper && economy.hasHousing() && economy.housingDelta() > 0),
        "continuous when housing depreciates, since a worn house is off the grid");
    if (!economy.hasRisk()) {
      writeRiskless(run, economy);
      return;
    }
    Solver solver = new Solver(economy, settings, run::progress);
    Solution solution = asThePaper ? solver.solveAsThePaper() : solver.solve();
    writeMain(run, solution.outcome(), status(solution, settings, asThePaper));
    Tables.write(run, solution.outcome());
    writeDiagnostics(run, solution);
  }

  private static OptionalDouble fixedRate(Params params, Economy economy) {
    if (!params.has("fixed_r")) {
      return OptionalDouble.empty();
    }
    double r = params.number("fixed_r");
    double lowest = CapitalMarket.lowestRate(economy);
    params.require(
        "fixed_r",
        r > lowest && r < economy.risklessRate(),
        String.format(
            Locale.ROOT,
            "a net rate between %.4f and 1/beta - 1 = %.4f",
            lowest,
            economy.risklessRate()));
    params.require("fixed_r", economy.hasRisk(), "left out when income has no risk");
    return OptionalDouble.of(r);
  }

  private static void writeRiskless(ModelRun run, Economy economy) {
    double r = economy.risklessRate();
    double capital = economy.capital(r);
    Double housing = economy.hasHousing() ? null : Double.valueOf(0);
    String status = "no income risk: the Euler equation sets r, and any distribution is stationary";
    run.main()
        .row(
            capital,
            housing,
            r,
            null,
            null,
            null,
            economy.wage(r),
            0.0,
            capital,
            null,
            null,
            null,
            null,
            null,
            null,
            status,
            0.0);
  }

  private static String status(Solution solution, Settings settings, boolean asThePaper) {
    PartialEquilibrium outcome = solution.outcome();
    if (outcome.nobodyMoves()) {
      return "one of many: nobody changes houses, so housing depends on where they started";
    }
    if (settings.fixedRate().isPresent()) {
      return "r is fixed: the market is not cleared";
    }
    if (solution.coarser().isEmpty() && !asThePaper) {
      return "rough: no coarser grids could be solved, so the error is unknown; compare with more asset_points and housing_points";
    }
    double change = Math.abs(outcome.housing() - solution.coarser().orElse(outcome).housing());
    if (change > LARGEST_REFINEMENT * outcome.housing()) {
      return String.format(
          Locale.ROOT,
          "rough: housing moved by %.1f%% when the grids were last doubled; raise housing_points",
          100 * change / outcome.housing());
    }
    double residual = Math.abs(outcome.excessSupply());
    return residual <= settings.tolerance()
        ? "ok"
        : String.format(
            Locale.ROOT,
            "rough: at the best rate, assets still miss capital by %.3f%%",
            100 * residual);
  }

  private static void writeMain(ModelRun run, PartialEquilibrium outcome, String status) {
    Economy economy = outcome.economy();
    run.main()
        .row(
            outcome.capital(),
            outcome.housing(),
            outcome.r(),
            outcome.housingSpread().gini(),
            outcome.financialSpread().gini(),
            outcome.wealthSpread().gini(),
            outcome.budget().wage(),
            outcome.capital() / economy.capital(economy.risklessRate()) - 1,
            outcome.assets(),
            outcome.consumption(),
            outcome.consumptionVariation(),
            outcome.housingShare(),
            outcome.medianHousingShare(),
            outcome.borrowerShare(),
            outcome.adjusterShare(),
            status,
            outcome.consumptionGrowthSd());
  }

  private static void writeDiagnostics(ModelRun run, Solution solution) {
    PartialEquilibrium fine = solution.outcome();
    run.diagnostic("market_residual", fine.excessSupply(), "assets over capital, less one");
    run.diagnostic(
        "goods_residual", fine.goodsResidual(), "uses less sources of goods, over output");
    run.diagnostic(
        "bellman_residual", fine.bellmanResidual(), "households' mean, as a share of consumption");
    run.diagnostic(
        "distribution_residual",
        fine.distribution().residual(),
        "mass that still moves in a period");
    run.diagnostic("mass_at_limit", fine.massAtLimit(), "households at the borrowing limit");
    run.diagnostic(
        "mass_at_top_assets", fine.massAtTopAssets(), "households at the last asset point");
    run.diagnostic(
        "mass_in_smallest_house",
        fine.massInSmallestHouse(),
        "households at the first housing point");
    run.diagnostic(
        "mass_in_largest_house", fine.massInLargestHouse(), "households at the last housing point");
    solution.coarser().ifPresent(coarse -> writeRefinement(run, coarse, fine));
    run.diagnostic("asset_points", fine.mesh().slack.length, "grid points for assets");
    run.diagnostic("housing_points", fine.mesh().housing.length, "grid points for housing");
    run.diagnostic("rates_tried", solution.ratesTried(), "interest rates tried on the last grid");
    run.diagnostic("bellman_steps", fine.choices().steps(), "Bellman steps at the chosen rate");
    run.diagnostic(
        "mean_level",
        fine.economy().income().mean(),
        "mean endowment; the firm's labor is taken as 1");
  }

  private static void writeRefinement(
      ModelRun run, PartialEquilibrium coarse, PartialEquilibrium fine) {
    String meaning = "change when both grids were last doubled";
    run.diagnostic("finer_grid_capital", fine.capital() - coarse.capital(), meaning);
    run.diagnostic("finer_grid_housing", fine.housing() - coarse.housing(), meaning);
    run.diagnostic(
        "finer_grid_gini_wealth",
        fine.wealthSpread().gini() - coarse.wealthSpread().gini(),
        meaning);
  }
}
