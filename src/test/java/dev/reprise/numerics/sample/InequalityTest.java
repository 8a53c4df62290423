package dev.reprise.numerics.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InequalityTest {
  @Property(seed = "4", tries = 50)
  void giniIsHalfTheRelativeMeanDifference(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = random.ints(30, -2, 12).asDoubleStream().toArray();
    double[] weights = random.ints(30, 0, 5).asDoubleStream().toArray();
    double total = Arrays.stream(weights).sum();
    double difference = 0;
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        difference += weights[i] * weights[j] * Math.abs(values[i] - values[j]) / total / total;
      }
    }
    Inequality curve = Inequality.of(values, weights);
    assertThat(curve.gini()).isCloseTo(difference / 2 / curve.mean(), within(1e-12));
    assertThat(curve.share(0, 1)).isCloseTo(1, within(1e-12));
  }

  @Test
  void aQuantileOnABoundaryIsTheLowerValue() {
    double[] tenths = new double[10];
    Arrays.fill(tenths, 0.1);
    Inequality curve = Inequality.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, tenths);
    for (int k = 1; k <= 10; k++) {
      assertThat(curve.quantile(k / 10.0)).isEqualTo(k);
    }
    assertThat(curve.quantile(0)).isEqualTo(1);
    assertThat(curve.quantile(0.500001)).isEqualTo(6);
  }

  @Test
  void sharesSplitAnObservationThatStraddlesTheCut() {
    Inequality curve = Inequality.of(new double[] {3, 1, 9}, new double[] {1, 1, 0});
    assertThat(curve.lorenz(0.75)).isCloseTo(0.625, within(1e-12));
    assertThat(curve.quantile(0.25)).isEqualTo(1);
    assertThat(curve.quantile(1)).isEqualTo(3);
  }
}
