package dev.reprise.model.portfolio;

import dev.reprise.numerics.Quadrature;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;

/**
 * Gauss-Hermite points for a year's stock return (28) and income growth (25), correlated as in
 * (27).
 */
final class Shocks {
  final double[] probability;

  /** The gross return on stocks less the safe one. */
  final double[] excessReturn;

  final double[] incomeGrowth;

  Shocks(Economy economy, int nodes) {
    Household household = economy.household();
    double rho = economy.rhoYs();
    Quadrature stock = Quadrature.normal(nodes, 0, 1);
    Quadrature own = Quadrature.normal(nodes, 0, household.sigmaY() * Math.sqrt(1 - rho * rho));
    int count = stock.size() * own.size();
    probability = new double[count];
    excessReturn = new double[count];
    incomeGrowth = new double[count];
    for (int k = 0; k < count; k++) {
      double common = stock.nodes()[k / own.size()];
      probability[k] = stock.weights()[k / own.size()] * own.weights()[k % own.size()];
      excessReturn[k] = Math.expm1(economy.rS() + economy.sigmaS() * common) - household.rF();
      incomeGrowth[k] =
          Math.exp(
              household.muY() + rho * household.sigmaY() * common + own.nodes()[k % own.size()]);
    }
  }

  static Param nodesParam() {
    return Param.integer("quadrature_nodes", "Gauss-Hermite points for each shock").orElse(7);
  }

  static int nodes(Params params) {
    int nodes = params.integer("quadrature_nodes");
    params.require("quadrature_nodes", nodes >= 3 && nodes <= 40, "from 3 to 40");
    return nodes;
  }

  int size() {
    return probability.length;
  }
}
