package dev.reprise.model.participation;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Regression;
import dev.reprise.numerics.sample.Summaries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The regression of consumption growth on the interest rate, by two-stage least squares. Entry t of
 * every series runs from t to t + 1. A period is used if nothing that it needs is NaN.
 */
final class LogLinearEuler {
  /** Below this a variance is rounding noise, as in an economy without shocks. */
  private static final double CONSTANT = 1e-20;

  /** The elasticity and its classical standard error, or NaN and the reason. */
  record Estimate(double elasticity, double standardError, int observations, String status) {}

  private LogLinearEuler() {}

  /**
   * Every regressor is instrumented, and a constant is added on both sides.
   *
   * @param regressors the interest rate first
   */
  static Estimate estimate(double[] growth, List<double[]> regressors, List<double[]> instruments) {
    int[] used = complete(growth, regressors, instruments);
    if (used.length <= instruments.size() + 1) {
      return new Estimate(Double.NaN, Double.NaN, used.length, "too few complete periods");
    }
    double[] y = Vectors.select(growth, used);
    return Regression.twoStage(y, withConstant(regressors, used), withConstant(instruments, used))
        .filter(fit -> Summaries.variance(y) > CONSTANT)
        .map(fit -> new Estimate(fit.coefficients()[1], fit.standardErrors()[1], y.length, "ok"))
        .orElse(new Estimate(Double.NaN, Double.NaN, y.length, "too little variation"));
  }

  /**
   * The statistic of Cragg and Donald (1993) for weak instruments, in its F form: the least
   * first-stage F of any combination of the regressors. NaN if there is no estimate.
   */
  static double craggDonald(
      double[] growth, List<double[]> regressors, List<double[]> instruments) {
    if (Double.isNaN(estimate(growth, regressors, instruments).elasticity())) {
      return Double.NaN;
    }
    int[] used = complete(growth, regressors, instruments);
    double[][] z = withConstant(instruments, used);
    double[][] centred = new double[regressors.size()][];
    double[][] unexplained = new double[regressors.size()][];
    for (int j = 0; j < centred.length; j++) {
      double[] x = Vectors.select(regressors.get(j), used);
      double mean = Summaries.mean(x);
      double sd = Summaries.sd(x);
      centred[j] = Vectors.of(x.length, t -> (x[t] - mean) / sd);
      unexplained[j] = Regression.twoStage(centred[j], z, z).orElseThrow().residuals();
    }
    // The largest share of a combination's variance that the instruments leave unexplained.
    DMatrixRMaj shares = new DMatrixRMaj(centred.length, centred.length);
    CommonOps_DDRM.solve(products(centred), products(unexplained), shares);
    var eigen = DecompositionFactory_DDRM.eig(centred.length, false, false);
    double share =
        eigen.decompose(shares)
            ? IntStream.range(0, centred.length)
                .mapToDouble(j -> eigen.getEigenvalue(j).real)
                .max()
                .orElseThrow()
            : Double.NaN;
    return (1 - share) / share * (used.length - z.length) / instruments.size();
  }

  private static DMatrixRMaj products(double[][] columns) {
    DMatrixRMaj rows = new DMatrixRMaj(columns);
    return CommonOps_DDRM.multTransB(rows, rows, null);
  }

  private static int[] complete(
      double[] growth, List<double[]> regressors, List<double[]> instruments) {
    double[] missing = growth.clone();
    regressors.forEach(series -> Vectors.addScaled(missing, 0, series));
    instruments.forEach(series -> Vectors.addScaled(missing, 0, series));
    return IntStream.range(0, growth.length).filter(t -> !Double.isNaN(missing[t])).toArray();
  }

  /** The series at each lag from {@code first} to {@code last}. */
  static List<double[]> lags(double[] series, int first, int last) {
    List<double[]> lags = new ArrayList<>();
    for (int lag = first; lag <= last; lag++) {
      double[] lagged = new double[series.length];
      for (int t = 0; t < series.length; t++) {
        lagged[t] = t < lag ? Double.NaN : series[t - lag];
      }
      lags.add(lagged);
    }
    return lags;
  }

  private static double[][] withConstant(List<double[]> columns, int[] used) {
    double[][] all = new double[columns.size() + 1][];
    Arrays.setAll(
        all, j -> j == 0 ? Vectors.ones(used.length) : Vectors.select(columns.get(j - 1), used));
    return all;
  }
}
