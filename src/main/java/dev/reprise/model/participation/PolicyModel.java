package dev.reprise.model.participation;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Locale;

/** The laws of motion and the bond price at given states. */
public final class PolicyModel implements Model {
  /** A limit typed to six digits may lie this far outside the true one. */
  private static final double ROUNDING = 1e-5;

  @Override
  public ModelSpec spec() {
    return ModelSpec.named(
            "participation.policy", "The limited-participation equilibrium at given states")
        .with(Economy.PARAMS)
        .with(Settings.PARAMS)
        .with(AppendixSettings.PARAMS)
        .with(Solver.PARAMS)
        .input("states", "Capital, the non-stockholders' bonds, and z", "capital", "bonds", "z")
        .mainTable(
            "One row a state; consumption is per person",
            Column.number("capital"),
            Column.number("bonds"),
            Column.integer("z"),
            Column.number("next_capital"),
            Column.number("next_bonds"),
            Column.number("bond_price"),
            Column.number("stockholder_consumption"),
            Column.number("other_consumption"));
  }

  @Override
  public void solve(ModelRun run) {
    Economy economy = Economy.of(run.params());
    Table states = run.input("states");
    double[] capital = states.numbers("capital");
    double[] bonds = states.numbers("bonds");
    long[] z = states.integers("z");
    for (int row = 0; row < z.length; row++) {
      if (z[row] != 0 && z[row] != 1) {
        throw badState(row, "z is %d, but must be 0 (low productivity) or 1 (high).", z[row]);
      }
      if (Math.abs(economy.withinLimits(bonds[row]) - bonds[row])
          > ROUNDING * Math.abs(bonds[row])) {
        throw badState(
            row,
            "bonds of %s lie outside the borrowing limits, %.6g to %.6g. Correct the state, or"
                + " change limit_other, limit_stockholder or participation.",
            bonds[row],
            economy.minBonds(),
            economy.maxBonds());
      }
    }
    Equilibrium equilibrium = Solver.solve(run, economy, run.params().text("method"));
    for (int row = 0; row < z.length; row++) {
      if (capital[row] < equilibrium.minCapital() || capital[row] > equilibrium.maxCapital()) {
        throw badState(
            row,
            "capital of %s lies outside the limits of the grid, %.6g to %.6g. Correct the state,"
                + " or raise capital_range.",
            capital[row],
            equilibrium.minCapital(),
            equilibrium.maxCapital());
      }
      Allocation now = equilibrium.at(capital[row], economy.withinLimits(bonds[row]), (int) z[row]);
      run.main()
          .row(
              capital[row],
              bonds[row],
              z[row],
              now.nextCapital(),
              now.nextBonds(),
              now.bondPrice(),
              Math.exp(now.logStockholderConsumption()),
              Math.exp(now.logOtherConsumption()));
    }
  }

  private static StageException badState(int row, String problem, Object... values) {
    return new StageException(
        "Row " + (row + 1) + " of 'states': " + String.format(Locale.ROOT, problem, values));
  }
}
