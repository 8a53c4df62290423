package dev.reprise.model.participation;

import dev.reprise.model.Checked;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** The grids and the stopping rule. The appendix's algorithm has grids of its own. */
record Settings(
    int capitalPoints, int bondPoints, double capitalRange, double tolerance, int maxIterations) {
  static final List<Param> PARAMS =
      List.of(
          Param.number("capital_range", "the least reach of the grid, over steady-state capital")
              .orElse(0.25),
          Param.integer("capital_points", "grid points for capital in that range").orElse(12),
          Param.integer("bond_points", "grid points for bonds").orElse(80),
          Param.number("tolerance", "the last change in log consumption and value").orElse(1e-9),
          Param.integer("max_iterations", "the most steps of time iteration").orElse(5000));

  private static final int MAX_NODES = 100_000;

  static Settings of(Params params) {
    int capitals = Checked.integer(params, "capital_points", 4, 200);
    return new Settings(
        capitals,
        Checked.integer(params, "bond_points", 4, MAX_NODES / capitals),
        Checked.between(params, "capital_range", 0, 1),
        Checked.positive(params, "tolerance"),
        Checked.integer(params, "max_iterations", 1, 1_000_000));
  }
}
