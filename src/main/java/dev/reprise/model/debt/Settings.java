package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** The sizes of the non-linear model's grids. */
record Settings(int policyPoints, int histogramPoints) {
  static final List<Param> PARAMS =
      List.of(
          Param.integer("policy_points", "the size of the grid for choices").orElse(300),
          Param.integer("histogram_points", "the size of the grid for the distribution")
              .orElse(2000));

  static Settings of(Params params) {
    return new Settings(
        Checked.integer(params, "policy_points", 20, 5000),
        Checked.integer(params, "histogram_points", 100, 50_000));
  }
}
