package dev.reprise.numerics.search;

import static dev.reprise.numerics.search.MomentProblem.ACCURACY;

import dev.reprise.numerics.Vectors;
import java.util.function.BiFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ParameterValidator;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.util.Pair;

/** Local searches for the least weighted distance. None leaves the bounds or ends on a failure. */
final class Descent {
  private static final int MOST_ITERATIONS = 40;
  private static final int SIMPLEX_SOLVES_PER_UNKNOWN = 150;
  private static final int SIMPLEX_RESTARTS = 4;
  private static final double SIMPLEX_SIZE = 0.02;
  private static final double FAILED = 1e100;

  private final MomentProblem problem;
  private final double[] weights;

  /** Where a search ended, and whether it showed that to be a minimum. */
  record End(Trial trial, boolean converged) {}

  Descent(MomentProblem problem, double[] weights) {
    this.problem = problem;
    this.weights = weights;
  }

  double distance(Trial trial) {
    return problem.distance(trial, weights);
  }

  /** Finds the valley's floor roughly, in few solves. */
  Trial approach(Trial start) {
    return marquardt(start, Slopes::coarse, 1e-3);
  }

  /** The least distance that a rough linear model of the moments promises from this point. */
  double promise(Trial trial) {
    Step step = gaussNewton(trial, Slopes.coarse(problem, trial));
    return Vectors.sumOfSquares(Vectors.times(weights, step.lasting));
  }

  /** Goes from near a minimum to it, by slopes unless the moments are too rough to have any. */
  End refine(Trial start) {
    return Slopes.checked(problem, start).areRough()
        ? withoutSlopes(new End(start, false), true)
        : bySlopes(start);
  }

  /** For a search that slopes did not bring to an end, as at a kink or beside failures. */
  End finish(End end) {
    return withoutSlopes(end, false);
  }

  private End withoutSlopes(End start, boolean rough) {
    End end = start;
    for (int round = 0; round < SIMPLEX_RESTARTS && !end.converged(); round++) {
      Trial from = end.trial();
      end = problem.once("simplex", from, () -> simplex(from, rough));
    }
    return end;
  }

  private End bySlopes(Trial start) {
    End end = problem.once("newton", start, () -> newton(start, Slopes::central));
    if (!end.converged()) {
      Trial damped = marquardt(end.trial(), Slopes::central, ACCURACY / 10);
      end = problem.once("newton", damped, () -> newton(damped, Slopes::central));
    }
    Trial near = end.trial();
    return problem.once("confirm", near, () -> newton(near, Slopes::checked));
  }

  private Trial marquardt(
      Trial start, BiFunction<MomentProblem, Trial, Slopes> slopes, double shortestStep) {
    return problem
        .once(
            "marquardt to " + shortestStep,
            start,
            () -> new End(new Marquardt(start, slopes, shortestStep).run(), false))
        .trial();
  }

  /**
   * Undamped steps, for as long as they shrink. They may go uphill on the way, and so cross a
   * narrow curved valley, such as badly scaled moments make, along which damped steps would crawl.
   */
  private End newton(Trial start, BiFunction<MomentProblem, Trial, Slopes> slopes) {
    Trial best = start;
    Trial at = start;
    double last = Double.POSITIVE_INFINITY;
    for (int k = 0, setbacks = 0; k < MOST_ITERATIONS && setbacks < 3 && !at.failed(); k++) {
      Slopes here = slopes.apply(problem, at);
      if (!here.areKnown()) {
        break;
      }
      double[] next = step(at, here);
      double length = Vectors.maxDistance(next, at.point());
      // Steps that shrink slowly have further to go than the next one shows.
      if (length / Math.max(0.05, 1 - length / last) < ACCURACY / 4) {
        boolean lowest =
            distance(at) <= distance(best) * (1 + 1e-9)
                || Vectors.maxDistance(at.point(), best.point()) < 10 * ACCURACY;
        return lowest ? new End(at, true) : new End(best, false);
      }
      setbacks += length > 0.9 * last ? 1 : 0;
      last = length;
      at = problem.at(next);
      best = distance(at) < distance(best) ? at : best;
    }
    return new End(best, false);
  }

  /** An unknown at a bound is held there if its step points outwards. */
  private Step gaussNewton(Trial at, Slopes slopes) {
    double[] point = at.point();
    double[] gaps = problem.gaps(at);
    boolean[] held = new boolean[point.length];
    Sensitivity sensitivity;
    double[] plain;
    int outward;
    do {
      sensitivity = Sensitivity.of(slopes, weights, held);
      double[][] rows = sensitivity.rows();
      plain = Vectors.of(point.length, j -> -Vectors.dot(rows[j], gaps));
      outward = -1;
      for (int j = 0; j < point.length; j++) {
        outward = plain[j] != 0 && point[j] == (plain[j] < 0 ? 0 : 1) ? j : outward;
      }
      if (outward >= 0) {
        held[outward] = true;
      }
    } while (outward >= 0);
    double[] lasting = gaps.clone();
    for (int j = 0; j < point.length; j++) {
      Vectors.addScaled(lasting, plain[j], slopes.columns()[j]);
    }
    return new Step(plain, sensitivity, lasting);
  }

  /** {@code lasting} are the gaps that no step can close, which are those left at the minimum. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Step(double[] plain, Sensitivity sensitivity, double[] lasting) {}

  private double[] step(Trial at, Slopes slopes) {
    Step step = gaussNewton(at, slopes);
    double[] plain = step.plain;
    double[] lasting = step.lasting;
    boolean fitsBadly =
        Vectors.sumOfSquares(Vectors.times(weights, lasting)) > 1e-6 * distance(at)
            && Math.sqrt(Vectors.sumOfSquares(plain)) > ACCURACY / 10;
    double[] next = at.point().clone();
    Vectors.addScaled(
        next,
        1,
        fitsBadly
            ? Curvature.at(problem, at, weights, lasting)
                .corrected(plain, step.sensitivity, weights)
            : plain);
    return MomentProblem.clipped(next);
  }

  /**
   * Nelder-Mead. A simplex can collapse early, so only one that gains nothing has converged. Among
   * the ripples of {@code rough} moments there is always a little to gain, and it means nothing.
   */
  private End simplex(Trial start, boolean rough) {
    double size = rough && problem.targets() > problem.unknowns() ? 10 * ACCURACY : ACCURACY / 4;
    Trial[] best = {start};
    double[] from = start.point();
    try {
      new SimplexOptimizer(
              (iteration, before, after) ->
                  Vectors.maxDistance(before.getPointRef(), after.getPointRef()) < size)
          .optimize(
              new MaxEval(SIMPLEX_SOLVES_PER_UNKNOWN * from.length),
              new ObjectiveFunction(
                  point -> {
                    Trial trial = problem.at(point);
                    best[0] = distance(trial) < distance(best[0]) ? trial : best[0];
                    return distance(trial) * (1 + Vectors.totalDistance(point, trial.point()));
                  }),
              GoalType.MINIMIZE,
              new InitialGuess(from),
              new NelderMeadSimplex(
                  Vectors.of(from.length, j -> from[j] < 0.5 ? SIMPLEX_SIZE : -SIMPLEX_SIZE)));
    } catch (MathIllegalStateException outOfSolves) {
      return new End(best[0], false);
    }
    return new End(
        best[0],
        Vectors.maxDistance(best[0].point(), from) < (rough ? SIMPLEX_SIZE : 10 * ACCURACY)
            || distance(best[0]) >= distance(start) * (1 - 1e-6));
  }

  /** MINPACK's Levenberg-Marquardt, taught about bounds and failures. */
  private final class Marquardt implements ValueAndJacobianFunction, ParameterValidator {
    private final BiFunction<MomentProblem, Trial, Slopes> slopes;
    private final double shortestStep;
    private Trial best;
    private double[] current;
    private boolean started;

    Marquardt(Trial start, BiFunction<MomentProblem, Trial, Slopes> slopes, double shortestStep) {
      this.best = start;
      this.current = start.point();
      this.slopes = slopes;
      this.shortestStep = shortestStep;
    }

    Trial run() {
      try {
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(1e9)
            .withCostRelativeTolerance(1e-14)
            .optimize(
                new LeastSquaresBuilder()
                    .start(current)
                    .model(this)
                    .target(new double[weights.length])
                    .lazyEvaluation(true)
                    .parameterValidator(this)
                    .maxIterations(MOST_ITERATIONS)
                    .maxEvaluations(5 * MOST_ITERATIONS)
                    .build());
        return best;
      } catch (MathIllegalStateException stopped) {
        return best;
      }
    }

    /** The library's own test of a step is relative to the slopes, not to the ranges. */
    @Override
    public RealVector validate(RealVector proposed) {
      double[] point = proposed.toArray();
      if (started && !(Vectors.maxDistance(point, current) >= shortestStep)) {
        throw new MathIllegalStateException();
      }
      started = true;
      return new ArrayRealVector(MomentProblem.clipped(point));
    }

    @Override
    public RealVector computeValue(double[] point) {
      Trial trial = problem.at(point);
      best = distance(trial) < distance(best) ? trial : best;
      return Double.isFinite(distance(trial))
          ? new ArrayRealVector(Vectors.times(weights, problem.gaps(trial)))
          : new ArrayRealVector(weights.length, FAILED);
    }

    /** A zero column keeps an unknown at the bound that it presses against. */
    @Override
    public RealMatrix computeJacobian(double[] point) {
      current = point;
      Trial trial = problem.at(point);
      double[] gaps = Vectors.times(weights, problem.gaps(trial));
      double[][] columns = slopes.apply(problem, trial).columns();
      RealMatrix jacobian = new Array2DRowRealMatrix(weights.length, point.length);
      for (int j = 0; j < point.length; j++) {
        double[] column = Vectors.times(weights, columns[j]);
        if (point[j] != (Vectors.dot(column, gaps) > 0 ? 0 : 1)) {
          jacobian.setColumn(j, column);
        }
      }
      return jacobian;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }
  }
}
