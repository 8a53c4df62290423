package dev.reprise.model.household;

import dev.reprise.model.Checked;
import dev.reprise.model.IncomeChain;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import java.util.Arrays;
import java.util.Locale;

/** Aiyagari (1994): the households' assets are the capital of a competitive firm. */
public final class EquilibriumModel implements Model {
  /** At the default tolerance, doubling the grid may move r by 0.001 percentage points. */
  private static final double UNIT_OF_R = 0.03;

  /** With r this close to the rate of time preference, no grid is fine enough. */
  private static final double UNRESOLVED = 3e-7;

  private static final double CLEARED = 1e-4;

  @Override
  public ModelSpec spec() {
    return Tables.declare(
        Problem.spec("household.equilibrium", "The stationary equilibrium of Aiyagari (1994)")
            .with(
                Param.number("theta", "capital's share of output"),
                Param.number("delta", "the rate of depreciation"))
            .mainTable(
                "Prices and aggregates",
                Column.number("r"),
                Column.number("wage"),
                Column.number("capital"),
                Column.number("output"),
                Column.number("saving_rate"),
                Column.number("gini_wealth")));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    Problem problem = Problem.of(run);
    Checked.between(params, "beta", 0, 1);
    double delta = Checked.number(params, "delta", 0, 1);
    CapitalMarket market =
        new CapitalMarket(
            problem,
            Checked.between(params, "theta", 0, 1),
            delta,
            Checked.notNegative(params, "debt_limit"));
    Settings settings = Settings.of(params);
    StationarySolver solver = new StationarySolver(problem);
    boolean risky = IncomeChain.hasRisk(problem.chain());
    StationarySolver.Refined refined =
        risky
            ? solver.refine(settings, () -> market.clear(solver), (a, b) -> change(a, b, market))
            : new StationarySolver.Refined(withoutRisk(problem, market), 0);
    Solution solution = refined.solution();
    double r = solution.prices().r();
    double capital = market.capital(r);
    double output = market.output(r);
    boolean unresolved = risky && market.gap(solution) < UNRESOLVED;
    double gini = unresolved ? Double.NaN : solution.gini();
    run.main().row(r, solution.prices().wage(), capital, output, delta * capital / output, gini);
    if (unresolved) {
      run.diagnostic(
          "unresolved_gap",
          market.gap(solution),
          "r is this close to 1/beta - 1: risk is too small for a grid to give the distribution");
      return;
    }
    double excess = solution.assets() / capital - 1;
    if (!(Math.abs(excess) < CLEARED)) {
      throw new StageException(
          String.format(
              Locale.ROOT,
              "No interest rate clears the market: at r = %.8f, assets are %.4f times capital."
                  + " Check the parameters and the income chain.",
              r,
              1 + excess));
    }
    Tables.write(problem, refined, run);
    run.diagnostic("excess_assets", excess, "The households' assets over capital, less 1");
    run.diagnostic("constrained", solution.constrained(), "The share that chooses the limit");
    run.diagnostic("mpc", solution.mpc(), "The mean slope of consumption in cash");
  }

  /**
   * The gap counts as well as r. With very little risk, the grid's own noise spreads wealth: the
   * Gini index then looks settled, while the gap halves with each doubling.
   */
  private static double change(Solution coarse, Solution fine, CapitalMarket market) {
    if (market.gap(fine) < UNRESOLVED) {
      return 0;
    }
    double moved = Math.abs(fine.prices().r() - coarse.prices().r());
    return Math.max(
        moved / Math.min(UNIT_OF_R, 100 * market.gap(fine)),
        Math.abs(fine.gini() - coarse.gini()) / Math.max(1, fine.gini()) / 3);
  }

  /**
   * Without risk beta (1 + r) = 1, and everyone keeps what they have. Any distribution with the
   * right mean is then an equilibrium; this is the equal one.
   */
  private static Solution withoutRisk(Problem problem, CapitalMarket market) {
    Prices prices = market.prices(market.timePreference());
    Household household = prices.household(problem);
    double held = (market.capital(prices.r()) + prices.limit()) / prices.income();
    double[] grid = {0, held, 2 * held};
    double[] shares = problem.chain().stationary();
    double[][] cash = new double[shares.length][];
    double[][] mass = new double[shares.length][];
    Arrays.setAll(cash, s -> household.cash(s, grid));
    Arrays.setAll(mass, s -> new double[] {0, shares[s], 0});
    return new Solution(prices, household, new Policy(grid, cash), mass);
  }
}
