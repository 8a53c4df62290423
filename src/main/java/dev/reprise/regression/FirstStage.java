package dev.reprise.regression;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.LeastSquares;
import dev.reprise.numerics.estimate.LeastSquares.Variable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How strongly the excluded instruments move one endogenous regressor.
 *
 * @param f the F statistic of those instruments, with the regression's kind of errors
 * @param conditionalF the same for what the other endogenous regressors leave of this one
 *     (Sanderson and Windmeijer 2016)
 */
record FirstStage(double f, double conditionalF, double partialRSquared) {
  static FirstStage of(WeightedFit sample, int term, ErrorRule rule) {
    List<Variable> exogenous = sample.variables(Design.Use.EXOGENOUS);
    List<Variable> excluded = sample.variables(Design.Use.INSTRUMENT);
    List<Variable> all = Stream.concat(exogenous.stream(), excluded.stream()).toList();
    double[] x = sample.variable(term).values();
    LeastSquares without = ordinary(x, exogenous);
    LeastSquares with = ordinary(x, all);
    int instruments = with.rank() - without.rank();
    double f = rule.wald(with, exogenous.size()) / instruments;
    double partial =
        1 - Vectors.sumOfSquares(with.residuals()) / Vectors.sumOfSquares(without.residuals());

    List<Variable> others =
        IntStream.range(exogenous.size(), sample.fit().coefficients().length)
            .filter(j -> j != term && !sample.fit().omits(j))
            .mapToObj(sample::variable)
            .toList();
    if (others.isEmpty()) {
      return new FirstStage(f, f, partial);
    }
    double[] left = new LeastSquares(x, exogenous, others, excluded).residuals();
    double wald = rule.wald(ordinary(left, all), exogenous.size());
    return new FirstStage(f, wald / (instruments - others.size()), partial);
  }

  private static LeastSquares ordinary(double[] y, List<Variable> regressors) {
    return new LeastSquares(y, regressors, List.of(), List.of());
  }
}
