package dev.reprise.numerics.search;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * How the estimates move with the targets: (G'WG)^-1 G'W, for slopes G and weights W (Andrews,
 * Gentzkow and Shapiro 2017). Applied to the gaps, it is also the Gauss-Newton step.
 *
 * @param rows one an unknown, with one entry a target, in ranges per unit of the target
 * @param identified false for an unknown that takes part in a direction in which no moment moves
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sensitivity(double[][] rows, boolean[] identified) {
  private static final double LEAST_FLATNESS = 1e-7;
  private static final double MOST_FLATNESS = 1e-3;

  /** With the {@code held} unknowns fixed; their rows are zero. */
  static Sensitivity of(Slopes slopes, double[] weights, boolean[] held) {
    double[][] columns = slopes.columns();
    int targets = weights.length;
    double[][] rows = new double[columns.length][targets];
    boolean[] identified = new boolean[columns.length];
    int[] free =
        IntStream.range(0, columns.length)
            .filter(j -> !held[j] && Vectors.sumOfSquares(columns[j]) > 0)
            .toArray();
    if (free.length == 0) {
      return new Sensitivity(rows, identified);
    }
    // Rank is judged with rows and columns of one size, so that units and weights do not count.
    double[] perReach = Vectors.of(targets, i -> slopes.reach(i) > 0 ? 1 / slopes.reach(i) : 0);
    double[] norms =
        Vectors.of(
            free.length,
            k -> Math.sqrt(Vectors.sumOfSquares(Vectors.times(perReach, columns[free[k]]))));
    DMatrixRMaj even =
        CommonOps_DDRM.transpose(
            new DMatrixRMaj(Arrays.stream(free).mapToObj(j -> columns[j]).toArray(double[][]::new)),
            null);
    CommonOps_DDRM.divideCols(even, norms);
    DMatrixRMaj weighted = even.copy();
    CommonOps_DDRM.multRows(perReach, even);
    CommonOps_DDRM.multRows(weights, weighted);
    double flat = Math.min(MOST_FLATNESS, Math.max(LEAST_FLATNESS, slopes.doubt()));
    DMatrixRMaj moving = directionsThatMove(even, flat);
    DMatrixRMaj inverse = new DMatrixRMaj(moving.numRows, targets);
    CommonOps_DDRM.pinv(CommonOps_DDRM.multTransB(weighted, moving, null), inverse);
    DMatrixRMaj sensitivity = CommonOps_DDRM.multTransA(moving, inverse, null);
    for (int k = 0; k < free.length; k++) {
      int place = k;
      rows[free[k]] =
          Vectors.of(targets, i -> sensitivity.get(place, i) * weights[i] / norms[place]);
      identified[free[k]] =
          1 - Vectors.sumOfSquares(CommonOps_DDRM.extractColumn(moving, k, null).data) < flat;
    }
    return new Sensitivity(rows, identified);
  }

  /** As rows, the right singular vectors whose singular value is more than {@code flat}. */
  private static DMatrixRMaj directionsThatMove(DMatrixRMaj slopes, double flat) {
    DGrowArray sizes = new DGrowArray();
    DMatrixRMaj directions = new DMatrixRMaj(1, 1);
    SingularOps_DDRM.svd(slopes, null, sizes, directions);
    int rank = (int) Arrays.stream(sizes.data, 0, sizes.length).filter(size -> size > flat).count();
    return CommonOps_DDRM.extract(directions, 0, rank, 0, directions.numCols);
  }
}
