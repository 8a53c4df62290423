package dev.reprise.model.debt;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.with;
import static dev.reprise.model.debt.Paper.params;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Inequality;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearModelsTest {
  private static final int YEARS = 12;
  private static final Table DRIVERS = Paper.drivers(YEARS);
  private static final Map<String, Object> DRAW =
      with(
          params("agents", 60, "patient_share", 0.65, "creditor_share", 0.35),
          "initial_debt",
          0.66,
          "rho_z",
          0.75);
  private static final Map<String, Object> LINEAR =
      params("rho_a", 0.54, "rho_m", 0.84, "rho_z", 0.75);

  @Test
  void drawingAndThenSolvingGivesTheFirstReplication() {
    ModelRun draw = ModelRun.solve(new DrawModel(), DRAW, Map.of("drivers", DRIVERS));
    ModelRun path = linear(draw.main().build(), draw.table("shocks").build());
    ModelRun first = simulate("replications", 1);
    assertThat(series(first, "debt_to_income"))
        .containsExactly(path.table("totals").build().numbers("debt_to_income"), within(1e-12));

    double[] income = Arrays.copyOfRange(column(path, "income"), 60, 120);
    assertThat(series(first, "gini_income")[1])
        .isCloseTo(Inequality.of(income, Vectors.ones(60)).gini(), within(1e-12));
  }

  @Test
  void inLevelsTheBondMarketClearsExactlyAndInLogsItDoesNot() {
    assertThat(series(simulate("approximation", "levels"), "net_debt_to_income"))
        .containsOnly(new double[] {0}, within(1e-11));
    assertThat(series(simulate(), "net_debt_to_income")[YEARS - 1]).isGreaterThan(1e-3);
  }

  @Test
  void splittingAShockInTwoAlikePartsChangesNothingButTheDraws() {
    for (String approximation : List.of("logs", "levels")) {
      Object[] common = {"approximation", approximation, "replications", 150, "detailed", false};
      Map<String, Object> whole = with(base(), common);
      Map<String, Object> split = with(whole, "other_components", List.of(List.of(0.75, 0.5)));
      assertThat(series(simulate(split, DRIVERS), "debt_to_income"))
          .containsExactly(series(simulate(whole, DRIVERS), "debt_to_income"), within(0.01));
    }
  }

  @Test
  void eachShockCanActAlone() {
    assertThat(Paper.lookUp(simulate("shocks", "ltv"), "moments", "sd_income_growth", "median"))
        .isZero();
    double[] growth = series(simulate("shocks", "income"), "income_growth");
    assertThat(growth[2]).isCloseTo(0.02 * (Math.sin(2) - Math.sin(1)), within(1e-14));
  }

  @Test
  void aConstraintThatShouldBeSlackDrawsAWarning() {
    assertThat(simulate().warnings()).isEmpty();
    assertThat(simulate("gamma", 0.96).warnings())
        .singleElement()
        .asString()
        .contains("they would choose less");
  }

  @Test
  void impossibleCalibrationsAreExplained() {
    assertThatThrownBy(() -> simulate("gamma", 0.97)).hasMessageContaining("between 0 and beta");
    assertThatThrownBy(() -> simulate("initial_debt", 0.1))
        .hasMessageContaining("Impatient agents alone owe");
    assertThatThrownBy(() -> simulate("initial_debt", 50))
        .hasMessageContaining("more interest than income");
    assertThatThrownBy(() -> simulate("agents", 50_000_000)).hasMessageContaining("fewer agents");
    assertThatThrownBy(() -> simulate("other_components", List.of(List.of(0.5, 1.5))))
        .hasMessageContaining("total at most 1");
  }

  @Test
  void faultyInputsAreExplained() {
    Table.Builder gap = Table.builder(DRIVERS.columns());
    IntStream.of(3, 1, 4).forEach(year -> gap.row(year, 0, 0, 0.5));
    assertThatThrownBy(() -> simulate(base(), gap.build()))
        .hasMessageContaining("1 is followed by 3");
    assertThatThrownBy(() -> linear(pair(-0.5), shock(1)))
        .hasMessageContaining("debts must sum to zero");
    assertThatThrownBy(() -> linear(pair(-Paper.PAPER.impatientDebt(1)), shock(3)))
        .hasMessageContaining("agent 3 in 2");
  }

  private static Table pair(double debt) {
    return Table.builder(
            Column.integer("agent"),
            Column.bool("patient"),
            Column.number("income"),
            Column.number("debt"))
        .row(1, true, 1, debt)
        .row(2, false, 1, null)
        .build();
  }

  private static Table shock(int agent) {
    return Table.builder(Column.integer("year"), Column.integer("agent"), Column.number("shock"))
        .row(2, agent, 0.1)
        .build();
  }

  private static ModelRun linear(Table agents, Table shocks) {
    return ModelRun.solve(
        new LinearModel(), LINEAR, Map.of("agents", agents, "drivers", DRIVERS, "shocks", shocks));
  }

  private static Map<String, Object> base() {
    return with(DRAW, "rho_a", 0.54, "rho_m", 0.84, "replications", 5);
  }

  private static ModelRun simulate(Object... changes) {
    return simulate(with(base(), changes), DRIVERS);
  }

  private static ModelRun simulate(Map<String, Object> params, Table drivers) {
    return ModelRun.solve(new SimulateModel(), params, Map.of("drivers", drivers));
  }

  private static double[] series(ModelRun run, String name) {
    Table table = run.main().build();
    int first = table.texts("series").indexOf(name);
    return Arrays.copyOfRange(table.numbersOrNaN("median"), first, first + YEARS);
  }
}
