package dev.reprise.model.household;

import dev.reprise.model.Checked;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Inequality;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import java.util.List;

/** Households that age, cannot borrow and leave nothing behind. */
public final class LifeCycleModel implements Model {
  private static final long MOST_CELLS = 20_000_000;

  @Override
  public ModelSpec spec() {
    return Problem.spec("household.life_cycle", "Saving over the life cycle, under income risk")
        .with(
            Param.number("r", "the net interest rate"),
            Param.integer("points", "the points of the asset grid").orElse(900),
            Param.integer("table_points", "how many of them the policy and distribution show")
                .orElse(30))
        .input("profile", "one row for each age", AgeProfile.COLUMNS.toArray(String[]::new))
        .mainTable(
            "Survivors at each age, with the assets that they choose then",
            Column.integer("age"),
            Column.number("mean_assets"),
            Column.number("median_assets"),
            Column.number("mean_consumption"),
            Column.number("median_income"))
        .table(
            "policy",
            "The choices at each age and income state, by the assets with which the age starts",
            Column.integer("age"),
            Column.integer("state"),
            Column.number("assets"),
            Column.number("cash"),
            Column.number("consumption"),
            Column.number("next_assets"))
        .table(
            "distribution",
            "The share of each age's survivors, by income state and the assets that they choose",
            Column.integer("age"),
            Column.integer("state"),
            Column.number("assets"),
            Column.number("share"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    Problem problem = Problem.of(run);
    AgeProfile profile = AgeProfile.of(run.input("profile"));
    double r = params.number("r");
    params.require("r", r > -1, "above -1");
    int most = (int) (MOST_CELLS / profile.count() / problem.chain().size());
    int points = Checked.integer(params, "points", 20, most);
    int shown = Math.min(points, Checked.integer(params, "table_points", 2, most / 10));

    LifeCycle life = LifeCycle.solve(problem, profile, r, points);
    double[] assets = life.meanAssets();
    double[] consumption = life.meanConsumption();
    for (int t = 0; t < profile.count(); t++) {
      Inequality income =
          Inequality.of(profile.income(t, problem.chain()), problem.chain().stationary());
      double median = life.unit() * life.cohorts().get(t).medianAssets();
      run.main().row(profile.ages()[t], assets[t], median, consumption[t], income.quantile(0.5));
      writeAge(life, t, profile.ages()[t], problem.states(), shown, run);
    }
    double[] coarse = LifeCycle.solve(problem, profile, r, points / 4).meanAssets();
    run.diagnostic("points", points, "Points of the asset grid");
    run.diagnostic(
        "grid_change",
        Vectors.totalDistance(assets, coarse) / (Vectors.sum(assets) + 1e-9 * life.unit()),
        "The relative change in mean assets, over all ages, from a grid of a quarter the size");
  }

  private static void writeAge(
      LifeCycle life, int t, long age, List<Object> states, int shown, ModelRun run) {
    Policy policy = life.policies().get(t);
    Household household = life.households().get(t);
    Cohort cohort = life.cohorts().get(t);
    int last = policy.grid().length - 1;
    double[] grid = Vectors.of(shown, k -> policy.grid()[(int) ((long) k * last / (shown - 1))]);
    double[][] saving = household.saving(policy, grid);
    Lottery onGrid = Lottery.of(grid, cohort.assets());
    double unit = life.unit();
    for (int s = 0; s < states.size(); s++) {
      double[] cash = household.cash(s, grid);
      double[] shares = onGrid.apply(cohort.mass()[s]);
      for (int k = 0; k < shown; k++) {
        double kept = unit * saving[s][k];
        run.table("policy")
            .row(age, states.get(s), unit * grid[k], unit * cash[k], unit * cash[k] - kept, kept);
        if (shares[k] > 0) {
          run.table("distribution").row(age, states.get(s), unit * grid[k], shares[k]);
        }
      }
    }
  }
}
