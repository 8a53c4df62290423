package dev.reprise.numerics;

import java.util.Locale;

/** An iteration stopped short of its tolerance. The message names the last residual. */
public final class ConvergenceException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  /**
   * Reports a failed iteration.
   *
   * @param what the subject of the sentence, such as "The household's problem"
   */
  public ConvergenceException(String what, int iterations, double residual) {
    this(what, iterations, residual, "");
  }

  /**
   * Reports a failed iteration, and what the user can do about it.
   *
   * @param cure a full sentence
   */
  public ConvergenceException(String what, int iterations, double residual, String cure) {
    super(
        String.format(
                Locale.ROOT,
                "%s did not converge in %d iterations; the last residual was %.3g. %s",
                what,
                iterations,
                residual,
                cure)
            .strip());
  }
}
