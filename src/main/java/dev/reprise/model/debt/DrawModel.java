package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import java.util.List;
import java.util.random.RandomGenerator;

/** The agents and shocks of one replication, as tables that {@link LinearModel} can read. */
public final class DrawModel implements Model {
  static final Param SEED = Param.integer("seed", "the seed of the random draws").orElse(1);

  @Override
  public ModelSpec spec() {
    return ModelSpec.named("debt.draw", "One draw of agents and of their income shocks")
        .with(Economy.PARAMS)
        .with(InitialDistribution.PARAMS)
        .with(Aggregates.RHO_Z, SEED)
        .input("drivers", "earnings inequality in each year", "year", "sd_log_earnings")
        .mainTable(
            "Each agent in the first year",
            Column.integer("agent"),
            Column.bool("patient"),
            Column.number("income"),
            Column.number("debt"),
            Column.number("consumption"),
            Column.number("housing"))
        .table(
            "shocks",
            "The innovations to log income",
            Column.integer("year"),
            Column.integer("agent"),
            Column.number("shock"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    InitialDistribution initial = InitialDistribution.of(params);
    double rho = Checked.number(params, "rho_z", -1, 1);
    Years years = new Years(run, "drivers");
    years.requireRoomFor(initial.agents());
    double[] sd = years.positiveNumbers("sd_log_earnings");
    RandomGenerator random = Seeds.stream(params.integer("seed"), 0);
    Population people = initial.draw(Economy.of(params), sd[0], random);
    List<IncomeShocks.Component> single = List.of(new IncomeShocks.Component(rho, 1));
    double[][] logZ = IncomeShocks.draw(people.income(), sd, single, random).get(0).logZ();
    for (int i = 0; i < people.size(); i++) {
      run.main()
          .row(
              i + 1,
              people.patient()[i],
              people.income()[i],
              people.debt()[i],
              people.consumption()[i],
              people.housing()[i]);
    }
    for (int t = 1; t < years.count(); t++) {
      for (int i = 0; i < people.size(); i++) {
        run.table("shocks").row(years.year(t), i + 1, logZ[t][i] - rho * logZ[t - 1][i]);
      }
    }
    run.diagnostic(
        "net_debt",
        Vectors.sum(people.debt()) / Vectors.sum(people.income()),
        "The sum of all debts and loans in the first year, over income");
  }
}
