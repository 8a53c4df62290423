package dev.reprise.model.participation;

import dev.reprise.model.Checked;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** The grids of the appendix's algorithm, by default of the sizes that it prints. */
record AppendixSettings(int wealthPoints, int capitalPoints, int bondPoints) {
  static final List<Param> PARAMS =
      List.of(
          Param.integer("appendix_wealth_points", "the appendix's grid points for own wealth")
              .orElse(80),
          Param.integer("appendix_capital_points", "its grid points for capital").orElse(8),
          Param.integer("appendix_bond_points", "its grid points for bonds").orElse(30));

  private static final int MAX_NODES = 1_000_000;

  static AppendixSettings of(Params params) {
    int capitals = Checked.integer(params, "appendix_capital_points", 4, 100);
    int bonds = Checked.integer(params, "appendix_bond_points", 4, 500);
    int wealth =
        Checked.integer(params, "appendix_wealth_points", 10, MAX_NODES / (capitals * bonds));
    return new AppendixSettings(wealth, capitals, bonds);
  }
}
