package dev.reprise.model.participation;

import static dev.reprise.model.participation.Paper.calibration;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulationModelTest {
  private static Map<String, Double> simulate(Object... changes) {
    Table table =
        ModelRun.solve(new SimulationModel(), calibration(changes), Map.of()).main().build();
    Map<String, Double> values = new HashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      values.put(table.texts("statistic").get(row), table.numbersOrNaN("value")[row]);
    }
    return values;
  }

  // Each margin is about two standard deviations of one history.
  @Test
  void agreesWithAnIndependentImplementation() {
    Map<String, Double> ours = simulate();
    assertThat(ours.get("wealth_share")).isCloseTo(.839, within(.015));
    assertThat(ours.get("consumption_share")).isCloseTo(.371, within(.002));
    assertThat(ours.get("safe_rate")).isCloseTo(.0399, within(.0004));
    assertThat(ours.get("eis_aggregate")).isCloseTo(.200, within(.02));
    assertThat(ours.get("eis_aggregate_with_variance")).isCloseTo(.484, within(.054));
    assertThat(simulate("limit_stockholder", 8).get("wealth_share")).isCloseTo(.63, within(.03));
  }

  @Test
  void theLogLinearEconomyHasItsExactMoments() {
    // log Y' = log Z' + theta log Y + a constant, and consumption is a fixed share of output.
    Map<String, Double> ours = simulate("participation", 1, "delta", 1, "replications", 1);
    double shock = Math.log(1.031 / .969) / 2;
    double sd = shock * Math.sqrt((1 + .27) / ((1 - .27) * (1 - .09)));
    assertThat(ours.get("log_output_sd")).isCloseTo(sd, within(2e-4));
    assertThat(ours.get("log_output_autocorrelation")).isCloseTo(1.2 / 1.27, within(.005));
    assertThat(ours.get("investment_growth_sd"))
        .isCloseTo(ours.get("output_growth_sd"), within(1e-7));
    assertThat(ours.get("eis_aggregate")).isCloseTo(1, within(.05));
    assertThat(ours.get("eis_other")).isNaN();
  }

  @Test
  void theSeedAloneDecidesTheHistory() {
    Map<String, Double> first = simulate("participation", 1, "periods", 500);
    assertThat(simulate("participation", 1, "periods", 500)).isEqualTo(first);
    assertThat(simulate("participation", 1, "periods", 500, "seed", 2)).isNotEqualTo(first);
  }

  @Test
  void withoutShocksThereIsNothingToEstimate() {
    Map<String, Double> ours = simulate("shock_sd", 0, "periods", 500, "participation", 1);
    assertThat(ours.get("safe_rate")).isCloseTo(1 / .96 - 1, within(1e-7));
    assertThat(ours.get("eis_aggregate")).isNaN();
  }
}
