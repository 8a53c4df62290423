package dev.reprise.model.debt;

import static dev.reprise.model.debt.Paper.PAPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class IncomeShocksTest {
  private static final int AGENTS = 100;

  @Property(tries = 15, seed = "4")
  void logEarningsHaveExactlyTheGivenSpreadInEveryYear(
      @ForAll @DoubleRange(max = 1) double persistence,
      @ForAll @DoubleRange(max = 1) double share,
      @ForAll long seed) {
    double[] sd = Paper.drivers(41).numbers("sd_log_earnings");
    RandomGenerator random = Seeds.stream(seed);
    double[] f =
        new InitialDistribution(AGENTS, 65, 35, 0.66, "none").draw(PAPER, sd[0], random).income();
    List<IncomeShocks.History> parts =
        IncomeShocks.draw(
            f,
            sd,
            List.of(
                new IncomeShocks.Component(persistence, share),
                new IncomeShocks.Component(0.3, 1 - share)),
            random);
    for (int t = 0; t < sd.length; t++) {
      double[] logY = Arrays.stream(f).map(Math::log).toArray();
      for (IncomeShocks.History part : parts) {
        Vectors.addScaled(logY, 1, part.logZ()[t]);
      }
      double variance = Summaries.variance(logY) * (AGENTS - 1) / AGENTS;
      assertThat(variance).isCloseTo(sd[t] * sd[t], within(1e-13));
      assertThat(Summaries.mean(logY)).isCloseTo(-variance / 2, within(1e-13));
    }
  }

  @Test
  void aFallInInequalityThatShocksCannotFollowGivesThemNoVariance() {
    double[] sd = {0.5, 0.6, 0.5, 0.4};
    assertThat(IncomeShocks.variances(sd, new IncomeShocks.Component(0.5, 1)))
        .containsExactly(new double[] {0, 0.11, 0, 0}, within(1e-15));
  }

  @Test
  void theFirstDebtsClearTheMarketAndHitTheirTargetHoweverTheyAreSorted() {
    Map<String, Double> correlation = new HashMap<>();
    for (String sorting : List.of("none", "negative", "positive")) {
      Population people =
          new InitialDistribution(1000, 650, 350, 0.66, sorting)
              .draw(PAPER, 0.5173, Seeds.stream(5));
      assertThat(Vectors.sum(people.debt())).isCloseTo(0, within(1e-11));
      assertThat(Simulation.gross(people.debt()) / Vectors.sum(people.income()))
          .isCloseTo(0.66, within(1e-14));
      correlation.put(
          sorting,
          Summaries.correlation(
              people.among(true, people.debt()), people.among(true, people.income())));
    }
    assertThat(correlation.get("none")).isBetween(-0.15, 0.15);
    assertThat(correlation.get("negative")).isLessThan(-0.8);
    assertThat(correlation.get("positive")).isGreaterThan(0.8);
  }
}
