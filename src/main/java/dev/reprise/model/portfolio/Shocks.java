package dev.reprise.model.portfolio;

import dev.reprise.model.Checked;
import dev.reprise.numerics.markov.Quadrature;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;

/**
 * Gauss-Hermite points for a year's stock return (28) and income growth (25), correlated as in
 * (27).
 */
final class Shocks {
  static final Param NODES =
      Param.integer("quadrature_nodes", "Gauss-Hermite points for each shock").orElse(7);

  final double[] probability;

  /** The gross return on stocks less the safe one. */
  final double[] excessReturn;

  final double[] incomeGrowth;

  Shocks(StockMarket stocks, int nodes) {
    Economy economy = stocks.economy();
    double rho = stocks.rhoYs();
    Quadrature stock = Quadrature.normal(nodes, 0, 1);
    Quadrature own = Quadrature.normal(nodes, 0, economy.sigmaY() * Math.sqrt(1 - rho * rho));
    int count = stock.size() * own.size();
    probability = new double[count];
    excessReturn = new double[count];
    incomeGrowth = new double[count];
    for (int k = 0; k < count; k++) {
      double common = stock.nodes()[k / own.size()];
      probability[k] = stock.weights()[k / own.size()] * own.weights()[k % own.size()];
      excessReturn[k] = Math.expm1(stocks.rS() + stocks.sigmaS() * common) - economy.rF();
      incomeGrowth[k] =
          Math.exp(economy.muY() + rho * economy.sigmaY() * common + own.nodes()[k % own.size()]);
    }
  }

  static int nodes(Params params) {
    return Checked.integer(params, "quadrature_nodes", 3, 40);
  }

  int size() {
    return probability.length;
  }
}
