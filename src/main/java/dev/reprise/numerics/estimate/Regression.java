package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Least squares: two-stage or with fixed effects. Regressors are columns, one array each, and no
 * constant is added: pass {@link Vectors#ones}. A fit is empty if the regressors are collinear or
 * the instruments do not identify them.
 */
public final class Regression {
  /** A column that keeps less of its length than this, given the others, is collinear. */
  private static final double COLLINEAR = 1e-10;

  private final double[] y;
  private final int degreesOfFreedom;
  private final LeastSquares fit;
  private final double[] residuals;

  private Regression(double[] y, LeastSquares fit, int absorbed) {
    this.y = y;
    this.fit = fit;
    degreesOfFreedom = y.length - fit.rank() - absorbed;
    residuals = fit.residuals();
  }

  /** The instruments {@code z} include the regressors that are exogenous. */
  public static Optional<Regression> twoStage(double[] y, double[][] x, double[][] z) {
    LeastSquares fit = new LeastSquares(y, List.of(), variables(x, c -> c), variables(z, c -> c));
    return whole(fit, x.length + z.length).map(found -> new Regression(y, found, 0));
  }

  /** The within estimator. Leave the constant out: the groups' effects absorb it. */
  public static Optional<Regression> fixedEffects(double[] y, Groups groups, double[]... x) {
    FixedEffects effects = new FixedEffects(List.of(groups), Vectors.ones(y.length));
    double[] within = effects.remove(y);
    LeastSquares fit =
        new LeastSquares(within, variables(x, effects::remove), List.of(), List.of());
    return whole(fit, x.length).map(found -> new Regression(within, found, groups.count()));
  }

  public double[] coefficients() {
    return fit.coefficients();
  }

  public double[] residuals() {
    return residuals.clone();
  }

  /** Around the mean of y, or around the group means with fixed effects. */
  public double rSquared() {
    return 1 - Vectors.dot(residuals, residuals) / (Summaries.variance(y) * (y.length - 1));
  }

  public double residualSd() {
    return Math.sqrt(Vectors.dot(residuals, residuals) / degreesOfFreedom);
  }

  /** For independent errors of equal variance. */
  public double[] standardErrors() {
    double sd = residualSd();
    return IntStream.range(0, fit.rank())
        .mapToObj(fit::influence)
        .mapToDouble(row -> sd * length(row))
        .toArray();
  }

  /** Robust to any correlation within a cluster, with no small-sample factor (CR0). */
  public double[] clusteredErrors(Groups clusters) {
    return IntStream.range(0, fit.rank())
        .mapToObj(fit::influence)
        .mapToDouble(row -> length(clusters.sums(Vectors.times(row, residuals))))
        .toArray();
  }

  private static List<LeastSquares.Variable> variables(
      double[][] columns, UnaryOperator<double[]> change) {
    return Arrays.stream(columns)
        .map(column -> new LeastSquares.Variable(change.apply(column), COLLINEAR * length(column)))
        .toList();
  }

  private static Optional<LeastSquares> whole(LeastSquares fit, int variables) {
    return Optional.of(fit)
        .filter(f -> f.identified() && IntStream.range(0, variables).noneMatch(f::omits));
  }

  private static double length(double[] column) {
    return Math.sqrt(Vectors.dot(column, column));
  }
}
