package dev.reprise.numerics.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BucketSortTest {
  @Property(tries = 300, seed = "6")
  void agreesWithJavasSort(@ForAll double[] values) {
    assertThat(BucketSort.sorted(values)).isEqualTo(Arrays.stream(values).sorted().toArray());
  }

  @Test
  void copesWithOutliersAndValuesThatAreNotFinite() {
    for (double odd : new double[] {0.5, 1e9, Double.NEGATIVE_INFINITY, Double.NaN}) {
      double[] values = Seeds.stream(1).doubles(500).toArray();
      values[7] = odd;
      assertThat(BucketSort.sorted(values)).isEqualTo(Arrays.stream(values).sorted().toArray());
    }
  }
}
