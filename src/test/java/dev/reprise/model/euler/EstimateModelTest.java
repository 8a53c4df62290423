package dev.reprise.model.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.model.euler.InventedPanel.Row;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Ols;
import dev.reprise.numerics.estimate.Regression;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class EstimateModelTest {
  private static final InventedPanel NOISY = new InventedPanel(0.96, 2, 0.3, 0.005, 0.1);

  private static Table.Builder builder() {
    return Table.builder(
        Column.text("household"),
        Column.number("year"),
        Column.number("consumption"),
        Column.number("real_rate"),
        Column.number("family_size"),
        Column.integer("sample"));
  }

  private static Table.Builder add(Table.Builder table, List<Row> rows, int sample) {
    rows.forEach(
        row ->
            table.row(
                "h" + row.household(),
                row.year(),
                row.consumption(),
                row.rate(),
                row.size(),
                sample));
    return table;
  }

  private static List<Row> rows(long seed, int households) {
    return NOISY.draw(seed, households, 1, 14, InventedPanel::rate);
  }

  private static ModelRun estimate(Table.Builder panel, Map<String, ?> params) {
    return ModelRun.solve(new EstimateModel(), params, Map.of("panel", panel.build()));
  }

  private static Table estimates(List<Row> rows) {
    return estimate(add(builder(), rows, 1), Map.of()).main().build();
  }

  private static Object cell(Table table, String estimator, String parameter, String column) {
    for (int row = 0; row < table.rowCount(); row++) {
      if (estimator.equals(table.value(row, "estimator"))
          && parameter.equals(table.value(row, "parameter"))) {
        return table.value(row, column);
      }
    }
    throw new AssertionError("no row for " + estimator + " " + parameter);
  }

  private static void check(
      Table table, String estimator, String parameter, double value, double se) {
    assertThat((Double) cell(table, estimator, parameter, "estimate"))
        .isCloseTo(value, within(1e-5));
    assertThat((Double) cell(table, estimator, parameter, "se")).isCloseTo(se, within(1e-5));
  }

  @Test
  void meetsTheReferenceValues() throws IOException {
    Table.Builder panel = builder();
    for (String line : Files.readAllLines(Needs.data("simulated/euler-panel.csv"))) {
      String[] f = line.split(",");
      if (!f[0].equals("household")) {
        panel.row(
            f[0],
            Double.valueOf(f[1]),
            Double.valueOf(f[2]),
            Double.valueOf(f[3]),
            Double.valueOf(f[4]),
            1);
      }
    }
    Table table = estimate(panel, Map.of()).main().build();

    check(table, "AGMM", "gamma", 3.75334, 0.6676);
    check(table, "AGMM", "theta", 0.25654, 0.04669);
    check(table, "EGMM", "beta", 0.90186, 0.01736);
    check(table, "EGMM", "gamma", 3.57967, 0.62234);
    check(table, "EGMM", "theta", 0.24907, 0.04514);
    check(table, "GMM-LN", "beta", 0.95057, 0.00345);
    check(table, "GMM-LN", "gamma", 3.71056, 0.46601);
    check(table, "GMM-LN", "theta", 0.26942, 0.03525);
    check(table, "GMM-LN", "nu", 0.00401, 0.00045);
    check(table, "GMM-D2", "beta", 0.94938, 0.00521);
    check(table, "GMM-D2", "gamma", 4.82704, 1.94613);
    check(table, "GMM-D2", "theta", 0.32438, 0.13105);
    assertThat(cell(table, "GMM-D", "gamma", "converged")).isEqualTo(false);
    assertThat(cell(table, "GMM-D", "gamma", "estimate")).isNull();
    assertThat((String) cell(table, "GMM-D", "gamma", "status")).contains("no better than noise");
    Table kept = estimate(panel, Map.of("keep_spurious", true)).main().build();
    assertThat((Double) cell(kept, "GMM-D", "theta", "estimate")).isGreaterThan(1);
    assertThat((String) cell(kept, "GMM-D", "theta", "status")).contains("no better than noise");
  }

  @Property(tries = 12, seed = "3")
  void nearlyExactDataGiveTheTruth(
      @ForAll @DoubleRange(min = 0.85, max = 1.02) double beta,
      @ForAll @DoubleRange(min = 0.5, max = 12) double gamma,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double theta) {
    Table table =
        estimates(
            new InventedPanel(beta, gamma, theta, 0, 1e-4).draw(1, 40, 1, 14, InventedPanel::rate));
    for (String estimator : List.of("EGMM", "GMM-LN", "GMM-D2")) {
      assertThat((Double) cell(table, estimator, "beta", "estimate")).isCloseTo(beta, within(1e-3));
      assertThat((Double) cell(table, estimator, "gamma", "estimate"))
          .isCloseTo(gamma, within(1e-2));
      assertThat((Double) cell(table, estimator, "theta", "estimate"))
          .isCloseTo(theta, within(1e-3));
    }
  }

  @Test
  void noiseBiasesOnlyTheExactEstimatorsBetaAndByKappa() {
    Table table = estimates(rows(2, 1500));
    double kappa = Math.exp(NOISY.gamma() * NOISY.gamma() * NOISY.nu());
    assertThat((Double) cell(table, "EGMM", "beta", "estimate"))
        .isCloseTo(0.96 / kappa, within(0.004));
    assertThat((Double) cell(table, "GMM-LN", "beta", "estimate")).isCloseTo(0.96, within(0.004));
    assertThat((Double) cell(table, "GMM-D2", "beta", "estimate")).isCloseTo(0.96, within(0.004));
    assertThat((Double) cell(table, "GMM-LN", "nu", "estimate")).isCloseTo(0.005, within(0.0005));
    assertThat(cell(table, "GMM-LN", "gamma", "status")).isEqualTo("ok");
  }

  @Test
  void agmmInvertsTheSlopeOfGrowthOverConsecutiveYearsOnly() {
    List<Row> rows =
        rows(3, 100).stream().filter(row -> (row.household() + row.year()) % 7 != 0).toList();
    int[] pairs =
        IntStream.range(1, rows.size())
            .filter(i -> rows.get(i).year() == rows.get(i - 1).year() + 1)
            .toArray();
    Function<IntToDoubleFunction, double[]> column =
        f -> Arrays.stream(pairs).mapToDouble(f).toArray();
    double[] ones = Vectors.ones(pairs.length);
    double[] size = column.apply(i -> rows.get(i).size() - rows.get(i - 1).size());
    Regression iv =
        Regression.twoStage(
                column.apply(
                    i -> Math.log(rows.get(i).consumption() / rows.get(i - 1).consumption())),
                new double[][] {ones, column.apply(i -> Math.log1p(rows.get(i).rate())), size},
                new double[][] {ones, column.apply(i -> Math.log1p(rows.get(i - 1).rate())), size})
            .orElseThrow();
    double slope = iv.coefficients()[1];

    check(estimates(rows), "AGMM", "gamma", 1 / slope, Ols.robustErrors(iv)[1] / (slope * slope));
  }

  @Test
  void rowOrderAndOtherSamplesChangeNothing() {
    List<Row> rows = rows(4, 60);
    double[] alone = estimates(rows).numbersOrNaN("estimate");
    Collections.shuffle(rows, new Random(1));

    Table both = estimate(add(add(builder(), rows(5, 60), 10), rows, 9), Map.of()).main().build();

    assertThat(Arrays.copyOf(both.numbersOrNaN("estimate"), alone.length)).isEqualTo(alone);
    assertThat(both.texts("sample")).startsWith("9").endsWith("10");
  }

  @Test
  void countsDroppedRowsByReason() {
    Table.Builder panel =
        add(builder(), rows(6, 30), 1)
            .row(null, 1, 1, 0.1, 2, 1)
            .row("a", null, 1, 0.1, 2, 1)
            .row("a", 1, null, 0.1, 2, 1)
            .row("a", 2, 0, 0.1, 2, 1)
            .row("a", 3, 1, null, 2, 1)
            .row("a", 4, 1, 0.1, null, 1)
            .row("a", 5, 1, 0.1, 2, 1);

    ModelRun run = estimate(panel, Map.of());

    assertThat(run.table("dropped").build().integers("dropped")).containsExactly(2, 1, 1, 1, 1, 1);
    assertThat(run.table("fits").build().integers("observations")).startsWith(390, 390, 360);
  }

  @Test
  void saysWhyThereIsNoEstimate() {
    assertThat(estimates(List.of()).texts("status"))
        .isNotEmpty()
        .allMatch(s -> s.startsWith("too few rows"));
    assertThat(estimates(NOISY.draw(7, 30, 1, 14, year -> 0.03)).texts("status"))
        .allMatch(s -> s.startsWith("not identified"));
    Table twoYears = estimates(NOISY.draw(7, 30, 1, 2, InventedPanel::rate));
    assertThat((String) cell(twoYears, "GMM-LN", "gamma", "status")).startsWith("too few rows");
    Table narrow = estimate(add(builder(), rows(7, 200), 1), Map.of("gamma_max", 1)).main().build();
    assertThat((String) cell(narrow, "AGMM", "gamma", "status")).contains("outside the range");
    assertThat((String) cell(narrow, "EGMM", "gamma", "status")).startsWith("no root");
    assertThat(cell(narrow, "GMM-LN", "gamma", "converged")).isEqualTo(false);
  }

  @Test
  void warnsOfWeakInstrumentsGrossRatesAndConstantSize() {
    Table weak = estimates(NOISY.draw(8, 30, 1, 14, year -> InventedPanel.rate(year) / 50));
    assertThat((String) cell(weak, "AGMM", "gamma", "status"))
        .contains("gamma is weakly identified");
    Table gross =
        estimates(
            rows(8, 30).stream()
                .map(r -> new Row(r.household(), r.year(), r.consumption(), 1 + r.rate(), 2))
                .toList());
    assertThat(gross.texts("status"))
        .allMatch(s -> s.contains("must be net") && s.contains("theta is left out"));
    assertThat(gross.texts("parameter")).doesNotContain("theta");
    assertThat(gross.texts("estimator")).doesNotContain("GMM-D2");
  }

  @Test
  void refusesRepeatedYearsAndImpossibleCells() {
    assertThatThrownBy(
            () ->
                estimate(builder().row("a", 1980, 1, 0, 2, 1).row("a", 1980, 2, 0, 2, 1), Map.of()))
        .hasMessageContaining("household a in 1980 twice, in rows 1 and 2");
    assertThatThrownBy(() -> estimate(builder().row("a", 1980, 1, -2.5, 2, 1), Map.of()))
        .hasMessageContaining("row 1, column 'real_rate'");
    assertThatThrownBy(() -> estimate(builder().row("a", 1980.5, 1, 0, 2, 1), Map.of()))
        .hasMessageContaining("a whole number");
  }
}
