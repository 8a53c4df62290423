package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * Least squares: two-stage or with fixed effects. Regressors are columns, one array each, and no
 * constant is added: pass {@link Vectors#ones}. A fit is empty if the regressors are collinear or
 * the instruments do not identify them.
 */
public final class Regression {
  /** A column that keeps less of its length than this, given the others, is collinear. */
  private static final double COLLINEAR = 1e-10;

  private final double[] y;
  private final int degreesOfFreedom;
  private final double[] coefficients;
  private final double[] residuals;

  /** The rows of (X'PX)^-1 X'P, where P projects on the instruments: coefficients = this y. */
  private final double[][] influence;

  private Regression(double[] y, double[][] x, double[][] influence, int absorbed) {
    this.y = y;
    this.influence = influence;
    degreesOfFreedom = y.length - x.length - absorbed;
    coefficients = new double[x.length];
    residuals = y.clone();
    for (int j = 0; j < x.length; j++) {
      coefficients[j] = Vectors.dot(influence[j], y);
      Vectors.addScaled(residuals, -coefficients[j], x[j]);
    }
  }

  /** The instruments {@code z} include the regressors that are exogenous. */
  public static Optional<Regression> twoStage(double[] y, double[][] x, double[][] z) {
    return influence(y.length, z)
        .flatMap(first -> influence(y.length, fitted(x, z, first)))
        .map(rows -> new Regression(y, x, rows, 0));
  }

  /** The within estimator. Leave the constant out: the groups' effects absorb it. */
  public static Optional<Regression> fixedEffects(double[] y, Groups groups, double[]... x) {
    double[][] within = Arrays.stream(x).map(groups::demeaned).toArray(double[][]::new);
    for (int j = 0; j < x.length; j++) {
      if (!(length(within[j]) > COLLINEAR * length(x[j]))) {
        return Optional.empty();
      }
    }
    return influence(y.length, within)
        .map(rows -> new Regression(groups.demeaned(y), within, rows, groups.count()));
  }

  public double[] coefficients() {
    return coefficients.clone();
  }

  public double[] residuals() {
    return residuals.clone();
  }

  /** Around the mean of y, or around the group means with fixed effects. */
  public double rSquared() {
    return 1 - Vectors.dot(residuals, residuals) / (Summaries.variance(y) * (y.length - 1));
  }

  public double residualSd() {
    return Math.sqrt(Vectors.dot(residuals, residuals) / degreesOfFreedom);
  }

  /** For independent errors of equal variance. */
  public double[] standardErrors() {
    double sd = residualSd();
    return Arrays.stream(influence).mapToDouble(row -> sd * length(row)).toArray();
  }

  /** Robust to any correlation within a cluster, with no small-sample factor (CR0). */
  public double[] clusteredErrors(Groups clusters) {
    return Arrays.stream(influence)
        .mapToDouble(row -> length(clusters.sums(Vectors.times(row, residuals))))
        .toArray();
  }

  private static double[][] fitted(double[][] x, double[][] z, double[][] influence) {
    double[][] fitted = new double[x.length][z[0].length];
    for (int j = 0; j < x.length; j++) {
      for (int m = 0; m < z.length; m++) {
        Vectors.addScaled(fitted[j], Vectors.dot(influence[m], x[j]), z[m]);
      }
    }
    return fitted;
  }

  /** R^-1 Q' from X = QR. */
  private static Optional<double[][]> influence(int rows, double[][] x) {
    for (double[] column : x) {
      if (column.length != rows) {
        throw new IllegalArgumentException("a column of " + column.length + " rows among " + rows);
      }
    }
    if (x.length == 0) {
      return Optional.of(x);
    }
    QRDecomposition<DMatrixRMaj> factors = DecompositionFactory_DDRM.qr();
    if (rows < x.length || !factors.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(x), null))) {
      return Optional.empty();
    }
    DMatrixRMaj r = factors.getR(null, true);
    for (int j = 0; j < x.length; j++) {
      if (!(Math.abs(r.get(j, j)) > COLLINEAR * length(x[j]))) {
        return Optional.empty();
      }
    }
    DMatrixRMaj solved = CommonOps_DDRM.transpose(factors.getQ(null, true), null);
    TriangularSolver_DDRM.solveU(r.data, 0, x.length, x.length, solved.data, 0, rows, rows);
    return Optional.of(solved.get2DData());
  }

  private static double length(double[] column) {
    return Math.sqrt(Vectors.dot(column, column));
  }
}
