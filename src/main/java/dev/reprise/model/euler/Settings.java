package dev.reprise.model.euler;

import dev.reprise.model.Checked;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** The reach and the accuracy of the life-cycle problem's grids. */
record Settings(double assetMax, double tolerance) {
  static final List<Param> PARAMS =
      List.of(
          Param.number("asset_max", "the top of the grid, in years of income").orElse(100),
          Param.number("tolerance", "the relative error at which the grid is split").orElse(1e-4));

  static Settings of(Params params) {
    double tolerance = params.number("tolerance");
    params.require("tolerance", tolerance >= 1e-8, "at least 1e-8");
    return new Settings(Checked.number(params, "asset_max", 1, 1_000_000), tolerance);
  }
}
