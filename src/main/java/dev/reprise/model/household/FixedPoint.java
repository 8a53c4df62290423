package dev.reprise.model.household;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.solve.Anderson;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;

/** An iteration on arrays by state and grid point, with Anderson's acceleration. */
final class FixedPoint {
  private static final int MEMORY = 6;

  private final ToDoubleBiFunction<double[], double[]> distance;
  private final Predicate<double[]> admits;
  private double[][] value;
  private double residual = Double.NaN;

  /** {@code admits} says whether an extrapolated row may be tried. If not, the step is plain. */
  FixedPoint(
      double[][] start,
      ToDoubleBiFunction<double[], double[]> distance,
      Predicate<double[]> admits) {
    value = start;
    this.distance = distance;
    this.admits = admits;
  }

  /** Goes on from the last value, and says whether the map came to move it by so little. */
  boolean iterate(UnaryOperator<double[][]> map, double tolerance, int most) {
    int points = value[0].length;
    Anderson anderson = new Anderson(value.length * points, MEMORY);
    double[][] trial = value;
    for (int iteration = 0; iteration < most; iteration++) {
      value = map.apply(trial);
      double[] x = flat(trial);
      double[] image = flat(value);
      residual = distance.applyAsDouble(x, image);
      if (!(residual > tolerance)) {
        break;
      }
      anderson.advance(x, image);
      trial = new double[value.length][];
      Arrays.setAll(trial, s -> Arrays.copyOfRange(x, s * points, (s + 1) * points));
      if (!Arrays.stream(trial).allMatch(admits)) {
        anderson.restart();
        trial = value;
      }
    }
    return residual <= tolerance;
  }

  /** As {@link #iterate}, but it must succeed. */
  void converge(String what, UnaryOperator<double[][]> map, double tolerance, int most) {
    if (!iterate(map, tolerance, most)) {
      throw new ConvergenceException(what, most, residual, "Move beta (1 + r) further below 1.");
    }
  }

  double[][] value() {
    return value;
  }

  private static double[] flat(double[][] rows) {
    double[] flat = new double[rows.length * rows[0].length];
    for (int s = 0; s < rows.length; s++) {
      System.arraycopy(rows[s], 0, flat, s * rows[s].length, rows[s].length);
    }
    return flat;
  }
}
