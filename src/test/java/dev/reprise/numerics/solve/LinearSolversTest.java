package dev.reprise.numerics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.sample.Seeds;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LinearSolversTest {
  @Property(tries = 60, seed = "2")
  void aBandedSolutionSatisfiesItsEquations(
      @ForAll @IntRange(min = 1, max = 40) int size,
      @ForAll @IntRange(max = 6) int below,
      @ForAll @IntRange(max = 6) int above,
      @ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed);
    BandedMatrix matrix = new BandedMatrix(size, below, above);
    double[] x = random.doubles(size).toArray();
    double[] b = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(0, i - below); j <= Math.min(size - 1, i + above); j++) {
        double entry = i == j ? 13 : random.nextBoolean() ? 0 : random.nextDouble(-1, 1);
        matrix.add(i, j, entry);
        b[i] += entry * x[j];
      }
    }
    assertThat(matrix.solve(b)).containsExactly(x, within(1e-13));
    assertThat(matrix.solve(b)).containsExactly(x, within(1e-13));
  }

  /** A dividend x that decays at 0.9, and a price y = x + 0.95 y' + v, with v decaying at 0.5. */
  @Test
  void aSaddlePathPricesAnAssetAtItsPresentValue() {
    SaddlePath path = new SaddlePath(one(0.9), one(0), one(1), one(0.95));
    double[] zero = {0};
    SaddlePath.Next next =
        path.step(new double[] {2}, zero, path.anticipation(0.5).of(zero, new double[] {3}));
    assertThat(next.states()[0]).isCloseTo(1.8, within(1e-14));
    assertThat(next.expected()[0])
        .isCloseTo(1.8 / (1 - 0.95 * 0.9) + 1.5 / (1 - 0.95 * 0.5), within(1e-12));
  }

  @Test
  void aModelWithoutAStableSolutionIsRefused() {
    assertThatThrownBy(() -> new SaddlePath(one(1.2), one(0), one(1), one(0.95)))
        .isInstanceOf(ArithmeticException.class);
  }

  private static double[][] one(double value) {
    return new double[][] {{value}};
  }
}
