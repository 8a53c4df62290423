package dev.reprise.numerics.estimate;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Removes several sets of group effects from a column, by weighted least squares. The set with most
 * groups is removed by its means, and the others are found by conjugate gradients.
 */
public final class FixedEffects {
  private static final double TOLERANCE = 1e-12;
  private static final int MOST_ITERATIONS = 100_000;

  private final double[] weights;
  private final Groups largest;
  private final double[] largestWeights;
  private final List<Groups> others;

  /** Where each of the other sets starts in the vector of their effects. */
  private final int[] offsets;

  // Rows that share all their groups are one cell. Only the cells of a group of the largest set
  // that has several (a worker who moves) say anything about the other effects.
  private final int[] firstCell;
  private final double[] cellWeights;
  private final int[][] cellEffects;
  private final double[] preconditioner;

  /** There must be at least one set, and the weights must be positive. */
  public FixedEffects(List<Groups> sets, double[] weights) {
    this.weights = weights;
    List<Groups> bySize =
        sets.stream().sorted(Comparator.comparingInt(set -> -set.count())).toList();
    largest = bySize.get(0);
    largestWeights = largest.sums(weights);
    others = bySize.subList(1, bySize.size());
    offsets = new int[bySize.size()];
    for (int f = 0; f < others.size(); f++) {
      offsets[f + 1] = offsets[f] + others.get(f).count();
    }
    Groups cells = others.stream().reduce(largest, Groups::crossed);
    int[] rowOfCell = cells.firstRows();
    int[] sizes = new int[largest.count()];
    Arrays.stream(rowOfCell).forEach(row -> sizes[largest.of(row)]++);
    firstCell = new int[sizes.length + 1];
    for (int g = 0; g < sizes.length; g++) {
      firstCell[g + 1] = firstCell[g] + (sizes[g] > 1 ? sizes[g] : 0);
    }
    cellWeights = new double[firstCell[sizes.length]];
    cellEffects = new int[others.size()][cellWeights.length];
    preconditioner = new double[offsets[others.size()]];
    double[] totals = cells.sums(weights);
    int[] next = firstCell.clone();
    for (int cell = 0; cell < rowOfCell.length; cell++) {
      int group = largest.of(rowOfCell[cell]);
      if (sizes[group] > 1) {
        int at = next[group]++;
        cellWeights[at] = totals[cell];
        for (int f = 0; f < others.size(); f++) {
          cellEffects[f][at] = offsets[f] + others.get(f).of(rowOfCell[cell]);
          preconditioner[cellEffects[f][at]] += totals[cell];
        }
      }
    }
    Arrays.setAll(preconditioner, e -> preconditioner[e] > 0 ? 1 / preconditioner[e] : 0);
  }

  /**
   * How many of the sets' effects can be told apart. That is exact for two sets. With more, each is
   * taken to repeat no more of the others than of one of them, which may count a few too many.
   */
  public static int rank(List<Groups> sets) {
    List<Groups> bySize =
        sets.stream().sorted(Comparator.comparingInt(set -> -set.count())).toList();
    int rank = 0;
    for (int f = 0; f < bySize.size(); f++) {
      Groups set = bySize.get(f);
      rank += set.count() - bySize.stream().limit(f).mapToInt(set::componentsWith).max().orElse(0);
    }
    return rank;
  }

  /** What the effects leave of a column. Several threads may call it. */
  public double[] remove(double[] column) {
    double[] left = column.clone();
    // The second pass removes the first's rounding, which is all there is of an absorbed column.
    demean(left);
    demean(left);
    if (cellWeights.length == 0) {
      return left;
    }
    double[] weighted = Vectors.times(left, weights);
    double[] right = new double[preconditioner.length];
    for (int f = 0; f < others.size(); f++) {
      System.arraycopy(others.get(f).sums(weighted), 0, right, offsets[f], others.get(f).count());
    }
    double[] effects = solve(right, TOLERANCE * TOLERANCE * Vectors.dot(left, weighted));
    for (int f = 0; f < others.size(); f++) {
      Groups set = others.get(f);
      for (int row = 0; row < left.length; row++) {
        left[row] -= effects[offsets[f] + set.of(row)];
      }
    }
    demean(left);
    return left;
  }

  private void demean(double[] column) {
    double[] sums = largest.sums(Vectors.times(column, weights));
    for (int row = 0; row < column.length; row++) {
      column[row] -= sums[largest.of(row)] / largestWeights[largest.of(row)];
    }
  }

  /** Conjugate gradients on the normal equations, which are singular but consistent. */
  private double[] solve(double[] residual, double enough) {
    double[] effects = new double[residual.length];
    double[] direction = Vectors.times(residual, preconditioner);
    double size = Vectors.dot(residual, direction);
    for (int iteration = 0; size > enough; iteration++) {
      double[] image = normalProduct(direction);
      double step = size / Vectors.dot(direction, image);
      if (iteration == MOST_ITERATIONS || !(step > 0 && Double.isFinite(step))) {
        throw new ConvergenceException(
            "Absorbing the effects", iteration, Math.sqrt(size), "Absorb fewer, or coarser ones.");
      }
      Vectors.addScaled(effects, step, direction);
      Vectors.addScaled(residual, -step, image);
      double[] next = Vectors.times(residual, preconditioner);
      double nextSize = Vectors.dot(residual, next);
      Vectors.addScaled(next, nextSize / size, direction);
      direction = next;
      size = nextSize;
    }
    return effects;
  }

  /** D'WM D times some effects, where D has the others' dummies and M removes the largest set. */
  private double[] normalProduct(double[] effects) {
    double[] values = new double[cellWeights.length];
    for (int[] effect : cellEffects) {
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] += effects[effect[cell]];
      }
    }
    for (int g = 0; g < largestWeights.length; g++) {
      double sum = 0;
      for (int cell = firstCell[g]; cell < firstCell[g + 1]; cell++) {
        sum += cellWeights[cell] * values[cell];
      }
      for (int cell = firstCell[g]; cell < firstCell[g + 1]; cell++) {
        values[cell] = cellWeights[cell] * (values[cell] - sum / largestWeights[g]);
      }
    }
    double[] product = new double[effects.length];
    for (int[] effect : cellEffects) {
      for (int cell = 0; cell < values.length; cell++) {
        product[effect[cell]] += values[cell];
      }
    }
    return product;
  }
}
