package dev.reprise.model.filter;

import static dev.reprise.model.Runs.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.BandPass;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class FilterModelsTest {
  private static final double[] VALUES = {1, 3, 2, 5, 4, 8, 6, 9};

  /** The rows are in reverse order of time. */
  private static Map<String, Table> series(Column time, IntFunction<Object> when) {
    Table.Builder table = Table.builder(time, Column.number("value"));
    for (int t = VALUES.length - 1; t >= 0; t--) {
      table.row(when.apply(t), VALUES[t]);
    }
    return Map.of("series", table.build());
  }

  private static ModelRun hp(double lambda, Map<String, Table> series) {
    return ModelRun.solve(new HodrickPrescottModel(), Map.of("lambda", lambda), series);
  }

  @Test
  void hodrickPrescottAgreesWithStatsmodelsOnMonthlyDates() {
    LocalDate start = LocalDate.of(2020, 1, 1);
    ModelRun run = hp(10, series(new Column("month", Type.DATE), start::plusMonths));
    double[] expected = {
      -0.154202507931, 0.847860887541, -1.134655466193, 0.828882592905,
      -1.217425226508, 1.687632524939, -1.372990180739, 0.514897375986
    };
    assertThat(column(run, "cycle")).containsExactly(expected, within(1e-11));
    assertThat(run.main().build().value(0, "month")).isEqualTo(start);
  }

  @Test
  void aVeryStiffTrendIsTheLeastSquaresLine() {
    double[] line = Vectors.of(8, t -> 4.75 + (t - 3.5) * 44 / 42);
    assertThat(column(hp(1e18, series(Column.integer("t"), t -> t)), "trend"))
        .containsExactly(line, within(1e-11));
  }

  @Test
  void theBandPassFilterHasTwoNames() {
    for (Model model : List.of(new BandPassModel(), new YearlyBandPassModel())) {
      ModelRun run =
          ModelRun.solve(
              model,
              Map.of("shortest", 2, "longest", 6),
              series(Column.integer("year"), t -> 1990 + t));
      assertThat(column(run, "cycle")).containsExactly(BandPass.cycle(VALUES, 2, 6));
      assertThat(run.main().build().integers("year")).startsWith(1990, 1991);
    }
  }

  @Test
  void aGapOrARepeatIsNamed() {
    assertThatThrownBy(
            () -> hp(1, series(Column.number("t"), t -> t < 4 ? t / 4.0 : t / 4.0 + 0.25)))
        .hasMessageContaining("0.75 is followed by 1.25");
    assertThatThrownBy(() -> hp(1, series(Column.integer("t"), t -> Math.min(t, 6))))
        .hasMessageContaining("6 is followed by 6");
  }
}
