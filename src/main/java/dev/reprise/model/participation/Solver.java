package dev.reprise.model.participation;

import dev.reprise.model.Checked;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** Solves a run's economy by the method that it asks for, and records how accurate that is. */
final class Solver {
  static final String TIME_ITERATION = "time_iteration";
  private static final String APPENDIX = "appendix";

  static final List<Param> PARAMS =
      List.of(
          Param.text("method", "the algorithm", TIME_ITERATION, APPENDIX).orElse(TIME_ITERATION),
          Param.number("damping", "the share of each update that the appendix's algorithm applies")
              .orElse(0.3),
          Param.integer("max_passes", "the most passes of the appendix's algorithm").orElse(300));

  private Solver() {}

  static Equilibrium solve(ModelRun run, Economy economy, String method) {
    Solution solution = dispatch(run, economy, method);
    Equilibrium equilibrium = solution.equilibrium();
    EulerErrors errors = EulerErrors.offGrid(equilibrium);
    run.diagnostic("iterations", solution.iterations(), "steps back in time, or passes");
    run.diagnostic("residual", solution.residual(), "the largest change in the last of them");
    run.diagnostic("euler_error_mean", errors.mean(), "off the grid, as a share of consumption");
    run.diagnostic("euler_error_max", errors.max(), "the largest of those errors");
    run.diagnostic("steady_capital", economy.steadyCapital(), "capital without shocks");
    run.diagnostic("min_capital", equilibrium.minCapital(), "the bottom of the grid");
    run.diagnostic("max_capital", equilibrium.maxCapital(), "the top of the grid");
    run.diagnostic("min_bonds", economy.minBonds(), "bonds at the non-stockholders' limit");
    run.diagnostic("max_bonds", economy.maxBonds(), "bonds at the stockholders' limit");
    return equilibrium;
  }

  private static Solution dispatch(ModelRun run, Economy economy, String method) {
    Params params = run.params();
    Settings settings = Settings.of(params);
    if (method.equals(APPENDIX)) {
      double damping = Checked.upToOne(params, "damping");
      int maxPasses = Checked.integer(params, "max_passes", 1, 100_000);
      return new AppendixAlgorithm(economy, settings, AppendixSettings.of(params), run)
          .solve(damping, maxPasses);
    }
    return economy.isRepresentative()
        ? RepresentativeAgent.solve(economy, settings)
        : TimeIteration.solve(economy, settings);
  }
}
