package dev.reprise.numerics;

/**
 * Products of a vector and a matrix that is held as long rows. Four rows go through each loop
 * together, so that the vector is read a quarter as often.
 */
public final class MatrixRows {
  private MatrixRows() {}

  /** The dot product of each row with {@code x}. */
  public static double[] dots(double[][] rows, double[] x) {
    double[] dots = new double[rows.length];
    int k = 0;
    for (; k + 3 < rows.length; k += 4) {
      fourDots(rows, k, x, dots);
    }
    for (; k < rows.length; k++) {
      dots[k] = Vectors.dot(rows[k], x);
    }
    return dots;
  }

  /** Adds to {@code sum}, in place, each row times its weight. */
  public static void addWeighted(double[] sum, double[] weights, double[][] rows) {
    int k = 0;
    for (; k + 3 < rows.length; k += 4) {
      addFour(sum, weights, rows, k);
    }
    for (; k < rows.length; k++) {
      Vectors.addScaled(sum, weights[k], rows[k]);
    }
  }

  private static void fourDots(double[][] rows, int k, double[] x, double[] dots) {
    double[] a = rows[k];
    double[] b = rows[k + 1];
    double[] c = rows[k + 2];
    double[] d = rows[k + 3];
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < x.length; i++) {
      first += a[i] * x[i];
      second += b[i] * x[i];
      third += c[i] * x[i];
      fourth += d[i] * x[i];
    }
    dots[k] = first;
    dots[k + 1] = second;
    dots[k + 2] = third;
    dots[k + 3] = fourth;
  }

  private static void addFour(double[] sum, double[] weights, double[][] rows, int k) {
    double[] a = rows[k];
    double[] b = rows[k + 1];
    double[] c = rows[k + 2];
    double[] d = rows[k + 3];
    double first = weights[k];
    double second = weights[k + 1];
    double third = weights[k + 2];
    double fourth = weights[k + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += first * a[i] + second * b[i] + third * c[i] + fourth * d[i];
    }
  }
}
