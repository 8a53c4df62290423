package dev.reprise.model.household;

import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.table.Column;

/** The policy, distribution and diagnostics that both stationary models write. */
final class Tables {
  private Tables() {}

  static ModelSpec declare(ModelSpec spec) {
    return spec.with(Param.number("debt_limit", "the most that a household may borrow; 0 for none"))
        .with(Settings.PARAMS)
        .table(
            "policy",
            "The choices in each income state, by the assets with which a period starts",
            Column.integer("state"),
            Column.number("level"),
            Column.number("assets"),
            Column.number("cash"),
            Column.number("consumption"),
            Column.number("next_assets"))
        .table(
            "distribution",
            "The share of households at each row of the policy",
            Column.integer("state"),
            Column.number("assets"),
            Column.number("share"));
  }

  static void write(Problem problem, StationarySolver.Refined refined, ModelRun run) {
    Solution solution = refined.solution();
    Prices prices = solution.prices();
    double[] grid = solution.grid();
    double[][] saving = solution.household().saving(solution.policy(), grid);
    double[][] consumption = solution.household().consumption(solution.policy(), grid);
    for (int s = 0; s < saving.length; s++) {
      Object state = problem.states().get(s);
      for (int k = 0; k < grid.length; k++) {
        double assets = prices.assets(grid[k]);
        double spent = prices.income() * consumption[s][k];
        double kept = prices.assets(saving[s][k]);
        run.table("policy").row(state, problem.chain().level(s), assets, spent + kept, spent, kept);
        run.table("distribution").row(state, assets, solution.mass()[s][k]);
      }
    }
    run.diagnostic("points", grid.length, "Points of the asset grid");
    run.diagnostic("grid_change", refined.change(), "What the last doubling of the grid changed");
    run.diagnostic(
        "euler_error", solution.eulerError(), "Mean relative error of consumption between points");
    run.diagnostic("share_at_top", solution.atTop(), "Households at the grid's last point");
    run.diagnostic(
        "effective_debt_limit", prices.limit(), "The lesser of debt_limit and the natural limit");
  }
}
