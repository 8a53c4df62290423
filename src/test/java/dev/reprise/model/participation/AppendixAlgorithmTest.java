package dev.reprise.model.participation;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.participation.Paper.calibration;
import static dev.reprise.model.participation.Paper.policy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AppendixAlgorithmTest {
  // Impatient people and a small grid, so that value iteration is quick.
  private static Map<String, Object> small(Object... changes) {
    Map<String, Object> params = calibration(changes);
    params.putAll(Map.of("beta", .85, "appendix_wealth_points", 30, "bond_points", 30));
    params.putAll(Map.of("appendix_capital_points", 5, "appendix_bond_points", 12));
    return params;
  }

  @Test
  void valueIterationFromTheAppendixsFirstGuessFindsTheSameEquilibrium() {
    double[] states = {1.2, 0, 0, 1.4, .4, 1};
    ModelRun fast = policy(small(), states);
    ModelRun slow = policy(small("method", "appendix"), states);
    for (String name : List.of("next_capital", "next_bonds", "bond_price")) {
      assertThat(column(slow, name)).containsExactly(column(fast, name), within(1e-3));
    }
  }

  @Test
  void onePassLeavesTheSolutionInPlaceButMovesAnUnfinishedOne() {
    ModelRun solved = ModelRun.solve(new AppendixPassModel(), small(), Map.of());
    ModelRun rough = ModelRun.solve(new AppendixPassModel(), small("tolerance", 1), Map.of());
    assertThat(column(solved, "capital_gap")[0]).isLessThan(1e-3);
    assertThat(column(solved, "price_gap")[0]).isLessThan(2e-4);
    assertThat(column(rough, "capital_gap")[0]).isGreaterThan(3e-3);
  }

  @Test
  void saysWhyItGivesNoResult() {
    assertThatThrownBy(() -> policy(small("method", "appendix", "max_passes", 1)))
        .hasMessageContainingAll("did not converge", "max_passes");
    ModelRun run = ModelRun.solve(new AppendixPassModel(), small("participation", 1), Map.of());
    assertThat(run.main().build().texts("status").get(0)).contains("needs both groups");
    assertThat(column(run, "price_gap")[0]).isNaN();
  }
}
