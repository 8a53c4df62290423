package dev.reprise.numerics.solve;

/**
 * A square matrix that is zero away from its diagonal. It is factored without pivoting, so it must
 * be positive definite, or diagonally dominant by rows or by columns.
 */
public final class BandedMatrix {
  private final int below;
  private final int above;
  private final double[][] rows;
  private boolean factored;

  /** All zeros, with room for {@code below} and {@code above} diagonals beside the main one. */
  public BandedMatrix(int size, int below, int above) {
    this.below = below;
    this.above = above;
    this.rows = new double[size][below + 1 + above];
  }

  /** Adds to an entry inside the band. Not allowed after the first {@link #solve}. */
  public void add(int row, int column, double value) {
    if (factored) {
      throw new IllegalStateException("the matrix is already factored");
    }
    rows[row][column - row + below] += value;
  }

  /** The x with Ax = b. The first call factors the matrix in place. */
  public double[] solve(double[] b) {
    if (!factored) {
      factor();
    }
    int size = rows.length;
    double[] x = b.clone();
    for (int i = 0; i < size; i++) {
      x[i] -= product(i, Math.max(0, i - below), i, x);
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] = (x[i] - product(i, i + 1, Math.min(size, i + above + 1), x)) / rows[i][below];
    }
    return x;
  }

  private double product(int row, int from, int to, double[] x) {
    double[] entries = rows[row];
    double sum = 0;
    for (int column = from; column < to; column++) {
      sum += entries[column - row + below] * x[column];
    }
    return sum;
  }

  private void factor() {
    // Rows are eliminated one at a time, so that the zeros at a row's ends cost nothing.
    int[] reach = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int at = Math.max(0, below - i); at < below; at++) {
        if (row[at] != 0) {
          int earlier = i - below + at;
          double[] pivot = rows[earlier];
          double multiple = row[at] / pivot[below];
          row[at] = multiple;
          for (int k = 1, last = reach[earlier]; k <= last; k++) {
            row[at + k] -= multiple * pivot[below + k];
          }
        }
      }
      if (row[below] == 0) {
        throw new ArithmeticException("the banded matrix has a zero pivot in row " + i);
      }
      reach[i] = above;
      while (row[below + reach[i]] == 0) {
        reach[i]--;
      }
    }
    factored = true;
  }
}
