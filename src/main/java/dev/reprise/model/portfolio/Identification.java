package dev.reprise.model.portfolio;

import dev.reprise.numerics.solve.BoundedLeastSquares;
import dev.reprise.stage.StageException;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** What the targets can tell about the parameters near a point, from the Jacobian of the gaps. */
final class Identification {
  /** Differencing leaves errors near 1e-10; a direction this weak is taken as flat. */
  private static final double FLAT = 1e-7;

  private final double[] effect;

  /** For each parameter, the squared length of its part in the directions that move the shares. */
  private final double[] determined;

  private int rank;

  Identification(Distance distance, double[] point) {
    BoundedLeastSquares.Residuals gaps = distance::gaps;
    DMatrixRMaj jacobian = new DMatrixRMaj(gaps.jacobian(point));
    effect = new double[point.length];
    determined = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      effect[j] = NormOps_DDRM.normF(CommonOps_DDRM.extractColumn(jacobian, j, null));
    }
    CommonOps_DDRM.divideCols(
        jacobian, Arrays.stream(effect).map(size -> size > 0 ? size : 1).toArray());
    var svd = DecompositionFactory_DDRM.svd(false, true, true);
    if (!svd.decompose(jacobian)) {
      throw new StageException(
          "The Jacobian of the fit could not be decomposed. Start the fit from other values.");
    }
    DMatrixRMaj directions = svd.getV(null, false);
    for (int k = 0; k < svd.numberOfSingularValues(); k++) {
      if (svd.getSingularValues()[k] > FLAT) {
        rank++;
        for (int j = 0; j < point.length; j++) {
          determined[j] += Math.pow(directions.get(j, k), 2);
        }
      }
    }
  }

  /** How many combinations of the parameters move the shares. */
  int rank() {
    return rank;
  }

  String of(int parameter) {
    if (effect[parameter] == 0) {
      return "no effect";
    }
    return determined[parameter] > 1 - 1e-9 ? "identified" : "only in combination";
  }
}
