package dev.reprise.model.durables;

import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How to solve.
 *
 * @param tolerance for the households' assets over the firm's capital, less one
 * @param fixedRate a rate to hold, leaving the market uncleared
 */
record Settings(Mesh.Size size, double tolerance, OptionalDouble fixedRate) {
  static final List<Param> PARAMS =
      List.of(
          Param.integer(
                  "asset_points",
                  "grid points for assets: 200, 300 with borrowing, or 2000 if alpha is 1")
              .optional(),
          Param.integer(
                  "housing_points",
                  "grid points for housing: 60, or 120 if it depreciates or costs under 1% to change")
              .optional(),
          Param.number(
                  "tolerance", "for assets over capital, less one: 1e-4, or 1e-6 if alpha is 1")
              .optional());

  /** About 300 bytes are needed for each. */
  private static final long MAX_STATES_AND_CELLS = 2_000_000;

  static Settings of(Params params, Economy economy, OptionalDouble fixedRate) {
    double usual = economy.hasHousing() ? 1e-4 : 1e-6;
    double tolerance = params.has("tolerance") ? params.number("tolerance") : usual;
    params.require("tolerance", tolerance >= 1e-7 && tolerance <= 0.01, "from 1e-7 to 0.01");
    // These households leave the grid's houses every period, so its spacing matters more.
    boolean restless = economy.housingDelta() > 0 || economy.buyCost() + economy.sellCost() < 0.01;
    int withHousing = economy.borrowing() == Borrowing.NONE ? 200 : 300;
    int assets = points(params, "asset_points", 40, economy.hasHousing() ? withHousing : 2000);
    int housing = points(params, "housing_points", 12, restless ? 120 : 60);
    long size = (long) economy.income().size() * assets * (economy.hasHousing() ? housing : 1);
    if (size > MAX_STATES_AND_CELLS) {
      throw new StageException(
          "Income states x asset_points x housing_points is "
              + size
              + ", above the limit of "
              + MAX_STATES_AND_CELLS
              + ". Lower one of them.");
    }
    return new Settings(new Mesh.Size(assets, housing), tolerance, fixedRate);
  }

  private static int points(Params params, String name, int least, int usual) {
    int points = params.has(name) ? params.integer(name) : usual;
    params.require(name, points >= least, "at least " + least);
    return points;
  }
}
