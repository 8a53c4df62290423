package dev.reprise.model.household;

import dev.reprise.model.Checked;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;

/** Households that live for ever and face given prices (Bewley, Huggett). */
public final class StationaryModel implements Model {
  @Override
  public ModelSpec spec() {
    return Tables.declare(
        Problem.spec("household.stationary", "Saving under income risk, at given prices")
            .with(
                Param.number("r", "the net interest rate"),
                Param.number("wage", "labour income at a level of 1"))
            .mainTable(
                "Means over the stationary distribution",
                Column.number("assets"),
                Column.number("consumption"),
                Column.number("income"),
                Column.number("gini_wealth"),
                Column.number("constrained"),
                Column.number("mpc")));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    Problem problem = Problem.of(run);
    double r = params.number("r");
    params.require("r", r > -1, "above -1");
    if (!(problem.beta() * (1 + r) < 1)) {
      throw new StageException(
          "beta (1 + r) is "
              + (float) (problem.beta() * (1 + r))
              + ", and assets settle only if it is below 1. Lower beta or r.");
    }
    Prices prices =
        Prices.of(
            problem,
            r,
            Checked.positive(params, "wage"),
            Checked.notNegative(params, "debt_limit"));
    StationarySolver solver = new StationarySolver(problem);
    StationarySolver.Refined refined =
        solver.refine(Settings.of(params), () -> solver.at(prices), StationaryModel::change);
    Solution solution = refined.solution();
    run.main()
        .row(
            solution.assets(),
            solution.consumption(),
            prices.income(),
            solution.gini(),
            solution.constrained(),
            solution.mpc());
    Tables.write(problem, refined, run);
  }

  /** The relative change in mean assets, whose scale debts cannot cancel, or in the mean MPC. */
  private static double change(Solution coarse, Solution fine) {
    Prices prices = fine.prices();
    double scale =
        Math.max(Math.abs(fine.assets()), (fine.assets() + prices.limit()) / 10)
            + 1e-5 * prices.income();
    return Math.max(
        Math.abs(fine.assets() - coarse.assets()) / scale, Math.abs(fine.mpc() - coarse.mpc()));
  }
}
