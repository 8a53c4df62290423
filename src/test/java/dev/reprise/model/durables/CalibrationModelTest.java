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
        Printed.params(
            "target", target, "statistic", statistic, "asset_points", 100, "housing_points", 30),
        Map.of("income", Printed.income()));
  }

  @Test
  void recoversTheAlphaThatMadeTheTarget() {
    ModelRun truth = Printed.solveCoarsely("alpha", 0.8);
    assertThat(Printed.value(calibrate(Printed.value(truth, "housing_share"), "mean"), "alpha"))
        .isCloseTo(0.8, within(1e-3));
  }

  @Test
  void aMedianHouseholdInDebtNeedsBorrowing() {
    Table fit = calibrate(1.05, "median").main().build();
    assertThat(fit.value(0, "alpha")).isNull();
    assertThat(fit.texts("status").get(0)).startsWith("infeasible");
  }
}
