package dev.reprise.model.euler;

import dev.reprise.numerics.estimate.GmmFit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One estimator's result on one panel.
 *
 * @param fit null if there is no estimate
 * @param roots every root that was found, by rising gamma
 */
record Estimate(
    Estimator estimator,
    Sample sample,
    List<Parameter> parameters,
    EstimationStatus outcome,
    @Nullable GmmFit fit,
    List<Root> roots) {

  /** A parameter's estimate and its errors: robust, and clustered by household and by year. */
  record Coefficient(
      Parameter parameter, double value, double se, double seHousehold, double seYear) {}

  /** The same result with its numbers withheld. */
  Estimate withoutFit() {
    return new Estimate(estimator, sample, parameters, outcome, null, roots);
  }

  /** One for each parameter; NaN if there is no estimate. */
  List<Coefficient> coefficients() {
    if (fit == null) {
      double none = Double.NaN;
      return parameters.stream().map(p -> new Coefficient(p, none, none, none, none)).toList();
    }
    double[] values = fit.estimates();
    double[] robust = fit.robustErrors();
    double[] byHousehold = fit.clusteredErrors(sample.households());
    double[] byYear = fit.clusteredErrors(sample.years());
    List<Coefficient> coefficients = new ArrayList<>();
    for (Parameter parameter : parameters) {
      int j = position(parameter);
      coefficients.add(new Coefficient(parameter, values[j], robust[j], byHousehold[j], byYear[j]));
    }
    return coefficients;
  }

  /** NaN if there is no estimate, or the parameter is not among this estimator's. */
  double value(Parameter parameter) {
    return fit == null || !parameters.contains(parameter)
        ? Double.NaN
        : fit.estimates()[position(parameter)];
  }

  double firstStageF(Parameter parameter) {
    return fit == null || !parameters.contains(parameter)
        ? Double.NaN
        : fit.firstStageF(position(parameter));
  }

  /** AGMM's constant comes first in its fit, but is not reported. */
  private int position(Parameter parameter) {
    return parameters.indexOf(parameter) + (estimator == Estimator.AGMM ? 1 : 0);
  }
}
