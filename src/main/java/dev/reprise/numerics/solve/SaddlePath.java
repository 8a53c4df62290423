package dev.reprise.numerics.solve;

import dev.reprise.numerics.ConvergenceException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The stable solution of a linear model with states x, forward-looking variables y and forcing
 * terms u and v, where a prime marks next period's expected value:
 *
 * <pre>
 *   x' = A x + B y' + u
 *   y  = C x + D y' + v
 * </pre>
 *
 * It is found by doubling: two periods of such a model make one period of another of the same
 * shape, so k steps look 2^k periods ahead.
 */
public final class SaddlePath {
  private static final int MAX_DOUBLINGS = 40;

  /** Each doubling squares the error, so a change this small leaves only rounding. */
  private static final double TOLERANCE = 1e-9;

  private final DMatrixRMaj a;
  private final DMatrixRMaj b;
  private final DMatrixRMaj d;

  /** y = policy x, when nothing forces the model. */
  private final DMatrixRMaj policy;

  /** The inverse of I - B policy. */
  private final DMatrixRMaj feedback;

  /** Takes square matrices of one size. */
  public SaddlePath(double[][] a, double[][] b, double[][] c, double[][] d) {
    this.a = new DMatrixRMaj(a);
    this.b = new DMatrixRMaj(b);
    this.d = new DMatrixRMaj(d);
    this.policy = doubling(this.a, this.b, new DMatrixRMaj(c), this.d);
    this.feedback = inverseOfIdentityLess(times(this.b, policy));
  }

  /** What a force adds to y', given this period's u and v. Forces may be summed. */
  public interface Anticipation {
    double[] of(double[] u, double[] v);
  }

  /** Next period's x, and its expected y. */
  public record Next(double[] states, double[] expected) {}

  /** For a force whose u and v are expected to decay at the given rate. */
  public Anticipation anticipation(double persistence) {
    DMatrixRMaj byU = times(d, times(policy, feedback));
    DMatrixRMaj byItself = plus(d, times(byU, b));
    CommonOps_DDRM.scale(persistence, byItself);
    DMatrixRMaj sum = inverseOfIdentityLess(byItself);
    CommonOps_DDRM.scale(persistence, sum);
    return (u, v) -> timesPlus(sum, timesPlus(byU, u, v), new double[v.length]);
  }

  /** One period, given the total over all forces of u and of their {@link Anticipation}. */
  public Next step(double[] states, double[] u, double[] anticipated) {
    double[] pushed = timesPlus(a, states, timesPlus(b, anticipated, u));
    double[] next = timesPlus(feedback, pushed, new double[u.length]);
    return new Next(next, timesPlus(policy, next, anticipated));
  }

  private static DMatrixRMaj doubling(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
    double change = Double.NaN;
    for (int i = 0; i < MAX_DOUBLINGS; i++) {
      DMatrixRMaj inverse = inverseOfIdentityLess(times(b, c));
      DMatrixRMaj onState = times(inverse, a);
      DMatrixRMaj onFuture = times(inverse, times(b, d));
      DMatrixRMaj dc = times(d, c);
      DMatrixRMaj addition = times(dc, onState);
      c = plus(c, addition);
      change = CommonOps_DDRM.elementMaxAbs(addition);
      if (change <= TOLERANCE * CommonOps_DDRM.elementMaxAbs(c)
          && Double.isFinite(CommonOps_DDRM.elementSum(c))) {
        return c;
      }
      b = plus(b, times(a, onFuture));
      d = plus(times(d, d), times(dc, onFuture));
      a = times(a, onState);
    }
    throw new ConvergenceException(
        "The linear model",
        MAX_DOUBLINGS,
        change,
        "It may have no stable solution at these parameters.");
  }

  private static double[] timesPlus(DMatrixRMaj matrix, double[] x, double[] added) {
    double[] result = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double sum = added[i];
      for (int k = 0; k < x.length; k++) {
        sum += matrix.data[i * x.length + k] * x[k];
      }
      result[i] = sum;
    }
    return result;
  }

  private static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(left, right, new DMatrixRMaj(left.numRows, right.numCols));
  }

  private static DMatrixRMaj plus(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.add(left, right, new DMatrixRMaj(left.numRows, left.numCols));
  }

  private static DMatrixRMaj inverseOfIdentityLess(DMatrixRMaj matrix) {
    DMatrixRMaj result = CommonOps_DDRM.identity(matrix.numRows);
    CommonOps_DDRM.subtractEquals(result, matrix);
    if (!CommonOps_DDRM.invert(result)) {
      throw new ArithmeticException("The linear model is singular at these parameters.");
    }
    return result;
  }
}
