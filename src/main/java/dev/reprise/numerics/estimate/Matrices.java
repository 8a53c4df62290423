package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/** The small matrices of estimation. Each operation returns a new matrix or vector. */
final class Matrices {
  private static final double SINGULAR = 1e-13;

  private Matrices() {}

  /** The inner products of some columns, divided by {@code n}. */
  static DMatrixRMaj crossProducts(double[][] columns, int n) {
    DMatrixRMaj products = new DMatrixRMaj(columns.length, columns.length);
    for (int a = 0; a < columns.length; a++) {
      for (int b = 0; b <= a; b++) {
        products.set(a, b, Vectors.dot(columns[a], columns[b]) / n);
        products.set(b, a, products.get(a, b));
      }
    }
    return products;
  }

  /** A B. */
  static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, null);
  }

  /** A x. */
  static double[] times(DMatrixRMaj a, double[] x) {
    return times(a, DMatrixRMaj.wrap(x.length, 1, x)).data;
  }

  /** A' B. */
  static DMatrixRMaj transposeTimes(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.multTransA(a, b, null);
  }

  /** A' x. */
  static double[] transposeTimes(DMatrixRMaj a, double[] x) {
    return transposeTimes(a, DMatrixRMaj.wrap(x.length, 1, x)).data;
  }

  /** x' A x. */
  static double quadraticForm(DMatrixRMaj a, double[] x) {
    return Vectors.dot(x, times(a, x));
  }

  /**
   * Empty unless positive definite, which is judged at unit diagonal so that units do not count.
   */
  static Optional<DMatrixRMaj> inverse(DMatrixRMaj symmetric) {
    double[] scale = Vectors.of(symmetric.numRows, i -> 1 / Math.sqrt(symmetric.get(i, i)));
    CholeskyDecompositionInner_DDRM factors = new CholeskyDecompositionInner_DDRM(true);
    LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(factors);
    if (!solver.setA(scaled(symmetric, scale))) {
      return Optional.empty();
    }
    for (int i = 0; i < scale.length; i++) {
      double pivot = factors.getT().get(i, i);
      if (!(pivot * pivot > SINGULAR && Double.isFinite(pivot))) {
        return Optional.empty();
      }
    }
    DMatrixRMaj inverse = symmetric.createLike();
    solver.invert(inverse);
    return Optional.of(scaled(inverse, scale));
  }

  private static DMatrixRMaj scaled(DMatrixRMaj symmetric, double[] scale) {
    DMatrixRMaj result = symmetric.createLike();
    for (int a = 0; a < scale.length; a++) {
      for (int b = 0; b <= a; b++) {
        result.set(a, b, symmetric.get(a, b) * scale[a] * scale[b]);
        result.set(b, a, result.get(a, b));
      }
    }
    return result;
  }
}
