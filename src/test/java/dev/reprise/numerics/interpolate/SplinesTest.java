package dev.reprise.numerics.interpolate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class SplinesTest {
  private static double[] knots(Random random, int count) {
    double[] knots = new double[count];
    for (int i = 1; i < count; i++) {
      knots[i] = knots[i - 1] + 0.02 + random.nextDouble() / 3;
    }
    return knots;
  }

  private static double cubic(double x) {
    return 1 + x * (2 + x * (-3 + x));
  }

  private static double cubicSlope(double x) {
    return 2 + x * (-6 + 3 * x);
  }

  @Property(tries = 50, seed = "1")
  void reproducesACubicAndContinuesItsTangents(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 20) int count) {
    Random random = new Random(seed);
    double[] knots = knots(random, count);
    double end = knots[count - 1];
    var spline = new CubicSpline(knots, Arrays.stream(knots).map(SplinesTest::cubic).toArray());
    double x = end * random.nextDouble();
    assertThat(spline.value(x)).isCloseTo(cubic(x), within(1e-9));

    assertThat(spline.value(-2)).isCloseTo(cubic(0) - 2 * cubicSlope(0), within(1e-8));
    assertThat(spline.value(end + 2)).isCloseTo(cubic(end) + 2 * cubicSlope(end), within(1e-8));
  }

  @Property(tries = 50, seed = "2")
  void reproducesProductsOfCubics(@ForAll long seed) {
    Random random = new Random(seed);
    double[] xs = knots(random, 5);
    double[] ys = knots(random, 7);
    double[] table = new double[70];
    for (int node = 0; node < 35; node++) {
      table[2 * node] = xs[node / 7] - ys[node % 7];
      table[2 * node + 1] = cubic(xs[node / 7]) * cubic(ys[node % 7]);
    }
    var spline = new BicubicSpline(new SplineKnots(xs), new SplineKnots(ys), 2);
    spline.fit(table, 0);
    double x = xs[4] * random.nextDouble();
    double y = ys[6] * random.nextDouble();
    double[][] got = new double[4][2];
    spline.evaluate(x, y, got[0]);
    spline.evaluate(x, y, got[1], got[2], got[3]);
    assertThat(got[0]).containsExactly(new double[] {x - y, cubic(x) * cubic(y)}, within(1e-9));
    assertThat(got[1]).containsExactly(got[0], within(1e-12));
    assertThat(got[2]).containsExactly(new double[] {1, cubicSlope(x) * cubic(y)}, within(1e-9));
    assertThat(got[3]).containsExactly(new double[] {-1, cubic(x) * cubicSlope(y)}, within(1e-9));
  }

  @Property(tries = 50, seed = "3")
  void aHermitePieceIsTheCubicThatGaveItsEnds(@ForAll @DoubleRange(max = 1) double t) {
    double x = 1 + 2 * t;
    double secant = (cubic(3) - cubic(1)) / 2;
    double low = cubicSlope(1);
    double high = cubicSlope(3);

    assertThat(cubic(1) + 2 * t * (secant + (1 - t) * Hermite.bend(t, secant, low, high)))
        .isCloseTo(cubic(x), within(1e-12));
    assertThat(Hermite.slope(t, secant, low, high)).isCloseTo(cubicSlope(x), within(1e-12));
    assertThat(Hermite.curvature(t, secant, low, high) / 2).isCloseTo(6 * x - 6, within(1e-12));
  }

  @Example
  void aMonotoneCubicMeetsItsPointsAndStaysBetweenNeighbours() {
    double[] grid = {0, 1, 2, 2.5, 4};
    double[] step = {0, 0.1, 0.1, 5, 5.1};

    assertThat(MonotoneCubic.resample(grid, step, 0, grid)).containsExactly(step, within(1e-15));
    for (double x : Grids.uniform(-1, 5, 200)) {
      int i = Interpolation.interval(grid, x);
      assertThat(MonotoneCubic.resample(grid, step, 0, new double[] {x})[0])
          .isBetween(step[i], step[i + 1]);
    }
  }

  @Example
  void refusesKnotsOutOfOrder() {
    assertThatThrownBy(() -> new SplineKnots(new double[] {0, 1, 1, 2}))
        .hasMessageContaining("must increase");
  }
}
