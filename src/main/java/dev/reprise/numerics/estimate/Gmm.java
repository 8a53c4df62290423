package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The generalised method of moments (Hansen 1982) for residual equations that share instruments.
 * The first step weights each equation by (Z'Z)^-1, and later ones by the inverse of the moments'
 * uncentred covariance. The search is local, so the start decides among several solutions.
 */
public final class Gmm {
  private static final int MAX_STEPS = 200;
  private static final double SETTLED = 1e-6;

  /** How often to estimate. With as many moments as parameters, once is enough. */
  public enum Steps {
    ONE,
    TWO,
    ITERATED
  }

  public enum Status {
    /** At a minimum, which is a root if there are as many moments as parameters. */
    CONVERGED,
    /** The instruments, the Jacobian at the start or the moments' covariance is singular. */
    SINGULAR,
    /** The objective falls towards parameters that the equations do not admit. */
    AT_BOUNDARY,
    /** No progress, as at a minimum that is not a root; or too many iterations. */
    STALLED
  }

  private Gmm() {}

  /**
   * Estimates; a failure is a status of the fit, not an exception.
   *
   * @param instruments one array for each, with a value for every row
   * @param clusters within which the weighting allows for correlation, or null for none
   */
  public static GmmFit fit(
      Equations equations,
      double[][] instruments,
      double[] start,
      Steps steps,
      @Nullable Groups clusters) {
    Moments moments = new Moments(equations, instruments, start.length);
    if (moments.count() < start.length) {
      throw new IllegalArgumentException(
          moments.count() + " moments cannot identify " + start.length + " parameters");
    }
    int limit =
        steps == Steps.ONE || moments.count() == start.length
            ? 1
            : steps == Steps.TWO ? 2 : MAX_STEPS;
    Moments.Point point = moments.evaluate(start.clone());
    Optional<DMatrixRMaj> weight = moments.firstWeight();
    for (int step = 1; weight.isPresent(); step++) {
      GmmSearch.End end = new GmmSearch(moments, weight.get(), point).run();
      double[] change = Vectors.minus(end.estimates(), point.parameters());
      boolean settled = step > 1 && GmmSearch.relativeSize(change, end.estimates()) < SETTLED;
      if (end.status() != Status.CONVERGED || settled || (step == limit && limit < MAX_STEPS)) {
        return new GmmFit(moments, end, weight.get(), step > 1);
      }
      point = end.last();
      if (step == MAX_STEPS) {
        return GmmFit.failed(moments, Status.STALLED, point);
      }
      weight = Matrices.inverse(moments.covariance(moments.scores(), clusters));
    }
    return GmmFit.failed(moments, Status.SINGULAR, point);
  }
}
