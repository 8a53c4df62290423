package dev.reprise.numerics.solve;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of a function of one variable, inside a bracket. */
public final class Roots {
  private static final int MAX_EVALUATIONS = 500;

  private Roots() {}

  /** Two points with their function values, so that a costly function is not asked twice. */
  public record Bracket(double low, double atLow, double high, double atHigh) {
    public static Bracket of(DoubleUnaryOperator f, double low, double high) {
      return new Bracket(low, f.applyAsDouble(low), high, f.applyAsDouble(high));
    }

    public boolean holdsRoot() {
      return (atLow <= 0 && atHigh >= 0) || (atLow >= 0 && atHigh <= 0);
    }
  }

  /**
   * Brackets the root of an increasing function by doubling steps from {@code start}. It evaluates
   * only strictly between {@code min} and {@code max}, and is empty if it finds no change of sign.
   */
  public static Optional<Bracket> bracketIncreasing(
      DoubleUnaryOperator f, double start, double step, double min, double max, int maxSteps) {
    double x = start;
    double atX = f.applyAsDouble(x);
    double stride = step;
    for (int i = 0; i < maxSteps && !Double.isNaN(atX); i++, stride *= 2) {
      boolean up = atX < 0;
      double next = up ? Math.min(x + stride, (x + max) / 2) : Math.max(x - stride, (x + min) / 2);
      double atNext = f.applyAsDouble(next);
      Bracket bracket = up ? new Bracket(x, atX, next, atNext) : new Bracket(next, atNext, x, atX);
      if (bracket.holdsRoot()) {
        return Optional.of(bracket);
      }
      x = next;
      atX = atNext;
    }
    return Optional.empty();
  }

  /**
   * A root between {@code low} and {@code high}, to within {@code tolerance}, by Brent's method.
   */
  public static double solve(DoubleUnaryOperator f, double low, double high, double tolerance) {
    return solve(f, Bracket.of(f, low, high), tolerance, 0);
  }

  /**
   * Stops when the root is known to within {@code tolerance}, or at the first point where the
   * function is within {@code residual} of zero. At a jump across zero it returns the jump's place.
   *
   * @throws IllegalArgumentException if the bracket's values have the same sign
   */
  public static double solve(
      DoubleUnaryOperator f, Bracket bracket, double tolerance, double residual) {
    if (!bracket.holdsRoot()) {
      throw new IllegalArgumentException("the function does not change sign in " + bracket);
    }
    UnivariateFunction snapped =
        x -> {
          double value =
              x == bracket.low()
                  ? bracket.atLow()
                  : x == bracket.high() ? bracket.atHigh() : f.applyAsDouble(x);
          return Math.abs(value) <= residual ? 0 : value;
        };
    // The solver wants a start strictly inside, and the secant's zero is the best at hand.
    double share = bracket.atLow() / (bracket.atLow() - bracket.atHigh());
    double width = bracket.high() - bracket.low();
    double start = bracket.low() + width * (share > 0 && share < 1 ? share : 0.5);
    if (snapped.value(bracket.low()) == 0 || !(start > bracket.low())) {
      return bracket.low();
    }
    if (snapped.value(bracket.high()) == 0 || !(start < bracket.high())) {
      return bracket.high();
    }
    return new BrentSolver(1e-15, tolerance, 0)
        .solve(MAX_EVALUATIONS, snapped, bracket.low(), bracket.high(), start);
  }
}
