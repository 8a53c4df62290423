package dev.reprise.numerics.estimate;

import java.util.Optional;
import java.util.stream.LongStream;

/** Ordinary least squares and White's errors, as special cases of {@link Regression}. */
public final class Ols {
  private Ols() {}

  /** Each regressor is its own instrument. */
  public static Optional<Regression> fit(double[] y, double[]... x) {
    return Regression.twoStage(y, x, x);
  }

  /** Each row is its own cluster. */
  public static double[] robustErrors(Regression fit) {
    return fit.clusteredErrors(Groups.of(LongStream.range(0, fit.residuals().length).toArray()));
  }
}
