package dev.reprise.model.debt;

import dev.reprise.numerics.Power;

/** Period utility (c h^j)^(1 - sigma) / (1 - sigma), which is log c + j log h at sigma = 1. */
final class Utility {
  private static final int MAX_STEPS = 200;

  private final double j;
  private final double sigma;
  private final Power toMinusSigma;
  private final Power toMinusCurvature;
  private final Power toMeans;
  private final Power toHouse;

  Utility(double j, double sigma) {
    this.j = j;
    this.sigma = sigma;
    toMinusSigma = new Power(-sigma);
    toMinusCurvature = new Power(-curvature());
    toMeans = new Power(-1 / curvature());
    toHouse = new Power(-sigma / curvature());
  }

  double j() {
    return j;
  }

  double sigma() {
    return sigma;
  }

  /** The value {@code constant + slope t}. */
  record Line(double constant, double slope) {
    double at(double t) {
      return constant + slope * t;
    }
  }

  /** Risk aversion towards goods and housing together. */
  double curvature() {
    return sigma - j * (1 - sigma);
  }

  /** The marginal utility of consumption. */
  double marginal(double c, double h) {
    return sigma == 1 ? 1 / c : toMinusSigma.of(c / h) * toMinusCurvature.of(h);
  }

  /** A marginal utility or value v as v^(-1 / curvature). With log utility that is consumption. */
  double means(double marginal) {
    return sigma == 1 ? 1 / marginal : toMeans.of(marginal);
  }

  /** The inverse of {@link #means}. */
  double marginal(double means) {
    return sigma == 1 ? 1 / means : toMinusCurvature.of(means);
  }

  /** The house that gives these means, when consumption is {@code ratio} times as large. */
  double house(double means, double ratio) {
    return sigma == 1 ? means / ratio : means * toHouse.of(ratio);
  }

  /**
   * The positive t at which {@code outlay} times marginal utility equals {@code value}. Both Euler
   * equations take this form, with an outlay that falls in t while c / h and h do not.
   *
   * @param ratio consumption over housing
   * @param guess used if it lies where all three lines are positive
   */
  double balance(Line outlay, Line ratio, Line housing, double value, double guess) {
    if (sigma != 1 && outlay.at(guess) > 0 && ratio.at(guess) > 0 && housing.at(guess) > 0) {
      return newton(outlay, ratio, housing, value, guess);
    }
    // With log utility, outlay = value ratio housing is a quadratic.
    double a = value * ratio.slope * housing.slope;
    double b =
        value * (ratio.constant * housing.slope + ratio.slope * housing.constant) - outlay.slope;
    double c = value * ratio.constant * housing.constant - outlay.constant;
    double spread = Math.sqrt(b * b - 4 * a * c);
    double t = b > 0 ? -2 * c / (b + spread) : (spread - b) / (2 * a);
    return sigma == 1 ? t : newton(outlay, ratio, housing, value, t);
  }

  /** Newton's method on the logarithm of the equation, bisecting when it leaves its bracket. */
  private double newton(Line outlay, Line ratio, Line housing, double value, double start) {
    double curvature = curvature();
    double low = ratio.slope > 0 ? Math.max(0, -ratio.constant / ratio.slope) : 0;
    double high = outlay.slope < 0 ? -outlay.constant / outlay.slope : Double.POSITIVE_INFINITY;
    double t = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      double o = outlay.at(t);
      double r = ratio.at(t);
      double h = housing.at(t);
      double gap = Math.log(o * toMinusSigma.of(r) * toMinusCurvature.of(h) / value);
      double next =
          t - gap / (outlay.slope / o - sigma * ratio.slope / r - curvature * housing.slope / h);
      // The step squares the error, so this leaves about 1e-14.
      if (Math.abs(gap) < 1e-7) {
        return next;
      }
      low = gap > 0 ? t : low;
      high = gap > 0 ? high : t;
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }
}
