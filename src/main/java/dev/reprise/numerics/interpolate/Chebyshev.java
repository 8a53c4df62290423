package dev.reprise.numerics.interpolate;

/** Chebyshev polynomials T_0, T_1, ... on an interval. */
public record Chebyshev(double lower, double upper) {
  public Chebyshev {
    if (!(lower < upper)) {
      throw new IllegalArgumentException("the interval " + lower + " to " + upper + " is empty");
    }
  }

  /** The zeros of T_count, in rising order. */
  public double[] nodes(int count) {
    double[] nodes = new double[count];
    for (int k = 0; k < count; k++) {
      double zero = -Math.cos((2 * k + 1) * Math.PI / (2 * count));
      nodes[k] = lower + (zero + 1) * (upper - lower) / 2;
    }
    return nodes;
  }

  /**
   * The first {@code terms} polynomials at x: row 0 holds their values, rows 1 and 2 their first
   * and second derivatives in x. The recurrence, unlike the cosine formula, holds at the ends too.
   */
  public double[][] basis(double x, int terms) {
    double scale = 2 / (upper - lower);
    double t = scale * (x - lower) - 1;
    double[] value = new double[terms];
    double[] slope = new double[terms];
    double[] curvature = new double[terms];
    value[0] = 1;
    if (terms > 1) {
      value[1] = t;
      slope[1] = scale;
    }
    for (int j = 2; j < terms; j++) {
      value[j] = 2 * t * value[j - 1] - value[j - 2];
      slope[j] = 2 * scale * value[j - 1] + 2 * t * slope[j - 1] - slope[j - 2];
      curvature[j] = 4 * scale * slope[j - 1] + 2 * t * curvature[j - 1] - curvature[j - 2];
    }
    return new double[][] {value, slope, curvature};
  }
}
