package dev.reprise.numerics.interpolate;

/**
 * The knots of not-a-knot cubic splines. The tridiagonal system for the slopes depends on the knots
 * alone, so it is factored once and serves every function on them.
 */
public final class SplineKnots {
  private final double[] knots;
  private final double[] inverseWidth;
  private final double[] multiplier;
  private final double[] inversePivot;
  private final double[] upper;

  /** Takes four or more increasing knots. */
  public SplineKnots(double[] points) {
    int n = points.length;
    if (n < 4) {
      throw new IllegalArgumentException("a cubic spline needs four knots, not " + n);
    }
    knots = points.clone();
    inverseWidth = new double[n - 1];
    for (int i = 0; i < n - 1; i++) {
      if (!(width(i) > 0)) {
        throw new IllegalArgumentException("spline knots must increase, but do not after " + i);
      }
      inverseWidth[i] = 1 / width(i);
    }
    multiplier = new double[n];
    inversePivot = new double[n];
    upper = new double[n];
    inversePivot[0] = inverseWidth[1];
    upper[0] = width(0) + width(1);
    for (int i = 1; i < n; i++) {
      boolean last = i == n - 1;
      double lower = last ? width(n - 2) + width(n - 3) : width(i);
      double diagonal = last ? width(n - 3) : 2 * (width(i - 1) + width(i));
      upper[i] = width(i - 1);
      multiplier[i] = lower * inversePivot[i - 1];
      inversePivot[i] = 1 / (diagonal - multiplier[i] * upper[i - 1]);
    }
  }

  public int size() {
    return knots.length;
  }

  public double at(int index) {
    return knots[index];
  }

  /** The distance from a knot to the next. */
  private double width(int interval) {
    return knots[interval + 1] - knots[interval];
  }

  /**
   * Finds the spline's slope at every knot. The values stand in {@code data} at {@code from + i *
   * stride}, and the slopes are written to {@code to + i * stride}.
   */
  public void slopes(double[] data, int from, int to, int stride) {
    int n = knots.length;
    double before = (data[from + stride] - data[from]) * inverseWidth[0];
    double after = (data[from + 2 * stride] - data[from + stride]) * inverseWidth[1];
    double carried = endCondition(width(0), width(1), before, after);
    data[to] = carried;
    for (int i = 1; i < n - 1; i++) {
      if (i > 1) {
        before = after;
        after = (data[from + (i + 1) * stride] - data[from + i * stride]) * inverseWidth[i];
      }
      carried = 3 * (width(i) * before + width(i - 1) * after) - multiplier[i] * carried;
      data[to + i * stride] = carried;
    }
    double last = endCondition(width(n - 2), width(n - 3), after, before);
    double slope = (last - multiplier[n - 1] * carried) * inversePivot[n - 1];
    data[to + (n - 1) * stride] = slope;
    for (int i = n - 2; i >= 0; i--) {
      slope = (data[to + i * stride] - upper[i] * slope) * inversePivot[i];
      data[to + i * stride] = slope;
    }
  }

  /**
   * The Hermite weights at {@code x}, on the left value, left slope, right value and right slope of
   * its interval: entries 0 to 3 give the spline, and 4 to 7 its derivative. Outside the knots the
   * spline continues as a straight line.
   *
   * @return the interval
   */
  public int weights(double x, double[] weights) {
    int interval = Interpolation.interval(knots, x);
    double h = width(interval);
    double unclamped = (x - knots[interval]) * inverseWidth[interval];
    double t = unclamped < 0 ? 0 : unclamped > 1 ? 1 : unclamped;
    double s = 1 - t;
    double beyond = (unclamped - t) * h;
    weights[6] = 6 * t * s * inverseWidth[interval];
    weights[4] = -weights[6];
    weights[5] = s * (1 - 3 * t);
    weights[7] = t * (3 * t - 2);
    weights[2] = t * t * (3 - 2 * t);
    weights[0] = 1 - weights[2];
    weights[1] = h * t * s * s + beyond * weights[5];
    weights[3] = -h * t * t * s + beyond * weights[7];
    return interval;
  }

  // The third derivative is continuous at the second knot from each end.
  private static double endCondition(
      double outer, double inner, double outerSecant, double innerSecant) {
    return ((3 * outer + 2 * inner) * inner * outerSecant + outer * outer * innerSecant)
        / (outer + inner);
  }
}
