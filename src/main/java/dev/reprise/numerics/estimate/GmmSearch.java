package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Gmm.Status;
import dev.reprise.numerics.estimate.Moments.Point;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Minimises g'Wg by Gauss-Newton with backtracking. With as many moments as parameters that is
 * Newton's method, whose step vanishes only at a root. With more, the curvature that Gauss-Newton
 * leaves out is learnt from successive Jacobians (Dennis, Gay and Welsch 1981).
 */
final class GmmSearch {
  /** Convergence is faster than linear, so what is left after a step this small is far smaller. */
  private static final double TOLERANCE = 1e-6;

  /** Below this size a step changes the objective by little more than rounding does. */
  private static final double UNCHECKED = 1e-5;

  private static final double SHORTEST_FRACTION = 1e-3;
  private static final int MAX_ITERATIONS = 100;

  /** Where a search ended: {@code last} was evaluated, and {@code estimates} is one step on. */
  record End(Status status, Point last, double[] estimates) {}

  private final Moments moments;
  private final DMatrixRMaj weight;
  private Point point;
  private final DMatrixRMaj curvature;

  GmmSearch(Moments moments, DMatrixRMaj weight, Point start) {
    this.moments = moments;
    this.weight = weight;
    point = start;
    curvature = new DMatrixRMaj(start.parameters().length, start.parameters().length);
  }

  End run() {
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      DMatrixRMaj weighted = Matrices.transposeTimes(point.jacobian(), weight);
      DMatrixRMaj information = Matrices.times(weighted, point.jacobian());
      Optional<DMatrixRMaj> inverse =
          Matrices.inverse(CommonOps_DDRM.add(information, curvature, null))
              .or(() -> Matrices.inverse(information));
      if (inverse.isEmpty()) {
        return failure(iteration == 0 ? Status.SINGULAR : Status.STALLED);
      }
      double[] gradient = Matrices.times(weighted, point.means());
      double[] step = new double[gradient.length];
      Vectors.addScaled(step, -1, Matrices.times(inverse.get(), gradient));
      double size = relativeSize(step, point.parameters());
      if (size < TOLERANCE) {
        return new End(Status.CONVERGED, point, moved(step, 1));
      }
      Point next = backtrack(step, size < UNCHECKED);
      if (next == null) {
        return failure(moments.admits(moved(step, 1)) ? Status.STALLED : Status.AT_BOUNDARY);
      }
      if (moments.count() > step.length) {
        learnCurvature(next, gradient);
      }
      point = next;
    }
    return failure(Status.STALLED);
  }

  /** The largest change in a parameter, relative to its size or to 0.01 if it is nearer zero. */
  static double relativeSize(double[] change, double[] parameters) {
    double size = 0;
    for (int j = 0; j < change.length; j++) {
      size = Math.max(size, Math.abs(change[j]) / Math.max(Math.abs(parameters[j]), 0.01));
    }
    return size;
  }

  private @Nullable Point backtrack(double[] step, boolean unchecked) {
    double objective = point.objective(weight);
    for (double fraction = 1; fraction > SHORTEST_FRACTION; fraction /= 3) {
      double[] trial = moved(step, fraction);
      if (moments.admits(trial)) {
        Point next = moments.evaluate(trial);
        if (unchecked || next.objective(weight) < objective) {
          return next;
        }
      }
    }
    return null;
  }

  private void learnCurvature(Point next, double[] gradient) {
    double[] pull = Matrices.times(weight, next.means());
    double[] step = Vectors.minus(next.parameters(), point.parameters());
    double[] nextGradient = Matrices.transposeTimes(next.jacobian(), pull);
    double[] gradientChange = Vectors.minus(nextGradient, gradient);
    double[] target = Vectors.minus(nextGradient, Matrices.transposeTimes(point.jacobian(), pull));
    double along = Vectors.dot(gradientChange, step);
    double predicted = Math.abs(Matrices.quadraticForm(curvature, step));
    double seen = Math.abs(Vectors.dot(step, target));
    if (predicted > seen) {
      CommonOps_DDRM.scale(seen / predicted, curvature);
    }
    if (along > 0) {
      double[] v = Vectors.of(step.length, j -> gradientChange[j] / along);
      double[] w = Vectors.minus(target, Matrices.times(curvature, step));
      Vectors.addScaled(w, -Vectors.dot(w, step) / 2, v);
      for (int a = 0; a < step.length; a++) {
        for (int b = 0; b < step.length; b++) {
          curvature.add(a, b, w[a] * v[b] + v[a] * w[b]);
        }
      }
    }
  }

  private double[] moved(double[] step, double fraction) {
    double[] parameters = point.parameters().clone();
    Vectors.addScaled(parameters, fraction, step);
    return parameters;
  }

  private End failure(Status status) {
    return new End(status, point, point.parameters());
  }
}
