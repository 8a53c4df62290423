package dev.reprise.numerics;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** The normal and Student distributions, with their relative accuracy kept in the lower tail. */
public final class Distributions {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  /** Past this many degrees of freedom, an expansion is more accurate than the beta function. */
  private static final double NEARLY_NORMAL = 2e5;

  private Distributions() {}

  public static double normalCdf(double x) {
    return Erf.erfc(-x / ROOT_TWO) / 2;
  }

  /** The probability of an interval, taken from the nearer tail so that a small one is not lost. */
  public static double normalBetween(double low, double high) {
    return Math.max(
        0, low > 0 ? normalCdf(-low) - normalCdf(-high) : normalCdf(high) - normalCdf(low));
  }

  /** The inverse of {@link #normalCdf}: infinite at 0 and 1. */
  public static double normalQuantile(double p) {
    if (p < 0 || p > 1) {
      throw new IllegalArgumentException(
          "normal_quantile needs a probability from 0 to 1, not " + p + ".");
    }
    if (p > 0.5) {
      return -normalQuantile(1 - p);
    }
    if (!(p > 0 && p < 0.01)) {
      return ROOT_TWO * Erf.erfInv(2 * p - 1);
    }
    // Here 2p - 1 would round p away. Newton's method on the log of the tail starts below the root,
    // and concavity keeps it there.
    double x = -Math.sqrt(-2 * (Math.log(p) + LOG_ROOT_TWO_PI));
    for (int step = 0; step < 6; step++) {
      double ratio = millsRatio(-x);
      x += (Math.log(p) + x * x / 2 + LOG_ROOT_TWO_PI - Math.log(ratio)) * ratio;
    }
    return x;
  }

  /** Student's distribution with {@code freedom} degrees of freedom, which need not be whole. */
  public static double tCdf(double t, double freedom) {
    if (freedom <= 0) {
      throw new IllegalArgumentException(
          "t_cdf needs positive degrees of freedom, not " + freedom + ".");
    }
    if (Double.isInfinite(freedom) || Double.isInfinite(t)) {
      return normalCdf(t);
    }
    if (t > 0) {
      return 1 - tCdf(-t, freedom);
    }
    if (freedom > NEARLY_NORMAL) {
      // Hill (1970), Algorithm 395.
      double a = freedom - 0.5;
      double z = Math.sqrt(a * Math.log1p(t * t / freedom));
      return normalCdf(-z * (1 + (z * z + 3) / (48 * a * a)));
    }
    return t * t < Math.min(1, freedom)
        ? (1 - Beta.regularizedBeta(t * t / (freedom + t * t), 0.5, freedom / 2)) / 2
        : Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2, 0.5) / 2;
  }

  /** The upper tail over the density. Far out both underflow, and a continued fraction serves. */
  private static double millsRatio(double x) {
    if (x < 10) {
      return normalCdf(-x) * Math.exp(x * x / 2 + LOG_ROOT_TWO_PI);
    }
    double fraction = x;
    for (int k = 20; k > 0; k--) {
      fraction = x + k / fraction;
    }
    return 1 / fraction;
  }
}
