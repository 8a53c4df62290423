package dev.reprise.model.durables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CalibrationModelTest {
  private static ModelRun calibrate(double target, String statistic) {
    return ModelRun.solve(
        new CalibrationModel(),
        Paper.params(
            "target", target, "statistic", statistic, "asset_points", 100, "housing_points", 30),
        Map.of("income", Paper.income()));
  }

  @Test
  void recoversTheAlphaThatMadeTheTarget() {
    ModelRun truth = Paper.solveCoarsely("alpha", 0.8);
    assertThat(Paper.value(calibrate(Paper.value(truth, "housing_share"), "mean"), "alpha"))
        .isCloseTo(0.8, within(1e-3));
  }

  @Test
  void aMedianHouseholdInDebtNeedsBorrowing() {
    Table fit = calibrate(1.05, "median").main().build();
    assertThat(fit.value(0, "alpha")).isNull();
    assertThat(fit.texts("status").get(0)).startsWith("infeasible");
  }
}
