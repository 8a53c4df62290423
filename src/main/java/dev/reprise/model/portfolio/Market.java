package dev.reprise.model.portfolio;

import dev.reprise.stage.StageException;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The risky assets (4), and the loadings (5) of income on their independent shocks. */
final class Market {
  private final double[] meanReturns;
  private final double[] loadings;
  private final DMatrixRMaj sigma;

  Market(double[] meanReturns, double[] volatilities, double[][] correlations, double[] loadings) {
    int n = meanReturns.length;
    this.meanReturns = meanReturns;
    this.loadings = loadings;
    sigma = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      Economy.require("mean_returns", meanReturns[i], true, "finite");
      Economy.require("volatilities", volatilities[i], volatilities[i] > 0, "positive");
      for (int j = 0; j < n; j++) {
        sigma.set(i, j, correlations[i][j] * volatilities[i] * volatilities[j]);
      }
    }
    var cholesky = DecompositionFactory_DDRM.chol(n, true);
    boolean definite = cholesky.decompose(sigma);
    for (int i = 0; i < n; i++) {
      if (!definite || !(sigma.get(i, i) > 1e-7 * volatilities[i])) {
        throw new StageException(
            "'correlations' must be positive definite: as given, some mix of the risky assets has"
                + " no positive variance. Move the correlations away from 1 and -1.");
      }
    }
    cholesky.getT(sigma);
  }

  int size() {
    return meanReturns.length;
  }

  double meanReturn(int asset) {
    return meanReturns[asset];
  }

  double loading(int shock) {
    return loadings[shock];
  }

  /** An entry of the lower Cholesky factor of the covariance matrix, as in (60). */
  double sigma(int asset, int shock) {
    return sigma.get(asset, shock);
  }

  /** The reward for bearing each independent shock: sigma^-1 (R - r_f). */
  double[] pricesOfRisk(double rF) {
    double[] prices = new double[size()];
    Arrays.setAll(prices, asset -> meanReturns[asset] - rF);
    TriangularSolver_DDRM.solveL(sigma.data, prices, size());
    return prices;
  }

  /** The holdings that carry the given exposure to each shock: exposure sigma^-1. */
  double[] holdingsWith(double[] exposure) {
    double[] holdings = exposure.clone();
    TriangularSolver_DDRM.solveTranL(sigma.data, holdings, size());
    return holdings;
  }
}
