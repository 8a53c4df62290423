package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * The R of X = QR. Its columns have the lengths and angles of X's, so any least squares among those
 * can be done among these, at no further cost in rows.
 */
final class Triangle {
  private static final int BLOCK = 512;

  private final DMatrixRMaj r;

  private Triangle(DMatrixRMaj r) {
    this.r = r;
  }

  /** Takes the rows in blocks that fit the processor's cache, each under the R of those before. */
  static Triangle of(List<double[]> columns) {
    int size = columns.size();
    int rows = size == 0 ? 0 : columns.get(0).length;
    int block = Math.max(BLOCK, 4 * size);
    DMatrixRMaj r = new DMatrixRMaj(size, size);
    DMatrixRMaj stacked = new DMatrixRMaj(0, 0);
    QRDecompositionHouseholderColumn_DDRM factors = new QRDecompositionHouseholderColumn_DDRM();
    for (int first = 0; first < rows; first += block) {
      int count = Math.min(block, rows - first);
      stacked.reshape(size + count, size);
      System.arraycopy(r.data, 0, stacked.data, 0, size * size);
      for (int j = 0; j < size; j++) {
        double[] column = columns.get(j);
        for (int i = 0; i < count; i++) {
          stacked.data[(size + i) * size + j] = column[first + i];
        }
      }
      // It reports a column of zeros, but factors the matrix all the same.
      factors.decompose(stacked);
      factors.getR(r, true);
    }
    return new Triangle(r);
  }

  /** The first {@code rows} entries of a column: its projection on the first so many columns. */
  double[] column(int j, int rows) {
    return Vectors.of(rows, i -> r.get(i, j));
  }

  /** The length of what the columns before it leave of a column. */
  double remainder(int j) {
    return Math.abs(r.get(j, j));
  }

  /** The combination of the first columns that gives {@code target}: R^-1 target. */
  double[] solve(double[] target) {
    double[] x = target.clone();
    if (x.length > 0) {
      TriangularSolver_DDRM.solveU(r.data, 0, r.numCols, x.length, x, 0, 1, 1);
    }
    return x;
  }

  /** The rows of the inverse of the first {@code size} rows and columns. */
  double[][] inverse(int size) {
    double[][] rows = new double[size][size];
    for (int j = 0; j < size; j++) {
      double[] unit = new double[j + 1];
      unit[j] = 1;
      double[] column = solve(unit);
      for (int i = 0; i <= j; i++) {
        rows[i][j] = column[i];
      }
    }
    return rows;
  }
}
