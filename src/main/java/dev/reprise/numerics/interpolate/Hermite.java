package dev.reprise.numerics.interpolate;

/**
 * The cubic between two points with given slopes. Its arguments are the fraction {@code t} of the
 * way along, the slope of the chord, and the slopes at the two ends.
 */
public final class Hermite {
  private Hermite() {}

  /** The cubic lies above the chord by this, times t (1 - t) and the width of the interval. */
  public static double bend(double t, double secant, double lowSlope, double highSlope) {
    return (1 - t) * (lowSlope - secant) - t * (highSlope - secant);
  }

  public static double slope(double t, double secant, double lowSlope, double highSlope) {
    return secant
        + (lowSlope - secant) * (1 - t) * (1 - 3 * t)
        + (highSlope - secant) * t * (3 * t - 2);
  }

  /** The second derivative, times the width of the interval. */
  public static double curvature(double t, double secant, double lowSlope, double highSlope) {
    return (lowSlope - secant) * (6 * t - 4) + (highSlope - secant) * (6 * t - 2);
  }
}
