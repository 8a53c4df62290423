package dev.reprise.regression;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.FixedEffects;
import dev.reprise.numerics.estimate.Groups;
import dev.reprise.numerics.estimate.LeastSquares;
import dev.reprise.survey.Columns;
import dev.reprise.text.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How residuals give standard errors: classical, robust (HC1) or clustered, with Stata's factors.
 *
 * @param absorbed the degrees of freedom that the absorbed effects take
 */
record ErrorRule(boolean classical, int rows, int absorbed, Optional<Groups> clusters) {
  static ErrorRule of(
      Specification spec, int rows, List<Groups> effects, Optional<Groups> clusters) {
    if (clusters.filter(groups -> groups.count() < 2).isPresent()) {
      Node column = spec.cluster().orElseThrow();
      throw Columns.failure(
          column.place(),
          "'"
              + column.text()
              + "' has one value in the rows that are used. Cluster by a finer column.");
    }
    List<Groups> nested =
        effects.stream().filter(set -> clusters.filter(set::isNestedIn).isPresent()).toList();
    // Effects within clusters are free, but for the constant among them.
    int free = nested.isEmpty() ? 0 : FixedEffects.rank(nested) - 1;
    return new ErrorRule(spec.classical(), rows, FixedEffects.rank(effects) - free, clusters);
  }

  /** Those of a t statistic. */
  int degreesOfFreedom(LeastSquares fit) {
    return clusters.map(groups -> groups.count() - 1).orElse(rows - fit.rank() - absorbed);
  }

  /** N - K; NaN if there are no more rows than coefficients. */
  private double freeRows(LeastSquares fit) {
    int free = rows - fit.rank() - absorbed;
    return free > 0 ? free : Double.NaN;
  }

  double variance(LeastSquares fit, int regressor) {
    return Double.isNaN(fit.coefficients()[regressor])
        ? Double.NaN
        : Vectors.sumOfSquares(scores(fit, fit.influence(regressor)));
  }

  /** Wald's statistic for the regressors from {@code first} on, other than the omitted. */
  double wald(LeastSquares fit, int first) {
    int[] tested =
        IntStream.range(first, fit.coefficients().length).filter(j -> !fit.omits(j)).toArray();
    return fit.wald(tested, influence -> scores(fit, influence));
  }

  /** Terms whose squares sum to a coefficient's variance; NaN if the fit is exact by design. */
  private double[] scores(LeastSquares fit, double[] influence) {
    double free = freeRows(fit);
    double[] terms;
    double factor;
    if (classical) {
      terms = influence;
      factor = Vectors.sumOfSquares(fit.residuals()) / free;
    } else if (clusters.isEmpty()) {
      terms = Vectors.times(influence, fit.residuals());
      factor = rows / free;
    } else {
      terms = clusters.get().sums(Vectors.times(influence, fit.residuals()));
      factor = terms.length / (terms.length - 1.0) * (rows - 1) / free;
    }
    double scale = Math.sqrt(factor);
    return Vectors.of(terms.length, i -> scale * terms[i]);
  }
}
