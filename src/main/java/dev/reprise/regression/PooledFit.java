package dev.reprise.regression;

import dev.reprise.numerics.Distributions;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.LeastSquares;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Workers;
import dev.reprise.survey.Replication;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** The regression over all implicates, by Rubin's rules, with any replicate weights. */
final class PooledFit {
  /** A term's row of the stage's table. NaN stands for null. */
  record Coefficient(double estimate, double se, double degreesOfFreedom) {
    double t() {
      return se > 0 ? estimate / se : Double.NaN;
    }

    double pValue() {
      return Double.isNaN(t()) || !(degreesOfFreedom > 0)
          ? Double.NaN
          : 2 * Distributions.tCdf(-Math.abs(t()), degreesOfFreedom);
    }
  }

  private final Design design;
  private final List<ImplicateFit> implicates;
  private final Map<Integer, List<Integer>> collinear;
  private final List<double[]> estimates;
  private final Set<Integer> partial = new TreeSet<>();
  private List<double[]> variances;
  private double degreesOfFreedom;

  PooledFit(Design design, Workers workers) {
    this.design = design;
    implicates =
        design.implicates().stream().map(rows -> ImplicateFit.of(design, rows, workers)).toList();
    collinear = new TreeMap<>(implicates.get(0).coefficients().collinear());
    implicates.forEach(
        fit -> collinear.keySet().retainAll(fit.coefficients().collinear().keySet()));
    estimates =
        implicates.stream().map(fit -> fit.coefficients().comparable(collinear.keySet())).toList();
    variances =
        design.spec().replication().isPresent()
            ? List.of()
            : implicates.stream().map(ImplicateFit::variances).toList();
    degreesOfFreedom = mean(ImplicateFit::degreesOfFreedom);
  }

  /** Finds the sampling variances by estimating again under each row's {@code weights}. */
  void replicate(Replication replication, double[][] weights, Workers workers) {
    int sets = weights[0].length;
    variances = new ArrayList<>();
    for (int m = 0; m < (replication.firstImplicateOnly() ? 1 : implicates.size()); m++) {
      workers.progress("implicate " + (m + 1) + ": " + sets + " replicates");
      int[] rows = design.implicates().get(m);
      List<double[]> replicates =
          workers.parallel(
              sets,
              set -> {
                LeastSquares fit =
                    new WeightedFit(design, rows, row -> weights[row][set], Workers.SERIAL).fit();
                return ImplicateFit.Coefficients.of(fit, design.terms().size())
                    .comparable(collinear.keySet());
              });
      double[] whole = estimates.get(m);
      variances.add(
          Vectors.of(
              whole.length,
              j -> {
                double[] values = ofTerm(j, replicates);
                if (!Double.isNaN(whole[j]) && Arrays.stream(values).anyMatch(Double::isNaN)) {
                  partial.add(j);
                }
                return Vectors.sumOfSquares(replication.deviations(whole[j], values));
              }));
    }
    degreesOfFreedom = sets - 1;
  }

  /** The terms that every implicate omits, each with the earlier ones that explain it. */
  Map<Integer, List<Integer>> collinear() {
    return collinear;
  }

  /** The terms that some replicates could not estimate. */
  Set<Integer> partial() {
    return partial;
  }

  /** Those of one complete data set. */
  double degreesOfFreedom() {
    return degreesOfFreedom;
  }

  double mean(ToDoubleFunction<ImplicateFit> figure) {
    return Summaries.mean(implicates.stream().mapToDouble(figure).toArray());
  }

  /** Without an estimate unless every implicate has one. */
  Coefficient coefficient(int term) {
    double[] values = ofTerm(term, estimates);
    int m = values.length;
    double within = Summaries.mean(ofTerm(term, variances));
    if (m == 1) {
      return new Coefficient(values[0], Math.sqrt(within), degreesOfFreedom);
    }
    double between = (1 + 1.0 / m) * Summaries.variance(values);
    // Barnard and Rubin (1999).
    double missing = between / (within + between);
    double observed =
        degreesOfFreedom * (degreesOfFreedom + 1) / (degreesOfFreedom + 3) * (1 - missing);
    return new Coefficient(
        Summaries.mean(values),
        Math.sqrt(within + between),
        1 / (missing * missing / (m - 1) + 1 / observed));
  }

  private static double[] ofTerm(int term, List<double[]> fits) {
    return fits.stream().mapToDouble(fit -> fit[term]).toArray();
  }
}
