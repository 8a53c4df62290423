package dev.reprise.numerics.search;

import dev.reprise.numerics.Vectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What a Gauss-Newton step leaves out of the distance's second derivative: S, the sum over moments
 * of weight^2 x gap x the moment's own second derivative. It matters when the model fits badly.
 */
record Curvature(DMatrixRMaj omitted) {
  private static final double STEP = 1e-3;

  /** By forward differences, away from the nearer bound. Zero where the model fails. */
  static Curvature at(MomentProblem problem, Trial centre, double[] weights, double[] gaps) {
    int n = problem.unknowns();
    double[] multipliers = Vectors.times(Vectors.times(weights, weights), gaps);
    double[] steps = Vectors.of(n, j -> centre.point()[j] < 0.5 ? STEP : -STEP);
    // Index n stands for no move.
    double[][] sums = new double[n + 1][n + 1];
    Pending.together(
        IntStream.range(0, (n + 1) * (n + 1))
            .filter(k -> k / (n + 1) <= k % (n + 1))
            .boxed()
            .toList(),
        k -> {
          int a = k / (n + 1);
          int b = k % (n + 1);
          double[] point =
              Vectors.of(
                  n, j -> centre.point()[j] + ((j == a ? 1 : 0) + (j == b ? 1 : 0)) * steps[j]);
          sums[a][b] = Vectors.dot(multipliers, problem.gaps(problem.at(point)));
          return k;
        });
    DMatrixRMaj omitted = new DMatrixRMaj(n, n);
    for (int a = 0; a < n; a++) {
      for (int b = a; b < n; b++) {
        double second = (sums[a][b] - sums[a][n] - sums[b][n] + sums[n][n]) / (steps[a] * steps[b]);
        omitted.set(a, b, Double.isFinite(second) ? second : 0);
        omitted.set(b, a, omitted.get(a, b));
      }
    }
    return new Curvature(omitted);
  }

  /**
   * Newton's step, which solves (I + (G'WG)^-1 S) step = {@code plain}; or that plain step, if
   * Newton's would go the other way.
   */
  double[] corrected(double[] plain, Sensitivity sensitivity, double[] weights) {
    DMatrixRMaj root = new DMatrixRMaj(sensitivity.rows());
    CommonOps_DDRM.divideCols(root, weights);
    DMatrixRMaj system = CommonOps_DDRM.identity(plain.length);
    CommonOps_DDRM.multAdd(CommonOps_DDRM.multTransB(root, root, null), omitted, system);
    DMatrixRMaj step = new DMatrixRMaj(plain.length, 1);
    boolean solved = CommonOps_DDRM.solve(system, new DMatrixRMaj(plain), step);
    return solved && Vectors.dot(step.data, plain) > 0 ? step.data : plain;
  }
}
