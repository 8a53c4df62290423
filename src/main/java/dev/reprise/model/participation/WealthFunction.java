package dev.reprise.model.participation;

import dev.reprise.numerics.interpolate.Interpolation;

/** A function of individual wealth, linear between the grid's points and beyond its ends. */
final class WealthFunction {
  private final double[] wealth;
  private final double[] values;
  private int segment;

  WealthFunction(double[] wealth) {
    this.wealth = wealth;
    values = new double[wealth.length];
  }

  /** The values at the grid's points, to be written in place. */
  double[] values() {
    return values;
  }

  double value(double x) {
    int i = locate(x);
    return values[i] + (x - wealth[i]) * secant(i);
  }

  /** Linear between the slopes of the two segments whose middles lie on either side of x. */
  double slope(double x) {
    int i = locate(x);
    int other = 2 * x < wealth[i] + wealth[i + 1] ? i - 1 : i + 1;
    double own = secant(i);
    if (other < 0 || other > wealth.length - 2) {
      return own;
    }
    double middle = wealth[i] + wealth[i + 1];
    return own
        + (secant(other) - own) * (2 * x - middle) / (wealth[other] + wealth[other + 1] - middle);
  }

  private double secant(int i) {
    return (values[i + 1] - values[i]) / (wealth[i + 1] - wealth[i]);
  }

  private int locate(double x) {
    segment = Interpolation.interval(wealth, x, segment);
    return segment;
  }
}
