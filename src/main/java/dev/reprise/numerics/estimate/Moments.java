package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Every equation times every instrument, at the parameters that were last evaluated. */
final class Moments {
  /** The sample moments g and their Jacobian G. */
  record Point(double[] parameters, double[] means, DMatrixRMaj jacobian) {
    double objective(DMatrixRMaj weight) {
      return Matrices.quadraticForm(weight, means);
    }
  }

  private final Equations equations;
  private final double[][] instruments;
  private final double[][] residuals;
  private final double[][][] derivatives;

  Moments(Equations equations, double[][] instruments, int parameters) {
    this.equations = equations;
    this.instruments = instruments;
    residuals = new double[equations.count()][instruments[0].length];
    derivatives = new double[equations.count()][parameters][instruments[0].length];
  }

  int rows() {
    return instruments[0].length;
  }

  int count() {
    return residuals.length * instruments.length;
  }

  boolean admits(double[] parameters) {
    return equations.admits(parameters);
  }

  Point evaluate(double[] parameters) {
    equations.evaluate(parameters, residuals, derivatives);
    double[] means = new double[count()];
    double[][] jacobian = new double[count()][parameters.length];
    for (int m = 0; m < means.length; m++) {
      int equation = m / instruments.length;
      double[] z = instruments[m % instruments.length];
      means[m] = Vectors.dot(z, residuals[equation]) / rows();
      for (int j = 0; j < parameters.length; j++) {
        jacobian[m][j] = Vectors.dot(z, derivatives[equation][j]) / rows();
      }
    }
    return new Point(parameters, means, new DMatrixRMaj(jacobian));
  }

  /** Each row's contribution to each moment. */
  double[][] scores() {
    return timesInstruments(residuals);
  }

  /** Each row's contribution to the derivative of each moment in one direction. */
  double[][] derivativeScores(double[] direction) {
    double[][] combined = new double[residuals.length][rows()];
    for (int equation = 0; equation < combined.length; equation++) {
      for (int j = 0; j < direction.length; j++) {
        Vectors.addScaled(combined[equation], direction[j], derivatives[equation][j]);
      }
    }
    return timesInstruments(combined);
  }

  /** (Z'Z/n)^-1 for each equation; empty if the instruments are collinear. */
  Optional<DMatrixRMaj> firstWeight() {
    DMatrixRMaj block = Matrices.crossProducts(instruments, rows());
    DMatrixRMaj diagonal = new DMatrixRMaj(count(), count());
    for (int at = 0; at < count(); at += instruments.length) {
      CommonOps_DDRM.insert(block, diagonal, at, at);
    }
    return Matrices.inverse(diagonal);
  }

  /** The covariance of some scores, not centred, after summing them within any clusters. */
  DMatrixRMaj covariance(double[][] scores, @Nullable Groups clusters) {
    return Matrices.crossProducts(
        clusters == null
            ? scores
            : Arrays.stream(scores).map(clusters::sums).toArray(double[][]::new),
        rows());
  }

  private double[][] timesInstruments(double[][] byEquation) {
    double[][] products = new double[count()][];
    for (int m = 0; m < products.length; m++) {
      products[m] =
          Vectors.times(instruments[m % instruments.length], byEquation[m / instruments.length]);
    }
    return products;
  }
}
