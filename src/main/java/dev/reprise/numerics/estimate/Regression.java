package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.Optional;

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

  /** R^-1 Q' from X = QR, by Gram-Schmidt done twice, which is as accurate as Householder. */
  private static Optional<double[][]> influence(int rows, double[][] x) {
    double[][] q = new double[x.length][];
    double[][] r = new double[x.length][x.length];
    for (int j = 0; j < x.length; j++) {
      if (x[j].length != rows) {
        throw new IllegalArgumentException("a column of " + x[j].length + " rows among " + rows);
      }
      q[j] = x[j].clone();
      for (int pass = 0; pass < 2; pass++) {
        for (int m = 0; m < j; m++) {
          double overlap = Vectors.dot(q[m], q[j]);
          r[m][j] += overlap;
          Vectors.addScaled(q[j], -overlap, q[m]);
        }
      }
      r[j][j] = length(q[j]);
      if (!(r[j][j] > COLLINEAR * length(x[j]))) {
        return Optional.empty();
      }
      divide(q[j], r[j][j]);
    }
    for (int j = x.length - 1; j >= 0; j--) {
      for (int m = j + 1; m < x.length; m++) {
        Vectors.addScaled(q[j], -r[j][m], q[m]);
      }
      divide(q[j], r[j][j]);
    }
    return Optional.of(q);
  }

  private static void divide(double[] column, double by) {
    for (int i = 0; i < column.length; i++) {
      column[i] /= by;
    }
  }

  private static double length(double[] column) {
    return Math.sqrt(Vectors.dot(column, column));
  }
}
