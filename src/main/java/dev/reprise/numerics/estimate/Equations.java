package dev.reprise.numerics.estimate;

/** Residual equations whose products with some instruments have mean zero: a model for GMM. */
public interface Equations {
  /** How many residuals each row of data has. */
  int count();

  /**
   * Fills {@code residuals[equation][row]} and {@code derivatives[equation][parameter][row]}. The
   * arrays are reused from call to call.
   */
  void evaluate(double[] parameters, double[][] residuals, double[][][] derivatives);

  /** Whether the search may go to these parameters. */
  default boolean admits(double[] parameters) {
    return true;
  }
}
