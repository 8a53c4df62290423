package dev.reprise.numerics.search;

import dev.reprise.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Bounds, targets and the function that gives the moments, for one search. Points are shares of
 * each range, so that no method depends on the unknowns' units.
 */
public final class MomentProblem {
  /** The share of its range to which an unknown is found. */
  public static final double ACCURACY = 1e-6;

  private final double[] lower;
  private final double[] upper;
  private final double[] targets;
  private final UnaryOperator<double[]> moments;
  private final Map<List<Double>, Trial> tried = new LinkedHashMap<>();
  private final Map<String, Descent.End> finished = new HashMap<>();

  /** {@code moments} gives NaN where the model fails, and may throw {@link Pending}. */
  public MomentProblem(
      double[] lower, double[] upper, double[] targets, UnaryOperator<double[]> moments) {
    this.lower = lower;
    this.upper = upper;
    this.targets = targets;
    this.moments = moments;
  }

  int unknowns() {
    return lower.length;
  }

  int targets() {
    return targets.length;
  }

  double target(int i) {
    return targets[i];
  }

  public double range(int j) {
    return upper[j] - lower[j];
  }

  /** In the unknowns' own units. */
  public double[] values(double[] point) {
    return Vectors.of(
        point.length,
        j -> point[j] == 1 ? upper[j] : Math.min(upper[j], lower[j] + point[j] * range(j)));
  }

  double share(int j, double value) {
    return (value - lower[j]) / range(j);
  }

  /** No point outside the bounds is ever tried: it is moved onto them. */
  Trial at(double... point) {
    double[] inside = clipped(point);
    return tried.computeIfAbsent(
        Arrays.stream(inside).boxed().toList(),
        unused -> new Trial(inside, moments.apply(values(inside))));
  }

  List<Trial> at(List<double[]> points) {
    return Pending.together(points, this::at);
  }

  static double[] clipped(double[] point) {
    return Vectors.of(point.length, j -> Math.min(1, Math.max(0, point[j])));
  }

  /** StartingPoints a pass from the top. */
  void rewind() {
    tried.clear();
  }

  /** A local search that an earlier pass finished need not be gone through again. */
  Descent.End once(String method, Trial start, Supplier<Descent.End> search) {
    String key = method + Arrays.toString(start.point());
    Descent.End end = finished.get(key);
    if (end == null) {
      end = search.get();
      finished.put(key, end);
    }
    return end;
  }

  /** The points that this pass has asked for, in order. */
  List<Trial> tried() {
    return new ArrayList<>(tried.values());
  }

  double[] gaps(Trial trial) {
    return Vectors.of(targets.length, i -> trial.moments()[i] - targets[i]);
  }

  /** The sum of squares of the weighted gaps; infinite where the model failed. */
  double distance(Trial trial, double[] weights) {
    return trial.failed()
        ? Double.POSITIVE_INFINITY
        : Vectors.sumOfSquares(Vectors.times(weights, gaps(trial)));
  }
}
