package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.solve.BandedMatrix;

/** The filter of Hodrick and Prescott (1997). */
public final class HodrickPrescott {
  private static final double[] SQUARED_DIFFERENCE = {1, -4, 6, -4, 1};

  private HodrickPrescott() {}

  /**
   * The series y less the trend that minimises |y - trend|^2 + lambda |D trend|^2, where D takes
   * second differences. That is D'(DD' + I / lambda)^-1 D y, a form that neither a large lambda nor
   * a large level of y spoils.
   */
  public static double[] cycle(double[] series, double lambda) {
    int n = series.length - 2;
    BandedMatrix system = new BandedMatrix(n, 2, 2);
    for (int i = 0; i < n; i++) {
      for (int j = Math.max(0, i - 2); j <= Math.min(n - 1, i + 2); j++) {
        system.add(i, j, SQUARED_DIFFERENCE[j - i + 2]);
      }
      system.add(i, i, 1 / lambda);
    }
    double[] solved = system.solve(Vectors.differences(Vectors.differences(series)));
    double[] cycle = new double[series.length];
    for (int i = 0; i < n; i++) {
      cycle[i] += solved[i];
      cycle[i + 1] -= 2 * solved[i];
      cycle[i + 2] += solved[i];
    }
    return cycle;
  }
}
