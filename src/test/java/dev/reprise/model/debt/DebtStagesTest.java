package dev.reprise.model.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Ols;
import dev.reprise.numerics.estimate.Regression;
import dev.reprise.table.Table;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The study's data stages, on the shipped series and on synthetic files of the user's own. */
class DebtStagesTest {
  private TestProject project;

  @BeforeEach
  void copyTheStudy(@TempDir Path folder) {
    project =
        new TestProject(folder)
            .copyShipped("stages/debt", "raw-data/published")
            .pipeline("name: test\ninclude: [stages/debt/stages.yaml]\n");
  }

  @Test
  void theShippedSeriesGiveTheValuesOfAnIndependentImplementation() {
    project.run("debt.drivers", "debt.facts").succeeded();
    Table drivers = project.table("debt.drivers");
    assertThat(drivers.texts("inequality_source")).containsOnly("gini");
    assertThat(drivers.numbers("sd_log_earnings")[1980 - 1963]).isCloseTo(0.5301, within(5e-5));
    assertThat(drivers.numbers("sd_log_earnings")[1983 - 1963]).isCloseTo(0.5615, within(5e-5));
    assertThat(drivers.numbers("ltv_change")).containsOnly(0);
    assertThat(project.query("SELECT DISTINCT stand_in FROM debt.drivers")).endsWith("true");

    double[] income = project.table("debt.sample_income").numbers("value");
    assertThat(project.table("debt.facts").numbers("cycle"))
        .containsExactly(oneToEight(income), within(1e-12));

    project.run("debt.income_process", "--set", "debt.band=two_to_eight").succeeded();
    Table process = project.table("debt.income_process");
    assertThat(process.numbers("persistence")[0]).isCloseTo(0.1578155623, within(1e-9));
    assertThat(process.numbers("shock_sd")[0]).isCloseTo(0.0099476215, within(1e-9));
  }

  @Test
  void monthlyConsumerCreditIsReadInDecember() {
    fred("observation_date,HHMSDODNS", quarter -> 100);
    project.write("raw-data/fred/TOTALSL.csv", "DATE,TOTALSL\n1970-10-01,1\n1970-12-01,76197.4\n");
    project.run("debt.composition").succeeded();
    assertThat(project.table("debt.composition").numbers("consumer"))
        .containsExactly(new double[] {0.1}, within(1e-12));
  }

  @Test
  void fredDownloadsReplaceTheShippedSeries() {
    fred("DATE,DPI", quarter -> 400 + quarter % 4);
    fred("observation_date,DPIC96", quarter -> 2000 + 10 * quarter);
    fred("observation_date,CMDEBT", quarter -> 100_000 * (1 + quarter % 4));
    fred("observation_date,HHMSDODNS", quarter -> 50_000 * (1 + quarter % 4));
    fred("observation_date,HCCSDODNS", quarter -> 25 * (1 + quarter % 4));
    project.run("debt.facts", "debt.composition").succeeded();
    Table facts = project.table("debt.facts");
    assertThat(facts.rowCount()).isEqualTo(41);
    assertThat(facts.numbers("debt_to_income")[5]).isCloseTo(400 / 401.5, within(1e-12));
    Table composition = project.table("debt.composition");
    assertThat(composition.numbers("mortgage")[5]).isCloseTo(200 / 401.5, within(1e-12));
    assertThat(composition.numbers("consumer")[5]).isCloseTo(100 / 401.5, within(1e-12));
    assertThat(project.table("debt.log_income").integers("year")).endsWith(2006);
  }

  @Test
  void theOriginalSeriesAreUsedWhenSupplied() {
    double[] m = new double[41];
    Arrays.setAll(m, t -> 0.73 + 0.0002 * t + 0.01 * Math.sin(t * t));
    yearly("loan-to-value", "ltv", 41, t -> m[t]);
    yearly("earnings-inequality", "sd_log_earnings", 40, t -> 0.5 + t / 256.0);
    project.run("debt.drivers", "debt.ltv_process").succeeded();
    Table drivers = project.table("debt.drivers");
    assertThat(drivers.numbers("sd_log_earnings")).startsWith(0.5).endsWith(0.5 + 39 / 256.0, 0.71);
    assertThat(drivers.numbers("ltv_change")[40]).isCloseTo(m[40] - m[0], within(1e-15));
    assertThat(project.query("SELECT bool_or(stand_in) FROM debt.drivers")).endsWith("false");

    double[] now = Arrays.copyOfRange(m, 1, 41);
    double[] lagged = Arrays.copyOf(m, 40);
    double[] trend = IntStream.range(0, 40).asDoubleStream().toArray();
    Regression plain = Ols.fit(now, lagged, Vectors.ones(40)).orElseThrow();
    Regression trended = Ols.fit(now, trend, lagged, Vectors.ones(40)).orElseThrow();
    double t = trended.coefficients()[0] / trended.standardErrors()[0];
    Table process = project.table("debt.ltv_process");
    assertThat(
            Stream.of("persistence", "shock_sd", "persistence_with_trend", "trend_t", "trend_p")
                .mapToDouble(column -> process.numbers(column)[0])
                .toArray())
        .containsExactly(
            new double[] {
              plain.coefficients()[0],
              plain.residualSd(),
              trended.coefficients()[1],
              t,
              2 * new TDistribution(37).cumulativeProbability(-Math.abs(t))
            },
            within(1e-6));
  }

  @Test
  void aSeriesThatEndsEarlyIsRefused() {
    yearly("earnings-inequality", "sd_log_earnings", 30, t -> 0.5);
    assertThat(project.run("debt.drivers").reason("debt.inequality"))
        .contains("earnings-inequality.csv has no value for");
  }

  /** The ideal weights for periods of 1 to 8, on the series less the line through its ends. */
  private static double[] oneToEight(double[] x) {
    int last = x.length - 1;
    double[] cycle = new double[x.length];
    for (int t = 0; t <= last; t++) {
      for (int s = 0; s <= last; s++) {
        double angle = 2 * Math.PI * (t - s);
        double weight =
            s == t ? 2 - 2 / 8.0 : (Math.sin(angle) - Math.sin(angle / 8)) / (angle / 2);
        cycle[t] += weight * (x[s] - x[0] - (x[last] - x[0]) * s / last);
      }
    }
    return cycle;
  }

  /** From 1960 to the middle of 2007. */
  private void fred(String header, IntToDoubleFunction value) {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int quarter = 0; quarter < 190; quarter++) {
      LocalDate date = LocalDate.of(1960, 1, 1).plusMonths(3L * quarter);
      text.append(date).append(',').append(quarter == 1 ? "." : value.applyAsDouble(quarter));
      text.append('\n');
    }
    project.write("raw-data/fred/" + header.split(",")[1] + ".csv", text.toString());
  }

  private void yearly(String file, String column, int years, IntToDoubleFunction value) {
    String rows =
        IntStream.range(0, years)
            .mapToObj(t -> (1963 + t) + "," + value.applyAsDouble(t) + "\n")
            .collect(Collectors.joining());
    project.write("raw-data/debt/" + file + ".csv", "year," + column + "\n" + rows);
  }
}
