package dev.reprise.numerics.solve;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Anderson acceleration of the iteration x = g(x): the next point is the combination of the last
 * few images whose combined residual is least. It does not safeguard. A caller whose map is not
 * smooth should watch the residual, and {@link #restart} from a plain step when it grows.
 */
public final class Anderson {
  private static final double RIDGE = 1e-12;

  private final double[][] residualChanges;
  private final double[][] imageChanges;
  private final double[][] gram;
  private final double[] lastResidual;
  private final double[] lastImage;
  private int calls;

  /** For vectors of length {@code size}, combining up to {@code memory} earlier steps. */
  public Anderson(int size, int memory) {
    if (memory < 1) {
      throw new IllegalArgumentException("the memory must be at least 1, not " + memory);
    }
    residualChanges = new double[memory][size];
    imageChanges = new double[memory][size];
    gram = new double[memory][memory];
    lastResidual = new double[size];
    lastImage = new double[size];
  }

  /** Forgets the earlier steps, so that the next one is plain. */
  public void restart() {
    calls = 0;
  }

  /** Replaces {@code x} by the next point to try, given its {@code image} g(x). */
  public void advance(double[] x, double[] image) {
    int slot = Math.floorMod(calls - 1, gram.length);
    int depth = Math.min(calls++, gram.length);
    double[] residualChange = residualChanges[slot];
    double[] imageChange = imageChanges[slot];
    for (int i = 0; i < x.length; i++) {
      double residual = image[i] - x[i];
      residualChange[i] = residual - lastResidual[i];
      imageChange[i] = image[i] - lastImage[i];
      lastResidual[i] = residual;
      lastImage[i] = image[i];
    }
    System.arraycopy(lastImage, 0, x, 0, x.length);
    for (int j = 0; j < depth; j++) {
      gram[slot][j] = Vectors.dot(residualChange, residualChanges[j]);
      gram[j][slot] = gram[slot][j];
    }
    double[] weights = weights(depth);
    for (int j = 0; j < weights.length; j++) {
      double[] change = imageChanges[j];
      double weight = weights[j];
      for (int i = 0; i < x.length; i++) {
        x[i] -= weight * change[i];
      }
    }
  }

  // Least squares by the normal equations, scaled to a unit diagonal. None if they are singular.
  private double[] weights(int depth) {
    DMatrixRMaj normal = new DMatrixRMaj(depth, depth);
    DMatrixRMaj right = new DMatrixRMaj(depth, 1);
    double[] scale = new double[depth];
    for (int j = 0; j < depth; j++) {
      scale[j] = gram[j][j] > 0 ? 1 / Math.sqrt(gram[j][j]) : 0;
      right.set(j, scale[j] * Vectors.dot(residualChanges[j], lastResidual));
      for (int k = 0; k < j; k++) {
        normal.set(j, k, gram[j][k] * scale[j] * scale[k]);
        normal.set(k, j, normal.get(j, k));
      }
      normal.set(j, j, 1 + RIDGE);
    }
    DMatrixRMaj solution = new DMatrixRMaj(depth, 1);
    if (depth == 0 || !CommonOps_DDRM.solve(normal, right, solution)) {
      return new double[0];
    }
    double[] weights = new double[depth];
    Arrays.setAll(weights, j -> solution.get(j) * scale[j]);
    return Arrays.stream(weights).allMatch(Double::isFinite) ? weights : new double[0];
  }
}
