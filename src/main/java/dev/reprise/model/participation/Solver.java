package dev.reprise.model.participation;

import dev.reprise.model.participation.Equilibrium.Solved;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.Params;

/** Solves a run's economy by the method that it asks for, and records how accurate that is. */
final class Solver {
  private Solver() {}

  static Equilibrium solve(ModelRun run, Economy economy, String method) {
    Solved solved = dispatch(run, economy, method);
    Equilibrium equilibrium = solved.equilibrium();
    EulerErrors errors = EulerErrors.offGrid(equilibrium);
    run.diagnostic("iterations", solved.iterations(), "steps back in time, or passes");
    run.diagnostic("residual", solved.residual(), "the largest change in the last of them");
    run.diagnostic("euler_error_mean", errors.mean(), "off the grid, as a share of consumption");
    run.diagnostic("euler_error_max", errors.max(), "the largest of those errors");
    run.diagnostic("steady_capital", economy.steadyCapital(), "capital without shocks");
    run.diagnostic("min_capital", equilibrium.minCapital(), "the bottom of the grid");
    run.diagnostic("max_capital", equilibrium.maxCapital(), "the top of the grid");
    run.diagnostic("min_bonds", economy.minBonds(), "bonds at the non-stockholders' limit");
    run.diagnostic("max_bonds", economy.maxBonds(), "bonds at the stockholders' limit");
    return equilibrium;
  }

  private static Solved dispatch(ModelRun run, Economy economy, String method) {
    Params params = run.params();
    Settings settings = Parameters.settings(params);
    if (method.equals(Parameters.APPENDIX)) {
      double damping = params.number("damping");
      params.require("damping", damping > 0 && damping <= 1, "above 0, at most 1");
      int maxPasses = Parameters.whole(params, "max_passes", 1, 100_000);
      return new AppendixAlgorithm(economy, settings, Parameters.appendixSizes(params), run)
          .solve(damping, maxPasses);
    }
    return economy.isRepresentative()
        ? RepresentativeAgent.solve(economy, settings)
        : TimeIteration.solve(economy, settings);
  }
}
