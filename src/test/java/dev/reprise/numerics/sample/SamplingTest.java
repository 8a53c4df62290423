package dev.reprise.numerics.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.Quadrature;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Quadrature, random streams and the statistics that summarise them. */
class SamplingTest {
  @Test
  void quadratureGivesNormalAndLognormalMoments() {
    assertThat(expectation(Quadrature.normal(3, 1, 2), x -> Math.pow(x - 1, 4)))
        .isCloseTo(3 * 16, within(1e-10));
    assertThat(expectation(Quadrature.unitLognormal(10, 0.3), x -> x * x))
        .isCloseTo(Math.exp(0.09), within(1e-12));
    assertThat(Quadrature.unitLognormal(10, 0).nodes()).containsExactly(1);
  }

  @Test
  void aStreamRepeatsAndIsStandardNormal() {
    double[] draws =
        DoubleStream.generate(Seeds.stream(7, 1)::nextGaussian).limit(40_000).toArray();
    assertThat(Seeds.stream(7, 1).nextGaussian()).isEqualTo(draws[0]);
    assertThat(Summaries.mean(draws)).isCloseTo(0, within(0.02));
    assertThat(Summaries.quantile(draws, 0.975)).isCloseTo(1.96, within(0.05));
    assertThat(Summaries.autocorrelation(draws, 1)).isCloseTo(0, within(0.02));
  }

  @Test
  void normalsInBatchesAreThoseDrawnOneByOne() {
    RandomGenerator batched = Seeds.stream(2);
    RandomGenerator single = Seeds.stream(2);
    for (int count : new int[] {0, 1, 0, 1, 7, 500, 3, 2}) {
      assertThat(Seeds.normals(batched, count))
          .containsExactly(DoubleStream.generate(single::nextGaussian).limit(count).toArray());
      assertThat(batched.nextLong()).isEqualTo(single.nextLong());
    }
  }

  @Test
  void neighbouringSeedsAndIndicesNeverShareAStream() {
    assertThat(
            IntStream.range(0, 1000)
                .mapToLong(i -> Seeds.stream(i / 100, i / 10 % 10, i % 10).nextLong()))
        .doesNotHaveDuplicates();
  }

  @Test
  void summariesOfASmallSample() {
    double[] x = {9, 1, 4, 2};
    assertThat(Summaries.median(x)).isEqualTo(3);
    assertThat(Summaries.quantile(x, 1)).isEqualTo(9);
    assertThat(Summaries.variance(x)).isCloseTo(38 / 3.0, within(1e-12));
    assertThat(Summaries.sd(new double[0])).isNaN();
    assertThat(Summaries.median(new double[0])).isNaN();
  }

  @Test
  void categoriesAreDrawnWithTheirProbabilities() {
    Categorical categories = new Categorical(new double[] {0.2, 0, 0.001, 0.799});
    RandomGenerator random = Seeds.stream(3);
    double[] shares = new double[4];
    for (int i = 0; i < 100_000; i++) {
      shares[categories.draw(random)] += 1e-5;
    }

    assertThat(shares[0]).isCloseTo(0.2, within(4e-3));
    assertThat(shares[1]).isZero();
    assertThat(shares[2]).isCloseTo(0.001, within(3e-4));
  }

  @Test
  void aCorrelationCanSkipThePairsThatAreNotKnown() {
    double[] x = {Double.NaN, 1, 2, 7, 4};
    double[] y = {9, 6, 4, Double.NaN, 0};

    assertThat(Summaries.correlationWhereKnown(x, y)).isCloseTo(-1, within(1e-12));
  }

  private static double expectation(Quadrature rule, DoubleUnaryOperator f) {
    return Vectors.dot(rule.weights(), Arrays.stream(rule.nodes()).map(f).toArray());
  }
}
