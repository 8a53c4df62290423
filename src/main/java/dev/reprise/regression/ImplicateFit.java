package dev.reprise.regression;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.LeastSquares;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * What is kept of one implicate's regression.
 *
 * @param variances by the {@link ErrorRule}, so without the replicate weights
 * @param firstStages by the number of the endogenous term
 */
record ImplicateFit(
    Coefficients coefficients,
    double[] variances,
    double observations,
    double rSquared,
    double withinRSquared,
    double residualSd,
    double clusters,
    double degreesOfFreedom,
    Map<Integer, FirstStage> firstStages) {

  /**
   * @param collinear for each omitted term, the earlier ones that explain it
   */
  record Coefficients(double[] values, Map<Integer, List<Integer>> collinear) {
    static Coefficients of(LeastSquares fit, int terms) {
      Map<Integer, List<Integer>> collinear = new TreeMap<>();
      IntStream.range(0, terms)
          .filter(fit::omits)
          .forEach(j -> collinear.put(j, fit.explainedBy(j)));
      return new Coefficients(fit.coefficients(), collinear);
    }

    /**
     * With NaN for any that a further collinearity has given another meaning. When a replicate
     * lacks the base of a category, say, the other dummies are measured from a new base.
     *
     * @param expected the terms that are collinear in the whole sample
     */
    double[] comparable(Set<Integer> expected) {
      double[] kept = values.clone();
      collinear.forEach(
          (term, others) -> {
            if (term < kept.length && !expected.contains(term)) {
              others.forEach(other -> kept[other] = Double.NaN);
            }
          });
      return kept;
    }
  }

  static ImplicateFit of(Design design, int[] rows, Workers workers) {
    WeightedFit sample = new WeightedFit(design, rows, row -> design.weights()[row], workers);
    LeastSquares fit = sample.fit();
    List<Design.Term> terms = design.terms();
    if (!fit.identified()) {
      throw notIdentified(fit, terms);
    }
    ErrorRule rule = sample.errorRule();
    Map<Integer, FirstStage> firstStages = new TreeMap<>();
    for (int j = 0; j < terms.size(); j++) {
      if (terms.get(j).use() == Design.Use.ENDOGENOUS && !fit.omits(j)) {
        firstStages.put(j, FirstStage.of(sample, j, rule));
      }
    }
    return new ImplicateFit(
        Coefficients.of(fit, terms.size()),
        Vectors.of(fit.coefficients().length, j -> rule.variance(fit, j)),
        rows.length,
        sample.rSquared(),
        sample.withinRSquared(),
        sample.residualSd(),
        rule.clusters().map(groups -> (double) groups.count()).orElse(Double.NaN),
        rule.degreesOfFreedom(fit),
        firstStages);
  }

  private static StageException notIdentified(LeastSquares fit, List<Design.Term> terms) {
    BiFunction<Design.Use, Boolean, List<String>> named =
        (use, omitted) ->
            IntStream.range(0, terms.size())
                .filter(j -> terms.get(j).use() == use && fit.omits(j) == omitted)
                .mapToObj(j -> terms.get(j).name())
                .toList();
    List<String> useless = named.apply(Design.Use.INSTRUMENT, true);
    return new StageException(
        "The instruments do not identify "
            + String.join(", ", named.apply(Design.Use.ENDOGENOUS, false))
            + ". Each such term needs an instrument that moves it, and that is not a regressor."
            + (useless.isEmpty()
                ? ""
                : " These are collinear with other terms or absorbed effects: "
                    + String.join(", ", useless)
                    + ".")
            + " Add one under 'instruments'.");
  }
}
