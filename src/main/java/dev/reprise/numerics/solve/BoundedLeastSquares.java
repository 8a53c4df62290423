package dev.reprise.numerics.solve;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Minimises a sum of squares inside a box, by Levenberg-Marquardt steps in the parameters that no
 * bound holds back. Commons Math can only clip an unbounded step, which stalls on a bound.
 */
public final class BoundedLeastSquares {
  private static final double TOLERANCE = 1e-12;
  private static final double MAX_DAMPING = 1e12;

  /** The terms to square. Any that is not finite marks the point as inadmissible. */
  public interface Residuals {
    double[] at(double[] point);

    /** One row a residual, one column a parameter; by finite differences unless overridden. */
    default double[][] jacobian(double[] point) {
      double[] centre = at(point);
      double[][] jacobian = new double[centre.length][point.length];
      for (int j = 0; j < point.length; j++) {
        double step = 1e-6 * Math.max(Math.abs(point[j]), 0.01);
        double[] moved = point.clone();
        moved[j] = point[j] + step;
        double[] up = at(moved);
        moved[j] = point[j] - step;
        double[] down = at(moved);
        boolean hasUp = Double.isFinite(Vectors.sumOfSquares(up));
        boolean hasDown = Double.isFinite(Vectors.sumOfSquares(down));
        for (int i = 0; i < centre.length; i++) {
          double change = (hasUp ? up[i] : centre[i]) - (hasDown ? down[i] : centre[i]);
          jacobian[i][j] = change / (hasUp && hasDown ? 2 * step : step);
        }
      }
      return jacobian;
    }
  }

  /** The best point found. Its sum of squares is not finite if the start was inadmissible. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fit(double[] point, double sumOfSquares, int iterations, boolean converged) {}

  private BoundedLeastSquares() {}

  public static Fit minimise(Residuals residuals, double[] start, int maxIterations) {
    double[] lower = new double[start.length];
    double[] upper = new double[start.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return minimise(residuals, start, lower, upper, maxIterations);
  }

  /** Finds a local minimum from {@code start}, which is first moved into the box. */
  public static Fit minimise(
      Residuals residuals, double[] start, double[] lower, double[] upper, int maxIterations) {
    int n = start.length;
    double[] point = moved(start, new double[n], lower, upper);
    double[] values = residuals.at(point);
    double cost = Vectors.sumOfSquares(values);
    if (!Double.isFinite(cost)) {
      return new Fit(point, cost, 0, false);
    }
    double damping = 1e-3;
    double[] scale = new double[n];
    for (int iteration = 1; iteration <= maxIterations; iteration++) {
      DMatrixRMaj jacobian = new DMatrixRMaj(residuals.jacobian(point));
      DMatrixRMaj normal = CommonOps_DDRM.multTransA(jacobian, jacobian, null);
      DMatrixRMaj descent = CommonOps_DDRM.multTransA(-1, jacobian, new DMatrixRMaj(values), null);
      for (int j = 0; j < n; j++) {
        scale[j] = Math.max(scale[j], normal.get(j, j));
        boolean held = descent.get(j) < 0 ? point[j] <= lower[j] : point[j] >= upper[j];
        if (held || scale[j] == 0) {
          hold(j, normal, descent);
        }
      }
      double before = cost;
      while (cost == before && damping < MAX_DAMPING) {
        double[] trial = moved(point, step(normal, descent, scale, damping), lower, upper);
        double[] trialValues = residuals.at(trial);
        double trialCost = Vectors.sumOfSquares(trialValues);
        if (trialCost < cost) {
          point = trial;
          values = trialValues;
          cost = trialCost;
          damping = Math.max(damping / 5, 1e-14);
        } else {
          damping *= 4;
        }
      }
      if (before - cost <= TOLERANCE * before) {
        return new Fit(point, cost, iteration, true);
      }
    }
    return new Fit(point, cost, maxIterations, false);
  }

  private static void hold(int j, DMatrixRMaj normal, DMatrixRMaj descent) {
    for (int k = 0; k < normal.numRows; k++) {
      normal.set(j, k, 0);
      normal.set(k, j, 0);
    }
    normal.set(j, j, 1);
    descent.set(j, 0);
  }

  private static double[] step(
      DMatrixRMaj normal, DMatrixRMaj descent, double[] scale, double damping) {
    DMatrixRMaj damped = normal.copy();
    for (int j = 0; j < scale.length; j++) {
      damped.add(j, j, damping * scale[j]);
    }
    DMatrixRMaj step = new DMatrixRMaj(scale.length, 1);
    return CommonOps_DDRM.solveSPD(damped, descent.copy(), step)
        ? step.data
        : new double[scale.length];
  }

  private static double[] moved(double[] point, double[] step, double[] lower, double[] upper) {
    double[] result = new double[point.length];
    Arrays.setAll(result, j -> Math.min(upper[j], Math.max(lower[j], point[j] + step[j])));
    return result;
  }
}
