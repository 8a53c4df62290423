package dev.reprise.numerics.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class RegressionTest {
  private static final int ROWS = 30;
  private static final double[] ONES = Vectors.ones(ROWS);

  private static double[] normals(long seed, int column) {
    RandomGenerator random = Seeds.stream(seed, column);
    return DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();
  }

  @Property(tries = 20, seed = "1")
  void olsAgreesWithCommonsMath(@ForAll long seed) {
    double[] y = normals(seed, 0);
    double[] a = normals(seed, 1);
    double[] b = normals(seed, 2);
    double[][] rows = new double[ROWS][];
    Arrays.setAll(rows, i -> new double[] {a[i], b[i]});
    OLSMultipleLinearRegression peer = new OLSMultipleLinearRegression();
    peer.newSampleData(y, rows);

    Regression fit = Ols.fit(y, ONES, a, b).orElseThrow();

    assertThat(fit.coefficients())
        .containsExactly(peer.estimateRegressionParameters(), within(1e-12));
    assertThat(fit.standardErrors())
        .containsExactly(peer.estimateRegressionParametersStandardErrors(), within(1e-12));
    assertThat(fit.rSquared()).isCloseTo(peer.calculateRSquared(), within(1e-12));
  }

  @Test
  void oneInstrumentGivesTheRatioOfCovariancesAndItsRobustError() {
    double[] y = normals(2, 0);
    double[] x = normals(2, 1);
    double[] z = normals(2, 2);
    Vectors.addScaled(x, 1, z);

    Regression fit =
        Regression.twoStage(y, new double[][] {ONES, x}, new double[][] {ONES, z}).orElseThrow();

    double covariance = Summaries.covariance(z, x);
    double[] scores =
        Vectors.times(fit.residuals(), Vectors.of(ROWS, i -> z[i] - Summaries.mean(z)));
    assertThat(fit.coefficients()[1])
        .isCloseTo(Summaries.covariance(z, y) / covariance, within(1e-12));
    assertThat(Ols.robustErrors(fit)[1])
        .isCloseTo(
            Math.sqrt(Vectors.dot(scores, scores)) / (covariance * (ROWS - 1)), within(1e-12));
  }

  @Test
  void fixedEffectsEqualDummies() {
    double[] y = normals(3, 0);
    double[] x = normals(3, 1);
    Groups groups = Groups.of(LongStream.range(0, ROWS).map(i -> i % 3).toArray());
    double[][] columns = {x, new double[ROWS], new double[ROWS], new double[ROWS]};
    for (int i = 0; i < ROWS; i++) {
      columns[1 + i % 3][i] = 1;
    }

    Regression absorbed = Regression.fixedEffects(y, groups, x).orElseThrow();
    Regression dummies = Ols.fit(y, columns).orElseThrow();

    assertThat(absorbed.coefficients()[0]).isCloseTo(dummies.coefficients()[0], within(1e-12));
    assertThat(absorbed.standardErrors()[0]).isCloseTo(dummies.standardErrors()[0], within(1e-12));
    assertThat(absorbed.clusteredErrors(groups)[0])
        .isCloseTo(dummies.clusteredErrors(groups)[0], within(1e-12));
  }

  @Test
  void collinearColumnsGiveNoFit() {
    double[] x = normals(4, 1);
    double[] shifted = Arrays.stream(x).map(value -> 3 * value + 1).toArray();
    assertThat(Ols.fit(normals(4, 0), ONES, x, shifted)).isEmpty();
    assertThat(Regression.fixedEffects(x, Groups.of(new long[ROWS]), ONES)).isEmpty();
  }
}
