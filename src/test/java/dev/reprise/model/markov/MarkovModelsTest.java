package dev.reprise.model.markov;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkovModelsTest {
  private static ModelRun chain(Model model, double rho, double sd, int states) {
    return ModelRun.solve(model, Map.of("rho", rho, "sd", sd, "states", states), Map.of());
  }

  private static ModelRun stationary(Table chain) {
    return ModelRun.solve(new StationaryModel(), Map.of(), Map.of("chain", chain));
  }

  @Test
  void tauchenGivesEachStateTheProbabilityOfItsInterval() {
    ModelRun run = chain(new TauchenModel(), 0.6, 0.8, 3);
    // The states are -3, 0 and 3, so from the lowest the cuts are 0.375 and 4.125 s.d. away.
    assertThat(Arrays.copyOf(column(run, "probability"), 3))
        .containsExactly(new double[] {0.6461697667, 0.3538116965, 1.85367e-5}, within(1e-9));
    double[] levels = column(run, "level");
    assertThat(levels[8] / levels[0]).isCloseTo(Math.exp(6), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"0.9, 7", "0.99999, 11", "-0.5, 2", "0, 40"})
  void rouwenhorstHasTheMomentsOfItsProcessAndBinomialShares(double rho, int states) {
    ModelRun run = chain(new RouwenhorstModel(), rho, 0.001, states);
    assertThat(diagnostic(run, "chain_rho")).isCloseTo(rho, within(1e-12));
    assertThat(diagnostic(run, "chain_sd"))
        .isCloseTo(0.001 / Math.sqrt(1 - rho * rho), within(1e-12));
    ModelRun shares = stationary(run.main().build());
    assertThat(column(shares, "share")[1])
        .isCloseTo((states - 1) * Math.pow(2, 1 - states), withinPercentage(1e-9));
    assertThat(Vectors.dot(column(shares, "share"), column(shares, "level")))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aChainThatAlmostNeverMovesKeepsItsSymmetry() {
    double[] shares =
        column(stationary(chain(new TauchenModel(), 0.999, 0.01, 7).main().build()), "share");
    assertThat(shares[0]).isPositive().isCloseTo(shares[6], withinPercentage(1e-8));
    assertThatThrownBy(() -> chain(new TauchenModel(), 0.999999, 0.01, 3))
        .hasMessageContaining("markov.rouwenhorst");
  }

  @Test
  void withoutRiskEveryLevelIsOne() {
    assertThat(column(chain(new TauchenModel(), 0.9, 0, 3), "level"))
        .containsOnly(new double[] {1}, within(1e-15));
    assertThat(column(chain(new RouwenhorstModel(), 0.9, 0.1, 1), "level")).containsExactly(1);
  }

  @Test
  void statesKeepTheirNamesAndOneThatIsLeftForGoodHasNoShare() {
    Table chain =
        Table.builder(
                Column.text("state"),
                Column.number("level"),
                Column.text("next_state"),
                Column.number("probability"))
            .row("work", 1, "work", 0.9)
            .row("work", 1, "idle", 0.1)
            .row("idle", 0, "work", 0.4)
            .row("idle", 0, "idle", 0.6)
            .row("school", -1, "work", 1)
            .build();
    ModelRun run = stationary(chain);
    assertThat(run.main().build().texts("state")).containsExactly("school", "idle", "work");
    assertThat(column(run, "share")).containsExactly(new double[] {0, 0.2, 0.8}, within(1e-15));
  }
}
