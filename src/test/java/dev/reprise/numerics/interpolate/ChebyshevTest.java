package dev.reprise.numerics.interpolate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ChebyshevTest {
  private final Chebyshev polynomials = new Chebyshev(2, 10);

  @Property(seed = "1", tries = 100)
  void agreesWithTheCosineFormula(@ForAll @DoubleRange(min = 2.1, max = 9.9) double x) {
    double t = (x - 6) / 4;
    double[][] basis = polynomials.basis(x, 7);
    for (int j = 0; j < 7; j++) {
      double value = Math.cos(j * Math.acos(t));
      double slope = j * Math.sin(j * Math.acos(t)) / Math.sqrt(1 - t * t);
      assertThat(basis[0][j]).isCloseTo(value, within(1e-12));
      assertThat(basis[1][j]).isCloseTo(slope / 4, within(1e-11));
      assertThat(basis[2][j])
          .isCloseTo((t * slope - j * j * value) / (1 - t * t) / 16, within(1e-9));
    }
  }

  @Test
  void nodesAreTheZerosOfTheNextPolynomial() {
    assertThat(polynomials.nodes(5)).isSorted().hasSize(5);
    for (double node : polynomials.nodes(5)) {
      assertThat(polynomials.basis(node, 6)[0][5]).isCloseTo(0, within(1e-13));
    }
  }
}
