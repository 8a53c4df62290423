package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** A GMM estimate and its inference, which is NaN unless it converged. For one thread. */
public final class GmmFit {
  private final Moments moments;
  private final GmmSearch.End end;
  private final DMatrixRMaj weight;
  private final boolean efficient;
  private double @Nullable [][] influence;

  GmmFit(Moments moments, GmmSearch.End end, DMatrixRMaj weight, boolean efficient) {
    this.moments = moments;
    this.end = end;
    this.weight = weight;
    this.efficient = efficient;
  }

  static GmmFit failed(Moments moments, Gmm.Status status, Moments.Point last) {
    return new GmmFit(
        moments,
        new GmmSearch.End(status, last, last.parameters()),
        CommonOps_DDRM.identity(moments.count()),
        false);
  }

  public Gmm.Status status() {
    return end.status();
  }

  public boolean converged() {
    return status() == Gmm.Status.CONVERGED;
  }

  /** The estimates, or where the search stopped if it failed. */
  public double[] estimates() {
    return end.estimates().clone();
  }

  /** Sandwich errors that allow for heteroskedasticity, with no small-sample factor. */
  public double[] robustErrors() {
    return errors(UnaryOperator.identity());
  }

  /** Also allows for correlation within clusters; NaN unless they outnumber the moments. */
  public double[] clusteredErrors(Groups clusters) {
    return errors(
        clusters.count() > moments.count() ? clusters::sums : rows -> new double[] {Double.NaN});
  }

  /** The degrees of freedom of J. */
  public int overidentification() {
    return moments.count() - end.estimates().length;
  }

  /** Hansen's J; NaN without overidentification or after one step, whose weight is inefficient. */
  public double j() {
    return converged() && efficient ? moments.rows() * end.last().objective(weight) : Double.NaN;
  }

  public double jProbability() {
    return Gamma.regularizedGammaQ(overidentification() / 2.0, j() / 2);
  }

  /**
   * How well the instruments identify one parameter given the others: a robust F statistic for the
   * part of its column of the Jacobian that the other columns do not explain. In a linear model it
   * is the conditional first-stage F of Sanderson and Windmeijer (2016); below 10 counts as weak.
   */
  public double firstStageF(int parameter) {
    Optional<DMatrixRMaj> bread = bread();
    if (bread.isEmpty()) {
      return Double.NaN;
    }
    double[] direction = CommonOps_DDRM.extractColumn(bread.get(), parameter, null).data;
    double[] unexplained = Matrices.times(end.last().jacobian(), direction);
    double[][] scores = moments.derivativeScores(direction);
    return Matrices.inverse(moments.covariance(scores, null))
        .map(inverse -> moments.rows() * Matrices.quadraticForm(inverse, unexplained))
        .map(wald -> wald / (overidentification() + 1))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double[] errors(UnaryOperator<double[]> pool) {
    if (influence == null) {
      influence = influence();
    }
    return Arrays.stream(influence)
        .map(pool)
        .mapToDouble(terms -> Math.sqrt(Vectors.dot(terms, terms)) / moments.rows())
        .toArray();
  }

  /** Each row's term in (G'WG)^-1 G'W g, for each parameter. */
  private double[][] influence() {
    double[][] terms = new double[end.estimates().length][moments.rows()];
    Optional<DMatrixRMaj> bread = bread();
    if (bread.isEmpty()) {
      Arrays.stream(terms).forEach(row -> Arrays.fill(row, Double.NaN));
      return terms;
    }
    DMatrixRMaj loadings =
        Matrices.times(bread.get(), Matrices.transposeTimes(end.last().jacobian(), weight));
    double[][] scores = moments.scores();
    for (int j = 0; j < terms.length; j++) {
      for (int m = 0; m < scores.length; m++) {
        Vectors.addScaled(terms[j], loadings.get(j, m), scores[m]);
      }
    }
    return terms;
  }

  private Optional<DMatrixRMaj> bread() {
    DMatrixRMaj jacobian = end.last().jacobian();
    return converged()
        ? Matrices.inverse(Matrices.times(Matrices.transposeTimes(jacobian, weight), jacobian))
        : Optional.empty();
  }
}
