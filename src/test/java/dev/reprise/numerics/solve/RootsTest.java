package dev.reprise.numerics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RootsTest {
  @Property(seed = "3", tries = 100)
  void findsTheRootFromAnyStart(
      @ForAll @DoubleRange(min = -3, max = 3) double level,
      @ForAll @DoubleRange(min = 0.1, max = 50) double start) {
    DoubleUnaryOperator f = x -> Math.log(x) - level;
    Roots.Bracket bracket = Roots.bracketIncreasing(f, start, 0.1, 0, 100, 40).orElseThrow();
    assertThat(Roots.solve(f, bracket, 1e-12, 0)).isCloseTo(Math.exp(level), within(1e-10));
  }

  @Property(seed = "3", tries = 100)
  void theSecantFindsTheRootOrTheNearerBound(
      @ForAll @DoubleRange(min = -3, max = 3) double level,
      @ForAll @DoubleRange(min = 0.1, max = 50) double start) {
    assertThat(Secant.solve(x -> Math.log(x) - level, start, 1, 0.2, 10, 1e-12))
        .isCloseTo(Math.max(0.2, Math.min(10, Math.exp(level))), within(1e-9));
  }

  @Test
  void findsAJumpAndReportsAMissingRoot() {
    assertThat(Roots.solve(x -> x < 0.3 ? -1 : 2, 0, 1, 1e-9)).isCloseTo(0.3, within(1e-8));
    assertThat(Roots.bracketIncreasing(x -> x - 2, 0.5, 0.1, 0, 1, 20)).isEmpty();
  }
}
