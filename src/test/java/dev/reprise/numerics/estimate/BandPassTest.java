package dev.reprise.numerics.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BandPassTest {
  private static final double[] SERIES = {1, 1.8, 2.1, 3.9, 4.2, 4, 5.5, 7.1, 6.8, 8, 9.4, 9.1};

  /** The expected values are those of statsmodels' cffilter(x, low, high, drift=True). */
  @Test
  void agreesWithStatsmodels() {
    double[] twoToEight = {
      -0.045099877259, 0.027560899892, -0.389013420943, 0.686035089919, 0.231213540555,
      -0.766069712138, -0.100955051270, 0.650075610504, -0.478312581456, -0.053741161738,
      0.640349817663, -0.302772506097
    };
    double[] threeToSix = {
      0.201235046829, -0.288910382463, -0.254556526797, 0.531027882351, 0.152511576559,
      -0.618215034935, 0.073634475297, 0.495586426380, -0.303461437580, -0.234747867890,
      0.407479046189, -0.016539866863
    };
    assertThat(BandPass.cycle(SERIES, 2, 8)).containsExactly(twoToEight, within(1e-11));
    assertThat(BandPass.cycle(SERIES, 3, 6)).containsExactly(threeToSix, within(1e-11));
  }

  @Property(tries = 20, seed = "1")
  void keepsAWaveInsideTheBandAndDropsTheRest(
      @ForAll @DoubleRange(min = 3, max = 6) double period,
      @ForAll @DoubleRange(min = -5, max = 5) double drift) {
    double[] series = new double[601];
    Arrays.setAll(series, t -> 7 + drift * t + wave(t, period) + wave(t, 40));
    double[] cycle = BandPass.cycle(series, 2, 8);
    for (int t = 290; t < 310; t++) {
      assertThat(cycle[t]).isCloseTo(wave(t, period), within(0.02));
    }
  }

  private static double wave(int t, double period) {
    return Math.sin(2 * Math.PI * t / period);
  }
}
