package dev.reprise.numerics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BoundedLeastSquaresTest {
  private static double[] rosenbrock(double[] x) {
    return new double[] {10 * (x[1] - x[0] * x[0]), 1 - x[0]};
  }

  @Property(seed = "1", tries = 50)
  void findsTheMinimumInsideTheBoxOrOnItsEdge(@ForAll @DoubleRange(min = 0.1, max = 2) double cap) {
    var fit =
        BoundedLeastSquares.minimise(
            BoundedLeastSquaresTest::rosenbrock,
            new double[] {-1.2, 1},
            new double[] {-5, -5},
            new double[] {cap, 5},
            500);
    double best = Math.min(cap, 1);
    assertThat(fit.converged()).isTrue();
    assertThat(fit.point()).containsExactly(new double[] {best, best * best}, within(1e-6));
  }

  @Test
  void avoidsInadmissiblePointsAndLeavesAnIdleParameterAlone() {
    var fit =
        BoundedLeastSquares.minimise(
            x -> new double[] {Math.log(x[0]) + 3}, new double[] {5, 7}, 100);
    assertThat(fit.point()).containsExactly(new double[] {Math.exp(-3), 7}, within(1e-9));
  }

  @Test
  void saysWhenTheStartIsInadmissibleOrTheIterationsRunOut() {
    assertThat(
            BoundedLeastSquares.minimise(x -> new double[] {Math.log(x[0])}, new double[] {-1}, 9)
                .converged())
        .isFalse();
    assertThat(
            BoundedLeastSquares.minimise(
                    BoundedLeastSquaresTest::rosenbrock, new double[] {-1.2, 1}, 2)
                .converged())
        .isFalse();
  }
}
