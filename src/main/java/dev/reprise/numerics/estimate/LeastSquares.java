package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ordinary or two-stage least squares. A column that those before it explain is omitted, and its
 * coefficient is NaN. For weights, multiply each row by the root of its weight. For one thread.
 */
public final class LeastSquares {
  /** A column, which counts as collinear if the others leave no more than {@code negligible}. */
  public record Variable(double[] values, double negligible) {}

  private final double[] y;
  private final int exogenous;
  private final int regressors;

  /** The exogenous regressors, the endogenous ones and the excluded instruments. */
  private final List<Variable> variables;

  private final List<Integer> used;
  private final List<Integer> instruments;
  private final Map<Integer, List<Integer>> explainedBy = new TreeMap<>();
  private final Triangle first;
  private final Triangle second;
  private final boolean identified;
  private final double[] coefficients;
  private double @Nullable [] residuals;
  private double @Nullable [][] secondInverse;

  /** Coefficients are numbered through the exogenous regressors, and then the endogenous ones. */
  public LeastSquares(
      double[] y, List<Variable> exogenous, List<Variable> endogenous, List<Variable> excluded) {
    this.y = y;
    this.exogenous = exogenous.size();
    regressors = exogenous.size() + endogenous.size();
    variables = Stream.of(exogenous, endogenous, excluded).flatMap(List::stream).toList();
    int outcome = variables.size();
    List<double[]> data =
        Stream.concat(variables.stream().map(Variable::values), Stream.of(y)).toList();
    if (data.stream().anyMatch(column -> column.length != y.length)) {
      throw new IllegalArgumentException(
          "a column does not have the outcome's " + y.length + " rows");
    }
    Triangle all = Triangle.of(data);
    IntFunction<double[]> column = j -> all.column(j, outcome + 1);
    used = independent(IntStream.range(0, regressors), column);
    instruments =
        independent(
            IntStream.concat(
                used.stream().mapToInt(j -> j).filter(j -> j < this.exogenous),
                IntStream.range(regressors, outcome)),
            column);

    // The first stage projects the regressors and the outcome on the instruments.
    List<Integer> order = new ArrayList<>(instruments);
    used.stream().filter(j -> j >= this.exogenous).forEach(order::add);
    order.add(outcome);
    first = Triangle.of(order.stream().map(column::apply).toList());
    second =
        Triangle.of(
            Stream.concat(used.stream(), Stream.of(outcome))
                .map(j -> first.column(order.indexOf(j), instruments.size()))
                .toList());
    identified =
        IntStream.range(0, used.size())
            .allMatch(k -> second.remainder(k) > variables.get(used.get(k)).negligible());
    double[] solved = second.solve(second.column(used.size(), used.size()));
    coefficients =
        Vectors.of(regressors, j -> identified && !omits(j) ? solved[used.indexOf(j)] : Double.NaN);
  }

  /** Whether the instruments move each endogenous regressor apart from the others. */
  public boolean identified() {
    return identified;
  }

  /** Whether a variable is collinear. Excluded instruments are numbered after the regressors. */
  public boolean omits(int variable) {
    return explainedBy.containsKey(variable);
  }

  /** The earlier variables of which an omitted one is a combination. */
  public List<Integer> explainedBy(int variable) {
    return explainedBy.getOrDefault(variable, List.of());
  }

  /** The number of regressors that are not omitted. */
  public int rank() {
    return used.size();
  }

  public double[] coefficients() {
    return coefficients.clone();
  }

  /** At the regressors themselves, not their fitted values. The array is not a copy. */
  public double[] residuals() {
    if (residuals == null) {
      residuals = y.clone();
      for (int j : used) {
        Vectors.addScaled(residuals, -coefficients[j], variables.get(j).values());
      }
    }
    return residuals;
  }

  /** A regressor's row of (X'PX)^-1 X'P, where P projects on the instruments: b = this y. */
  public double[] influence(int regressor) {
    if (secondInverse == null) {
      secondInverse = second.inverse(used.size());
    }
    double[] own = secondInverse[used.indexOf(regressor)];
    double[] projected = new double[instruments.size()];
    int nextEndogenous = instruments.size();
    for (int k = 0; k < used.size(); k++) {
      int place = used.get(k) < exogenous ? k : nextEndogenous++;
      Vectors.addScaled(
          projected, Vectors.dot(secondInverse[k], own), first.column(place, projected.length));
    }
    double[] loadings = first.solve(projected);
    double[] influence = new double[y.length];
    for (int m = 0; m < loadings.length; m++) {
      Vectors.addScaled(influence, loadings[m], variables.get(instruments.get(m)).values());
    }
    return influence;
  }

  /**
   * Wald's statistic b'V^-1 b for some coefficients; NaN if V is singular.
   *
   * @param scores turns an {@link #influence} into terms whose inner products make up V
   */
  public double wald(int[] tested, UnaryOperator<double[]> scores) {
    double[][] terms =
        Arrays.stream(tested).mapToObj(this::influence).map(scores).toArray(double[][]::new);
    return Matrices.inverse(Matrices.crossProducts(terms, 1))
        .map(inverse -> Matrices.quadraticForm(inverse, Vectors.select(coefficients, tested)))
        .orElse(Double.NaN);
  }

  /** Those of the candidates that the ones before them do not explain. */
  private List<Integer> independent(IntStream candidates, IntFunction<double[]> column) {
    List<Integer> kept = new ArrayList<>(candidates.boxed().toList());
    Triangle triangle = Triangle.of(kept.stream().map(column::apply).toList());
    for (int k = 0; k < kept.size(); ) {
      double negligible = variables.get(kept.get(k)).negligible();
      if (triangle.remainder(k) > negligible) {
        k++;
        continue;
      }
      double[] combination = triangle.solve(triangle.column(k, k));
      List<Integer> others = new ArrayList<>();
      for (int i = 0; i < k; i++) {
        double length = Math.sqrt(Vectors.sumOfSquares(triangle.column(i, k)));
        if (Math.abs(combination[i]) * length > negligible) {
          others.add(kept.get(i));
        }
      }
      explainedBy.put(kept.remove(k), others);
      triangle = Triangle.of(kept.stream().map(column::apply).toList());
    }
    return kept;
  }
}
