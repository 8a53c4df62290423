package dev.reprise.model.euler;

import dev.reprise.model.Checked;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.List;

/** Panels from the life-cycle model, ready for {@code euler.estimate}. */
public final class SimulateModel implements Model {
  private static final long MAX_ROWS = 5_000_000;

  @Override
  public ModelSpec spec() {
    return ModelSpec.named("euler.simulate", "Noisy consumption panels from a life-cycle model")
        .with(Economy.PARAMS)
        .with(Settings.PARAMS)
        .with(Simulation.PARAMS)
        .with(
            Param.integer("years", "the length of a panel, taken from the middle of life"),
            Param.number("nu", "the variance of log measurement error"),
            Param.numbers("policy_cash", "cash over permanent income at which to tabulate the rule")
                .orElse(List.of(1, 2, 4)))
        .mainTable(
            "The panels; year is the period of life, and cash is over permanent income",
            Column.integer("sample"),
            Column.integer("household"),
            Column.integer("year"),
            Column.number("consumption"),
            Column.number("real_rate"),
            Column.number("true_consumption"),
            Column.number("cash"))
        .table(
            "policy",
            "The consumption rule, in ratios to permanent income; null below the borrowing limit",
            Column.integer("year"),
            Column.number("real_rate"),
            Column.number("cash"),
            Column.number("consumption"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    double nu = Checked.number(params, "nu", 0, 10);
    Solution solution = new Solver(Economy.of(params), Settings.of(params)).solve();
    int years = Checked.integer(params, "years", 1, solution.economy().periods());
    Simulation simulation = new Simulation(solution, params);
    params.require(
        "replications",
        (long) simulation.replications() * simulation.households() * years <= MAX_ROWS,
        "such that the panels have at most " + MAX_ROWS + " rows in all");
    Accuracy.record(run, solution, simulation);
    for (int replication = 0; replication < simulation.replications(); replication++) {
      List<Simulation.Life> lives = simulation.lives(replication, years);
      Panel panel = simulation.observe(lives, years, nu);
      for (int row = 0; row < panel.year().length; row++) {
        Simulation.Life life = lives.get(row / years);
        int t = (int) panel.year()[row] - 1;
        run.main()
            .row(
                replication + 1,
                panel.household()[row],
                panel.year()[row],
                Math.exp(panel.logConsumption()[row]),
                panel.rate()[row],
                Math.exp(life.logConsumption()[t]),
                life.cash()[t]);
      }
    }
    tabulate(solution, params.numbers("policy_cash"), run.table("policy"));
  }

  private static void tabulate(Solution solution, double[] cash, Table.Builder policy) {
    Economy economy = solution.economy();
    for (int t = 0; t < economy.periods(); t++) {
      for (int state = 0; state < economy.rates().size(); state++) {
        ConsumptionRule rule = solution.rule(t, state);
        for (double x : cash) {
          policy.row(
              t + 1, economy.rates().level(state), x, x < rule.cash()[0] ? Double.NaN : rule.at(x));
        }
      }
    }
  }
}
