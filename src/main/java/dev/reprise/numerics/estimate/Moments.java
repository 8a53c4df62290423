package dev.reprise.numerics.estimate;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** Every equation times every instrument, at the parameters that were last evaluated. */
final class Moments {
  /** The sample moments g and their Jacobian G. */
  record Point(double[] parameters, RealVector means, RealMatrix jacobian) {
    double objective(RealMatrix weight) {
      return means.dotProduct(weight.operate(means));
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
    return new Point(
        parameters, new ArrayRealVector(means, false), new Array2DRowRealMatrix(jacobian, false));
  }

  /** Each row's contribution to each moment. */
  double[][] scores() {
    return timesInstruments(residuals);
  }

  /** Each row's contribution to the derivative of each moment in one direction. */
  double[][] derivativeScores(RealVector direction) {
    double[][] combined = new double[residuals.length][rows()];
    for (int equation = 0; equation < combined.length; equation++) {
      for (int j = 0; j < direction.getDimension(); j++) {
        Vectors.addScaled(combined[equation], direction.getEntry(j), derivatives[equation][j]);
      }
    }
    return timesInstruments(combined);
  }

  /** (Z'Z/n)^-1 for each equation; empty if the instruments are collinear. */
  Optional<RealMatrix> firstWeight() {
    RealMatrix block = Matrices.crossProducts(instruments, rows());
    RealMatrix diagonal = new Array2DRowRealMatrix(count(), count());
    for (int at = 0; at < count(); at += instruments.length) {
      diagonal.setSubMatrix(block.getData(), at, at);
    }
    return Matrices.inverse(diagonal);
  }

  /** The covariance of some scores, not centred, after summing them within any clusters. */
  RealMatrix covariance(double[][] scores, @Nullable Groups clusters) {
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
