package dev.reprise.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.sample.Seeds;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixRowsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 4, 9})
  void fourRowsAtATimeGiveWhatOneAtATimeDoes(int count) {
    RandomGenerator random = Seeds.stream(count);
    double[][] rows = new double[count][];
    Arrays.setAll(rows, k -> Seeds.normals(random, 11));
    double[] x = Seeds.normals(random, 11);
    double[] dots = Vectors.of(count, k -> Vectors.dot(rows[k], x));
    assertThat(MatrixRows.dots(rows, x)).containsExactly(dots, within(1e-13));

    double[] expected = x.clone();
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(expected, dots[k], rows[k]);
    }
    MatrixRows.addWeighted(x, dots, rows);
    assertThat(x).containsExactly(expected, within(1e-13));
  }
}
