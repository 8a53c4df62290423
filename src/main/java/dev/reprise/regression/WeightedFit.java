package dev.reprise.regression;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.FixedEffects;
import dev.reprise.numerics.estimate.Groups;
import dev.reprise.numerics.estimate.LeastSquares;
import dev.reprise.numerics.estimate.LeastSquares.Variable;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The regression on one implicate, under one set of weights. */
final class WeightedFit {
  /** A term is collinear if the others leave less than this of its variation, as in R. */
  private static final double COLLINEAR = 1e-7;

  /** Or less than this of its size, which is rounding. */
  private static final double ROUNDING = 1e-13;

  private final Design design;
  private final int[] rows;
  private final double[] weights;
  private final double[] roots;
  private final List<Groups> absorbed;
  private final double[] y;
  private final List<Variable> variables;
  private final LeastSquares fit;

  /** {@code weightOf} takes a row of the input. Rows without weight are left out. */
  WeightedFit(Design design, int[] implicate, IntToDoubleFunction weightOf, Workers workers) {
    this.design = design;
    rows = Arrays.stream(implicate).filter(row -> weightOf.applyAsDouble(row) > 0).toArray();
    weights = gather(weightOf);
    roots = Vectors.of(rows.length, i -> Math.sqrt(weights[i]));
    absorbed = design.absorbed(rows);
    UnaryOperator<double[]> within =
        absorbed.isEmpty() ? column -> column : new FixedEffects(absorbed, weights)::remove;
    List<Design.Term> terms = design.terms();
    variables =
        workers.parallel(
            terms.size() + 1,
            j -> {
              double[] raw = j < terms.size() ? gather(terms.get(j).value()) : outcome();
              double mean = Vectors.weightedMean(raw, weights);
              double negligible =
                  COLLINEAR * Math.sqrt(squaresAround(mean, raw))
                      + ROUNDING * Math.abs(mean) * Math.sqrt(Vectors.sum(weights));
              return new Variable(Vectors.times(within.apply(raw), roots), negligible);
            });
    y = variables.get(terms.size()).values();
    fit =
        new LeastSquares(
            y,
            variables(Design.Use.EXOGENOUS),
            variables(Design.Use.ENDOGENOUS),
            variables(Design.Use.INSTRUMENT));
  }

  LeastSquares fit() {
    return fit;
  }

  /** By the number of its term, with the effects removed and the weights applied. */
  Variable variable(int term) {
    return variables.get(term);
  }

  List<Variable> variables(Design.Use use) {
    return IntStream.range(0, design.terms().size())
        .filter(j -> design.terms().get(j).use() == use)
        .mapToObj(variables::get)
        .toList();
  }

  ErrorRule errorRule() {
    return ErrorRule.of(design.spec(), rows.length, absorbed, design.clusters(rows));
  }

  /** The share of the outcome's variance that the terms and any absorbed effects explain. */
  double rSquared() {
    double[] outcome = outcome();
    return explained(squaresAround(Vectors.weightedMean(outcome, weights), outcome));
  }

  /** The same share of what the absorbed effects leave; NaN if there are none. */
  double withinRSquared() {
    return absorbed.isEmpty() ? Double.NaN : explained(Vectors.sumOfSquares(y));
  }

  /** With weights that average one; NaN if there are no more rows than terms and effects. */
  double residualSd() {
    int free = rows.length - fit.rank() - FixedEffects.rank(absorbed);
    double squares = Vectors.sumOfSquares(fit.residuals()) / Summaries.mean(weights);
    return free > 0 ? Math.sqrt(squares / free) : Double.NaN;
  }

  private double explained(double total) {
    double negligible = variables.get(variables.size() - 1).negligible();
    return Math.sqrt(total) > negligible
        ? 1 - Vectors.sumOfSquares(fit.residuals()) / total
        : Double.NaN;
  }

  private double[] outcome() {
    return Vectors.select(design.outcome(), rows);
  }

  private double[] gather(IntToDoubleFunction ofRow) {
    double[] values = new double[rows.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = ofRow.applyAsDouble(rows[i]);
    }
    return values;
  }

  private double squaresAround(double mean, double[] values) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * (values[i] - mean) * (values[i] - mean);
    }
    return sum;
  }
}
