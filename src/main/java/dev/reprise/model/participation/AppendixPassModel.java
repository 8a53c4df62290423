package dev.reprise.model.participation;

import dev.reprise.model.participation.AppendixAlgorithm.Pass;
import dev.reprise.numerics.ConvergenceException;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;

/** A cross-check: one pass of the appendix's algorithm should leave a true equilibrium in place. */
public final class AppendixPassModel implements Model {
  @Override
  public ModelSpec spec() {
    return ModelSpec.named(
            "participation.appendix_pass",
            "How far one pass of the appendix's algorithm moves the time-iteration solution")
        .with(Economy.PARAMS)
        .with(Settings.PARAMS)
        .with(AppendixSettings.PARAMS)
        .mainTable(
            "One row: the largest moves on the grid, and the shape of the value functions",
            Column.number("capital_gap"),
            Column.number("bonds_gap"),
            Column.number("price_gap"),
            Column.number("value_nonlinearity"),
            Column.number("loss_without_bonds"),
            Column.text("status"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    Economy economy = Economy.of(params);
    Settings settings = Settings.of(params);
    AppendixSettings sizes = AppendixSettings.of(params);
    Equilibrium solution = Solver.solve(run, economy, Solver.TIME_ITERATION);
    try {
      var algorithm = new AppendixAlgorithm(economy, settings, sizes, run);
      AggregateLaws laws = algorithm.lawsOf(solution);
      algorithm.guessValuesFrom(solution);
      Pass pass = algorithm.pass(laws);
      run.diagnostic("value_rounds", pass.rounds(), "maximisations, each with 20 Howard steps");
      run.main()
          .row(
              pass.capitalGap(),
              pass.bondGap(),
              pass.priceGap(),
              algorithm.nonlinearity(),
              algorithm.lossWithoutBonds(laws),
              "ok");
    } catch (ConvergenceException | StageException failure) {
      run.main().row(null, null, null, null, null, failure.getMessage());
    }
  }
}
