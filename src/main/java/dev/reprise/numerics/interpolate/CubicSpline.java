package dev.reprise.numerics.interpolate;

/** A not-a-knot cubic spline, continued as a straight line outside its knots. Immutable. */
public final class CubicSpline {
  private final SplineKnots knots;
  private final double[] valuesAndSlopes;

  public CubicSpline(double[] knots, double[] values) {
    this(new SplineKnots(knots), values);
  }

  /** The cheaper way to fit many functions on the same knots. */
  public CubicSpline(SplineKnots knots, double[] values) {
    if (values.length != knots.size()) {
      throw new IllegalArgumentException(values.length + " values for " + knots.size() + " knots");
    }
    this.knots = knots;
    valuesAndSlopes = new double[2 * values.length];
    for (int i = 0; i < values.length; i++) {
      valuesAndSlopes[2 * i] = values[i];
    }
    knots.slopes(valuesAndSlopes, 0, 1, 2);
  }

  public double value(double x) {
    double[] weights = new double[8];
    int at = 2 * knots.weights(x, weights);
    return weights[0] * valuesAndSlopes[at]
        + weights[1] * valuesAndSlopes[at + 1]
        + weights[2] * valuesAndSlopes[at + 2]
        + weights[3] * valuesAndSlopes[at + 3];
  }
}
