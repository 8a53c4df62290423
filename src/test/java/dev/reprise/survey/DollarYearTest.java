package dev.reprise.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class DollarYearTest {
  private static final SortedMap<Integer, Double> OWN_YEAR = new TreeMap<>(Map.of(2001, 1.0));

  @Property(seed = "4", tries = 60)
  void recoversAnyFactorFromValuesRoundedToDollars(
      @ForAll @DoubleRange(min = 1, max = 4) @Scale(3) double factor) {
    DollarYear found = DollarYear.find(homes(factor, 0.01), OWN_YEAR).orElseThrow();
    assertThat(found.factor()).isCloseTo(factor, within(1e-6));
    assertThat(found.basis()).isEqualTo(factor == 1 ? "recognised" : "inferred");
  }

  @Test
  void findsNothingWhereValuesWereNeverRound() {
    assertThat(DollarYear.find(homes(1.3, 0.5), OWN_YEAR)).isEmpty();
  }

  /** As in the survey, most values are multiples of 5,000, and a few are not round at all. */
  private static DollarYear.Homes homes(double factor, double oddShare) {
    Random random = new Random(1);
    Map<Double, Long> counts =
        Stream.generate(
                () -> {
                  double step =
                      random.nextDouble() < oddShare ? 1 : random.nextDouble() < 0.85 ? 5000 : 1000;
                  return Math.rint(
                      factor * step * Math.ceil(Math.exp(12 + 0.8 * random.nextGaussian()) / step));
                })
            .limit(2000)
            .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
    List<Map.Entry<Double, Long>> sorted =
        counts.entrySet().stream()
            .sorted(Map.Entry.<Double, Long>comparingByValue().reversed())
            .toList();
    return new DollarYear.Homes(
        sorted.stream().mapToDouble(Map.Entry::getKey).toArray(),
        sorted.stream().mapToDouble(Map.Entry::getValue).toArray());
  }
}
