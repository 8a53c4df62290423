package dev.reprise.model.portfolio;

import dev.reprise.numerics.BoundedLeastSquares;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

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
    RealMatrix jacobian = MatrixUtils.createRealMatrix(gaps.jacobian(point));
    effect = new double[point.length];
    determined = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      effect[j] = jacobian.getColumnVector(j).getNorm();
      if (effect[j] > 0) {
        jacobian.setColumnVector(j, jacobian.getColumnVector(j).mapDivide(effect[j]));
      }
    }
    var svd = new SingularValueDecomposition(jacobian);
    double[] singular = svd.getSingularValues();
    for (; rank < singular.length && singular[rank] > FLAT; rank++) {
      for (int j = 0; j < point.length; j++) {
        determined[j] += Math.pow(svd.getV().getEntry(j, rank), 2);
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
