package dev.reprise.model.portfolio;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Chebyshev;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Online (68): ln U as a polynomial in ln a and ln y, fitted by least squares at given points. The
 * logs are centred and scaled, which changes the conditioning and not the family of functions.
 */
final class ExponentialFit {
  private final int terms;
  private final Chebyshev logAssets;
  private final Chebyshev logIncome;
  private final DMatrixRMaj projector;
  private double[] coefficients;

  ExponentialFit(List<Group> points, int degree) {
    terms = degree + 1;
    logAssets = range(points, Group::assets);
    logIncome = range(points, Group::income);
    coefficients = new double[terms * terms];
    DMatrixRMaj design = new DMatrixRMaj(points.size(), terms * terms);
    for (int k = 0; k < points.size(); k++) {
      double[] a = logAssets.basis(Math.log(points.get(k).assets()), terms)[0];
      double[] y = logIncome.basis(Math.log(points.get(k).income()), terms)[0];
      for (int j = 0; j < terms * terms; j++) {
        design.set(k, j, a[j / terms] * y[j % terms]);
      }
    }
    projector = new DMatrixRMaj(terms * terms, points.size());
    CommonOps_DDRM.pinv(design, projector);
  }

  private static Chebyshev range(List<Group> points, ToDoubleFunction<Group> variable) {
    var logs = points.stream().mapToDouble(variable).map(Math::log).summaryStatistics();
    return new Chebyshev(logs.getMin(), logs.getMax());
  }

  void fit(double[] logValues) {
    coefficients = CommonOps_DDRM.mult(projector, new DMatrixRMaj(logValues), null).data;
  }

  /** The polynomial in ln a alone that is left at one income. */
  double[] atIncome(double income) {
    double[] y = logIncome.basis(Math.log(income), terms)[0];
    double[] inAssets = new double[terms];
    for (int j = 0; j < coefficients.length; j++) {
      inAssets[j / terms] += coefficients[j] * y[j % terms];
    }
    return inAssets;
  }

  /** ln U and its first two derivatives in a, from {@link #atIncome}; NaN unless a is positive. */
  double[] evaluate(double[] atIncome, double assets) {
    double[][] a = logAssets.basis(Math.log(assets), terms);
    double elasticity = Vectors.dot(atIncome, a[1]);
    return new double[] {
      Vectors.dot(atIncome, a[0]),
      elasticity / assets,
      (Vectors.dot(atIncome, a[2]) - elasticity) / (assets * assets)
    };
  }
}
