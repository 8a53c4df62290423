package dev.reprise.numerics.interpolate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GridsTest {
  private static final double[] GRID = Grids.power(-2, 7, 12, 2.5);

  @Test
  void aGridAroundZeroIsFinestThere() {
    double[] grid = Grids.aroundZero(-3, 3, 5, 1);
    assertThat(grid[2]).isCloseTo(0, within(1e-15));
    assertThat(grid[3]).isCloseTo(Math.sqrt((Math.sqrt(10) - 1) / 2), within(1e-14));
    assertThat(grid).startsWith(-3).endsWith(3);
  }

  @Test
  void gridsHaveTheirStatedSpacing() {
    assertThat(Grids.uniform(1, 2, 3)).containsExactly(1, 1.5, 2);
    assertThat(Grids.power(1, 5, 3, 2)).containsExactly(1, 2, 5);
    assertThat(Grids.geometric(1, 8, 4)).containsExactly(new double[] {1, 2, 4, 8}, within(1e-12));
  }

  @Property(seed = "1", tries = 200)
  void interpolationIsExactForALine(@ForAll @DoubleRange(min = -5, max = 10) double x) {
    double[] line = Arrays.stream(GRID).map(g -> 3 - 2 * g).toArray();
    assertThat(Interpolation.linear(GRID, line, x)).isCloseTo(3 - 2 * x, within(1e-10));
    assertThat(Interpolation.interval(GRID, x, 5)).isEqualTo(Interpolation.interval(GRID, x));
  }

  @Property(seed = "2", tries = 200)
  void aLotteryKeepsTheMeanInsideTheGrid(@ForAll @DoubleRange(min = -5, max = 10) double x) {
    int i = Interpolation.interval(GRID, x);
    double up = Interpolation.lotteryWeight(GRID, i, x);
    assertThat((1 - up) * GRID[i] + up * GRID[i + 1])
        .isCloseTo(Math.max(-2, Math.min(7, x)), within(1e-12));
  }
}
