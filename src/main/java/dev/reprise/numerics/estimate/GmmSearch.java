package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Gmm.Status;
import dev.reprise.numerics.estimate.Moments.Point;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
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
  private final RealMatrix weight;
  private Point point;
  private RealMatrix curvature;

  GmmSearch(Moments moments, RealMatrix weight, Point start) {
    this.moments = moments;
    this.weight = weight;
    point = start;
    curvature = new Array2DRowRealMatrix(start.parameters().length, start.parameters().length);
  }

  End run() {
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      RealMatrix weighted = point.jacobian().transpose().multiply(weight);
      RealMatrix information = weighted.multiply(point.jacobian());
      Optional<RealMatrix> inverse =
          Matrices.inverse(information.add(curvature)).or(() -> Matrices.inverse(information));
      if (inverse.isEmpty()) {
        return failure(iteration == 0 ? Status.SINGULAR : Status.STALLED);
      }
      RealVector gradient = weighted.operate(point.means());
      double[] step = inverse.get().operate(gradient).mapMultiply(-1).toArray();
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

  private void learnCurvature(Point next, RealVector gradient) {
    RealVector pull = weight.operate(next.means());
    RealVector step =
        new ArrayRealVector(next.parameters()).subtract(new ArrayRealVector(point.parameters()));
    RealVector gradientChange = next.jacobian().preMultiply(pull).subtract(gradient);
    RealVector target = next.jacobian().subtract(point.jacobian()).preMultiply(pull);
    double along = gradientChange.dotProduct(step);
    double predicted = Math.abs(step.dotProduct(curvature.operate(step)));
    double seen = Math.abs(step.dotProduct(target));
    if (predicted > seen) {
      curvature = curvature.scalarMultiply(seen / predicted);
    }
    if (along > 0) {
      RealVector miss = target.subtract(curvature.operate(step));
      RealVector v = gradientChange.mapDivide(along);
      RealVector w = miss.subtract(v.mapMultiply(miss.dotProduct(step) / 2));
      curvature = curvature.add(w.outerProduct(v)).add(v.outerProduct(w));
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
