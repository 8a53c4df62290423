package dev.reprise.numerics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AndersonTest {
  @Property(tries = 20, seed = "3")
  void solvesASlowLinearMapInAFewStepsAndStaysThere(@ForAll long seed) {
    double[] rates = {0.99, 0.9, -0.8, 0.5};
    double[] answer = new Random(seed).doubles(4, -1, 1).toArray();
    double[] x = new double[4];
    double[] image = new double[4];
    Anderson anderson = new Anderson(4, 5);
    for (int step = 0; step < 30; step++) {
      Arrays.setAll(image, i -> answer[i] + rates[i] * (x[i] - answer[i]));
      anderson.advance(x, image);
      if (step >= 12) {
        assertThat(x).containsExactly(answer, within(1e-8));
      }
    }
  }
}
