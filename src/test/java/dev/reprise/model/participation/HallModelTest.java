package dev.reprise.model.participation;

import static dev.reprise.model.Runs.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HallModelTest {
  private static Table.Builder series() {
    return Table.builder(
        Column.integer("period"),
        Column.number("consumption"),
        Column.number("price"),
        Column.number("nominal_rate"));
  }

  private static ModelRun estimate(Table.Builder series, int last, Integer... windows) {
    var params = Map.of("windows", List.of(windows), "first_period", 0, "last_period", last);
    return ModelRun.solve(new HallModel(), params, Map.of("series", series.build()));
  }

  @Test
  void agreesWithAnIndependentImplementationOnTheQuarterlySeries() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("raw-data/published/us-quarterly.csv"));
    Table.Builder series = series();
    for (int row = 1; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      double price = cells[3].isEmpty() ? Double.NaN : Double.parseDouble(cells[3]);
      series.row(row, Double.parseDouble(cells[2]), price, Double.parseDouble(cells[1]) / 400);
    }
    ModelRun run = estimate(series, 4 * (1985 - 1950), 0, 4, 8, 12, 16);
    double[] estimates = {.253, .444, .694, 1.134, .761, .167, .206, .073, .618, .849};
    double[] t = {2.27, 2.07, 1.61, .87, 1.53, 1.56, 1.21, .25, 1.04, 1.64};
    assertThat(column(run, "estimate")).containsExactly(estimates, within(5e-4));
    assertThat(column(run, "t_statistic")).containsExactly(t, within(5e-3));
    assertThat(column(run, "observations")).containsOnly(129);
    // From the smallest canonical correlation, by R's cancor.
    double[] weak = {17.3601, 1.1195, .4115, .0917, .2955, 13.8362, 1.0151, .4033, .1197, .2769};
    assertThat(column(run, "cragg_donald")).containsExactly(weak, within(1e-4));
  }

  @Test
  void recoversAPlantedElasticityWhateverTheInflation() {
    var random = new SplittableRandom(5);
    Table.Builder series = series();
    double consumption = 1;
    double price = 1;
    double rate = 0;
    for (int t = 0; t < 4000; t++) {
      rate = .9 * rate + random.nextDouble(-.01, .01);
      double inflation = random.nextDouble(0, .03);
      series.row(t, consumption, price, Math.expm1(rate + inflation));
      consumption *= Math.exp(.7 * rate + random.nextDouble(-.005, .005));
      price *= Math.exp(inflation);
    }
    assertThat(column(estimate(series, 4000, 0), "estimate"))
        .containsExactly(new double[] {.7, .7}, within(.02));
  }

  @Test
  void explainsGapsAndShortSamples() {
    assertThatThrownBy(() -> estimate(series().row(1, 1, 1, 0).row(3, 1, 1, 0), 9, 0))
        .hasMessageContaining("period 3 follows 1");
    assertThatThrownBy(() -> estimate(series().row(1, 1, 1, 0).row(2, 0, 1, 0), 9, 0))
        .hasMessageContainingAll("Row 2", "consumption");
    ModelRun run = estimate(series().row(1, 1, 1, 0).row(2, 1, 1, 0), 9, 4);
    assertThat(run.main().build().texts("status")).containsOnly("too few complete periods");
  }
}
