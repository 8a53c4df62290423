package dev.reprise.numerics.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.numerics.Vectors;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrderTest {
  private static final double[] ODD = {0.0, -0.0, 1, -1, Double.NaN, Double.NEGATIVE_INFINITY};

  @Property(seed = "3", tries = 40)
  void isAStableSort(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values =
        Vectors.of(
            random.nextInt(1 << random.nextInt(14)),
            i ->
                random.nextBoolean()
                    ? ODD[random.nextInt(ODD.length)]
                    : Double.longBitsToDouble(random.nextLong()));
    assertThat(Order.of(values))
        .isEqualTo(
            IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray());
  }
}
