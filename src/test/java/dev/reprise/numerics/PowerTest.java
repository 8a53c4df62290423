package dev.reprise.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PowerTest {
  @Test
  void agreesWithTheGeneralPowerInsideAndOutsideItsTables() {
    SplittableRandom random = new SplittableRandom(3);
    double worst = 0;
    for (int trial = 0; trial < 60; trial++) {
      double exponent = trial < 2 ? 40 * trial - 20 : random.nextDouble(-24, 24);
      Power power = new Power(exponent);
      for (int i = 0; i < 2000; i++) {
        double x = Math.exp(random.nextDouble(-1, 1) * Math.min(50, 690 / Math.abs(exponent)));
        worst = Math.max(worst, Math.abs(power.of(x) / StrictMath.pow(x, exponent) - 1));
      }
    }
    assertThat(worst).isLessThan(1e-14);
  }

  @Test
  void treatsSpecialValuesAsTheGeneralPowerDoes() {
    double[] values = {0, -1, -2.5, Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE};
    for (double exponent : new double[] {-2, -0.5, 0.3, 3}) {
      for (double x : values) {
        assertThat((Double) new Power(exponent).of(x)).isEqualTo((Double) Math.pow(x, exponent));
      }
    }
  }
}
