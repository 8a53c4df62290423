package dev.reprise.model.portfolio;

import static dev.reprise.model.Runs.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.testing.Needs;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncomeCorrelationTest {
  private static final String PLM =
      """
      suppressMessages(library(plm))
      d <- read.csv(commandArgs(TRUE)[1])
      m <- plm(I(lnwg + lnhr) ~ kids + disab + factor(age), d, index = c("id", "year"), model = "within")
      means <- tapply(as.numeric(residuals(m)), index(m)$year, mean)
      se <- sqrt(diag(vcovHC(m, type = "HC0", cluster = "group")))
      cat(sprintf("%.12f", c(cor(diff(means), sin(1980:1988)), coef(m), se)))
      """;

  private static Table.Builder panel() {
    return Table.builder(
        Column.integer("household"),
        Column.integer("year"),
        Column.number("income"),
        Column.integer("age"),
        Column.number("kids"),
        Column.number("disabled"));
  }

  /** Returns are sin(year): any series that varies will do. */
  private static ModelRun estimate(
      Table.Builder panel, List<String> controls, List<String> dummies) {
    Table.Builder returns = Table.builder(Column.integer("year"), Column.number("stock_return"));
    IntStream.range(1970, 2000).forEach(year -> returns.row(year, Math.sin(year)));
    return ModelRun.solve(
        new IncomeCorrelationModel(),
        Map.of("controls", controls, "dummies", dummies),
        Map.of("panel", panel.build(), "returns", returns.build()));
  }

  @Test
  void agreesWithPlmOnAPsidPanel(@TempDir Path folder) throws IOException, InterruptedException {
    Path file = Needs.data("psid-textbook/labor-supply-1979-1988.csv");
    Needs.succeeds("Rscript", "-e", "library(plm)");
    Table.Builder panel = panel();
    try (Reader reader = Files.newBufferedReader(file)) {
      for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
        ToDoubleFunction<String> get = name -> Double.parseDouble(row.get(name));
        panel.row(
            Long.valueOf(row.get("id")),
            Long.valueOf(row.get("year")),
            Math.exp(get.applyAsDouble("lnwg") + get.applyAsDouble("lnhr")),
            Long.valueOf(row.get("age")),
            get.applyAsDouble("kids"),
            get.applyAsDouble("disab"));
      }
    }
    ModelRun run = estimate(panel, List.of("kids", "disabled"), List.of("age"));

    Path script = Files.writeString(folder.resolve("within.R"), PLM);
    Process r =
        new ProcessBuilder("Rscript", script.toString(), file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(r.waitFor()).as(output).isZero();
    Table coefficients = run.table("coefficients").build();
    double[] ours =
        Stream.of(
                column(run, "correlation"),
                coefficients.numbers("estimate"),
                coefficients.numbers("se"))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    assertThat(ours)
        .containsExactly(
            Arrays.stream(output.strip().split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-8));
  }

  @Test
  void findsAPlantedShockAndSkipsTheYearAfterAGap() {
    Table.Builder panel = panel();
    double level = 0;
    for (int year = 1980; year < 1990; year++) {
      level += 0.1 * Math.sin(year);
      for (int household = 1; household <= 3 && year != 1985; household++) {
        panel.row(household, year, household * Math.exp(level), 30, household, 0);
      }
    }
    ModelRun run = estimate(panel, List.of("kids"), List.of());
    assertThat(column(run, "correlation")[0]).isCloseTo(1, within(1e-12));
    assertThat(run.table("shocks").build().integers("year"))
        .containsExactly(1981, 1982, 1983, 1984, 1987, 1988, 1989);
  }

  @Test
  void saysWhyItHasNoEstimateAndRefusesBadRows() {
    ModelRun run = estimate(panel(), List.of("kids"), List.of("age"));
    assertThat(run.main().build().texts("status").get(0)).contains("too few rows");
    assertThatThrownBy(() -> estimate(panel().row(1, 1980, 0, 30, 0, 0), List.of(), List.of()))
        .hasMessageContaining("row 1: income must be positive");
  }
}
