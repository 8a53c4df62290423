package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.numerics.Vectors;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Every agent's path in the linear economy, for agents and shocks that the user gives. */
public final class LinearModel implements Model {
  private static final double BALANCE_TOLERANCE = 1e-6;

  @Override
  public ModelSpec spec() {
    return ModelSpec.named("debt.linear", "The linear economy's path for given agents and shocks")
        .with(Economy.PARAMS)
        .with(Aggregates.PARAMS)
        .with(Aggregates.RHO_Z)
        .input("agents", "the steady state before any shock", "agent", "patient", "income", "debt")
        .input("drivers", "the aggregate shocks' paths", "year", "log_income", "ltv_change")
        .optionalInput(
            "shocks", "innovations to log income, zero if absent", "year", "agent", "shock")
        .mainTable(
            "Each agent in each year",
            Column.integer("year"),
            Column.integer("agent"),
            Column.bool("patient"),
            Column.number("income"),
            Column.number("consumption"),
            Column.number("housing"),
            Column.number("debt"))
        .table(
            "totals",
            "The economy in each year",
            Column.integer("year"),
            Column.number("gross_rate"),
            Column.number("debt_to_income"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    Economy economy = Economy.of(params);
    Years years = new Years(run, "drivers");
    long[] ids = run.input("agents").integers("agent");
    years.requireRoomFor(ids.length);
    Population people = population(economy, run.input("agents"), ids);
    Aggregates aggregates =
        Aggregates.of(params, years.numbers("log_income"), years.numbers("ltv_change"));
    Simulation path = Simulation.of(economy, people, aggregates, List.of(history(run, years, ids)));
    double[][] c = path.consumption();
    double[][] h = path.housing();
    for (int t = 0; t < years.count(); t++) {
      double[] y = path.income(t);
      double[] b = path.debt(t);
      for (int i = 0; i < ids.length; i++) {
        run.main().row(years.year(t), ids[i], people.patient()[i], y[i], c[t][i], h[t][i], b[i]);
      }
      run.table("totals").row(years.year(t), path.rate(t), Simulation.gross(b) / Vectors.sum(y));
    }
    run.diagnostic(
        "market_residual",
        path.deviations().residual(),
        "The largest first-order excess demand for bonds, over income");
    path.checkConstraint(run);
  }

  private static Population population(Economy economy, Table agents, long[] ids) {
    double[] income = agents.numbers("income");
    double[] debt = agents.numbersOrNaN("debt");
    boolean[] patient = new boolean[ids.length];
    for (int i = 0; i < ids.length; i++) {
      if (!(agents.value(i, "patient") instanceof Boolean flag)
          || income[i] <= 0
          || (flag && !Double.isFinite(debt[i]))) {
        throw new StageException(
            "In 'agents', agent "
                + ids[i]
                + " needs true or false under patient, a positive income and, if patient, a debt.");
      }
      patient[i] = flag;
    }
    Population people = Population.of(economy, patient, income, debt);
    if (people.among(true, income).length == 0) {
      throw new StageException("'agents' needs a patient agent, to lend to the others.");
    }
    OptionalInt insolvent = people.insolvent();
    if (insolvent.isPresent()) {
      throw new StageException(
          "In 'agents', the interest on the debt of agent "
              + ids[insolvent.getAsInt()]
              + " takes all of that agent's income. Lower the debt.");
    }
    if (Math.abs(Vectors.sum(people.debt())) > BALANCE_TOLERANCE * Vectors.sum(income)) {
      throw new StageException(
          "In 'agents', debts must sum to zero. Collateral makes impatient agents owe "
              + Vectors.sum(people.among(false, people.debt()))
              + ", so patient agents' debts must sum to minus that, not to "
              + Vectors.sum(people.among(true, debt))
              + ".");
    }
    return people;
  }

  private static IncomeShocks.History history(ModelRun run, Years years, long[] ids) {
    Map<Long, Integer> indexOf = new HashMap<>();
    for (int i = 0; i < ids.length; i++) {
      if (indexOf.put(ids[i], i) != null) {
        throw new StageException("'agents' lists agent " + ids[i] + " twice. Drop one row.");
      }
    }
    double[][] logZ = new double[years.count()][ids.length];
    run.optionalInput("shocks").ifPresent(shocks -> readShocks(shocks, years, indexOf, logZ));
    double rho = Checked.number(run.params(), "rho_z", -1, 1);
    for (int t = 1; t < logZ.length; t++) {
      Vectors.addScaled(logZ[t], rho, logZ[t - 1]);
    }
    return new IncomeShocks.History(rho, logZ);
  }

  private static void readShocks(
      Table shocks, Years years, Map<Long, Integer> indexOf, double[][] innovations) {
    long[] year = shocks.integers("year");
    long[] agent = shocks.integers("agent");
    double[] shock = shocks.numbers("shock");
    boolean[][] seen = new boolean[years.count()][indexOf.size()];
    for (int row = 0; row < shock.length; row++) {
      long t = year[row] - years.year(0);
      Integer i = indexOf.get(agent[row]);
      if (i == null || t < 0 || t >= years.count() || seen[(int) t][i]) {
        throw new StageException(
            "In 'shocks', the row for agent "
                + agent[row]
                + " in "
                + year[row]
                + " is repeated, or its agent or year is not in 'agents' or 'drivers'. Drop it.");
      }
      seen[(int) t][i] = true;
      innovations[(int) t][i] = shock[row];
    }
  }
}
