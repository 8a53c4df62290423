package dev.reprise.model.euler;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Equations;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;

/**
 * The nonlinear estimators' residuals, in (beta, gamma[, theta][, nu]). With m1 and m2 the marginal
 * returns over one and two years, they are
 *
 * <pre>
 * EGMM     beta m1 - 1                                            equation (10)
 * GMM-LN   beta m1 - exp(gamma^2 nu), beta^2 m2 - exp(gamma^2 nu) equation (11)
 * GMM-D    m1 - beta m2                                           equation (8) over beta
 * </pre>
 *
 * Dividing equation (8) by beta removes its spurious root at beta = 0 and changes no other root or
 * standard error.
 */
final class EulerEquations implements Equations {
  private final Estimator estimator;
  private final Sample sample;
  private final boolean withSize;
  private final Search search;
  private final double[] marginal;

  EulerEquations(Estimator estimator, Sample sample, boolean withSize, Search search) {
    this.estimator = estimator;
    this.sample = sample;
    this.withSize = withSize;
    this.search = search;
    marginal = new double[sample.rows()];
  }

  /** Completes a guess with the beta, and the nu, that give the residuals a mean of zero. */
  double[] start(double gamma, double theta) {
    double first = Summaries.mean(sample.over(1).marginalReturn(gamma, theta, marginal));
    double beta =
        estimator == Estimator.EGMM
            ? 1 / first
            : first / Summaries.mean(sample.over(2).marginalReturn(gamma, theta, marginal));
    return estimator.parameters(withSize).stream()
        .mapToDouble(
            parameter ->
                switch (parameter) {
                  case BETA -> beta;
                  case GAMMA -> gamma;
                  case THETA -> theta;
                  case NU -> Math.log(beta * first) / (gamma * gamma);
                })
        .toArray();
  }

  @Override
  public int count() {
    return estimator == Estimator.GMM_LN ? 2 : 1;
  }

  @Override
  public boolean admits(double[] parameters) {
    return parameters[0] > 0 && search.covers(parameters[Parameter.GAMMA_AT]);
  }

  @Override
  public void evaluate(double[] parameters, double[][] residuals, double[][][] derivatives) {
    double beta = parameters[0];
    switch (estimator) {
      case EGMM -> {
        reset(-1, residuals[0], derivatives[0]);
        add(beta, 1, sample.over(1), parameters, residuals[0], derivatives[0]);
      }
      case GMM_LN -> {
        subtractNoise(parameters, residuals[0], derivatives[0]);
        subtractNoise(parameters, residuals[1], derivatives[1]);
        add(beta, 1, sample.over(1), parameters, residuals[0], derivatives[0]);
        add(beta * beta, 2 * beta, sample.over(2), parameters, residuals[1], derivatives[1]);
      }
      default -> {
        reset(0, residuals[0], derivatives[0]);
        add(1, 0, sample.over(1), parameters, residuals[0], derivatives[0]);
        add(-beta, -1, sample.over(2), parameters, residuals[0], derivatives[0]);
      }
    }
  }

  private static void reset(double constant, double[] residual, double[][] derivatives) {
    Arrays.fill(residual, constant);
    for (double[] derivative : derivatives) {
      Arrays.fill(derivative, 0);
    }
  }

  /** Starts a residual at minus kappa, of equation (5). */
  private static void subtractNoise(
      double[] parameters, double[] residual, double[][] derivatives) {
    int nuAt = parameters.length - 1;
    double gamma = parameters[Parameter.GAMMA_AT];
    double kappa = Math.exp(gamma * gamma * parameters[nuAt]);
    reset(-kappa, residual, derivatives);
    Arrays.fill(derivatives[Parameter.GAMMA_AT], -2 * gamma * parameters[nuAt] * kappa);
    Arrays.fill(derivatives[nuAt], -gamma * gamma * kappa);
  }

  /** Adds a marginal return times a factor, whose derivative in beta is {@code slope}. */
  private void add(
      double factor,
      double slope,
      Growth growth,
      double[] parameters,
      double[] residual,
      double[][] derivatives) {
    double theta = withSize ? parameters[Parameter.THETA_AT] : 0;
    growth.marginalReturn(parameters[Parameter.GAMMA_AT], theta, marginal);
    Vectors.addScaled(residual, factor, marginal);
    Vectors.addScaled(derivatives[0], slope, marginal);
    addProduct(derivatives[Parameter.GAMMA_AT], -factor, growth.consumption(), marginal);
    if (withSize) {
      addProduct(derivatives[Parameter.THETA_AT], factor, growth.size(), marginal);
    }
  }

  private static void addProduct(double[] sum, double factor, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * a[i] * b[i];
    }
  }
}
