package dev.reprise.model.household;

import dev.reprise.model.Checked;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** How finely the stationary models are solved. */
record Settings(int points, double tolerance) {
  static final List<Param> PARAMS =
      List.of(
          Param.integer("points", "the fewest points of the asset grid").orElse(500),
          Param.number("tolerance", "the grid is doubled until that changes results by less")
              .orElse(3e-4));

  static Settings of(Params params) {
    return new Settings(
        Checked.integer(params, "points", 20, 100_000), Checked.upToOne(params, "tolerance"));
  }
}
