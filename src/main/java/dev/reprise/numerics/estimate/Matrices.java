package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** The small symmetric matrices of estimation. */
final class Matrices {
  private static final double SINGULAR = 1e-13;

  private Matrices() {}

  /** The inner products of some columns, divided by {@code n}. */
  static RealMatrix crossProducts(double[][] columns, int n) {
    double[][] products = new double[columns.length][columns.length];
    for (int a = 0; a < columns.length; a++) {
      for (int b = 0; b <= a; b++) {
        products[a][b] = Vectors.dot(columns[a], columns[b]) / n;
        products[b][a] = products[a][b];
      }
    }
    return new Array2DRowRealMatrix(products, false);
  }

  /**
   * Empty unless positive definite, which is judged at unit diagonal so that units do not count.
   */
  static Optional<RealMatrix> inverse(RealMatrix symmetric) {
    double[] scale = new double[symmetric.getRowDimension()];
    for (int i = 0; i < scale.length; i++) {
      scale[i] = 1 / Math.sqrt(symmetric.getEntry(i, i));
      if (!(scale[i] > 0 && Double.isFinite(scale[i]))) {
        return Optional.empty();
      }
    }
    try {
      CholeskyDecomposition factors =
          new CholeskyDecomposition(scaled(symmetric, scale), 0, SINGULAR);
      return Optional.of(scaled(factors.getSolver().getInverse(), scale));
    } catch (NonPositiveDefiniteMatrixException singular) {
      return Optional.empty();
    }
  }

  private static RealMatrix scaled(RealMatrix symmetric, double[] scale) {
    double[][] result = new double[scale.length][scale.length];
    for (int a = 0; a < scale.length; a++) {
      for (int b = 0; b <= a; b++) {
        result[a][b] = symmetric.getEntry(a, b) * scale[a] * scale[b];
        result[b][a] = result[a][b];
      }
    }
    return new Array2DRowRealMatrix(result, false);
  }
}
