package dev.reprise.model.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.table.Table;
import dev.reprise.testing.ChfsFixture;
import dev.reprise.testing.HfcsFixture;
import dev.reprise.testing.PsidFixture;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * From invented files in the publishers' layouts to the report, for the surveys that cannot be
 * shipped. In Europe and China household i is in quintile i and holds i percent of its financial
 * assets in stocks; household 6 is too old, and 7 has no income.
 */
class RestrictedSurveysTest {
  private static final List<String> COUNTRIES =
      List.of("AT BE CY DE ES FI FR GR IT LU MT NL PT SI SK".split(" "));

  @Test
  void computesTheTablesOfEuropeChinaAndThePsid(@TempDir Path folder) throws IOException {
    TestProject project = Study.copyTo(folder);
    writeHfcs(project);
    writeChfs(project);
    writePsid(project);
    project.run("portfolio").succeeded();

    Table verdicts = project.table("portfolio.verdicts");
    Map.of(
            "hfcs1.BE.2.stocks",
            2.0,
            "hfcs1.BE.2.income",
            2000.0,
            "hfcs1.BE.2.income_error",
            Math.sqrt(2.5),
            "hfcs2.3.stocks",
            3.0,
            "chfs1.4.stocks",
            4.0,
            "chfs1.4.total_assets",
            900.0,
            "chfs1.4.financial_assets",
            200.0,
            "tableA1.correlation.everyone",
            100.0,
            "tableA1.correlation.graduates",
            100.0)
        .forEach(
            (id, expected) ->
                assertThat((Double) verdicts.value(verdicts.texts("id").indexOf(id), "ours"))
                    .as(id)
                    .isCloseTo(expected, within(1e-6)));
    assertThat(project.query("FROM portfolio.hfcs_sample")).endsWith("15,105,90,15");
    assertThat(project.query("FROM portfolio.chfs_sample")).endsWith("7,6,1");
    assertThat(project.table("portfolio.income_correlation").integers("observations"))
        .containsExactly(4 * 34);
    assertThat(project.table("portfolio.graduates_correlation").integers("observations"))
        .containsExactly(2 * 34);
    assertThat(
            project.query(
                "SELECT DISTINCT left(id, 3) AS waiting FROM portfolio.verdicts WHERE verdict = 'needs-data' AND id <> 'section41.limit'"))
        .containsExactly("waiting", "scf");
    assertThat(project.read("reports/portfolio/index.html"))
        .contains("From 27 yearly changes.")
        .doesNotContain("The check needs the PSID");
  }

  private static void writeHfcs(TestProject project) {
    HfcsFixture hfcs = new HfcsFixture();
    for (String country : COUNTRIES) {
      for (int household = 1; household <= 7; household++) {
        int i = household;
        hfcs.household(
            country,
            implicate ->
                Map.of(
                    "RA0300",
                    i == 6 ? 70 : 40,
                    "DI2000",
                    i == 7 ? 0 : 1000 * i + implicate - 3,
                    "DA2100",
                    200,
                    "HD1510",
                    i,
                    "HD1320A",
                    i,
                    "HD1320E",
                    50,
                    "HD1320F",
                    50));
      }
    }
    hfcs.write(project);
  }

  private static void writeChfs(TestProject project) {
    ChfsFixture chfs = new ChfsFixture();
    for (int i = 1; i <= 7; i++) {
      double part = i / 2.0;
      chfs.household(
          1,
          i == 6 ? 1941 : 1971,
          Map.of(
              "hh_income",
              i == 7 ? 0 : 1000 * i,
              "total_assets",
              900,
              "d1105",
              200 - 2 * i,
              "d3109",
              part,
              "d3116",
              part,
              "d5107",
              part,
              "d7110",
              part));
    }
    chfs.write(project);
  }

  /** Log real income rises each year by the return on stocks, but for head 5, who is retired. */
  private static void writePsid(TestProject project) throws IOException {
    Map<Integer, String> prices =
        Files.readAllLines(project.path("raw-data/published/us-annual.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .collect(Collectors.toMap(cells -> Integer.valueOf(cells[0]), cells -> cells[4]));
    StringBuilder index = new StringBuilder("year,sp500_avg\n");
    PsidFixture psid = new PsidFixture();
    double level = 100;
    double logIncome = 14;
    for (int year = 1969; year < 2009; year++) {
      double stockReturn = 0.2 * Math.sin(year);
      level *= 1 + stockReturn;
      logIncome += stockReturn;
      index.append(year).append(',').append(level).append('\n');
      int wave = year + 1;
      for (int i = 1; i <= 5 && (wave <= 1997 || wave % 2 == 1); i++) {
        double income =
            Math.exp(i < 5 ? logIncome : year % 3) * Double.parseDouble(prices.get(year)) / 100;
        double rest = 100 * (year % 4);
        Map<String, Number> head =
            new HashMap<>(Map.of("age", 40, "family_size", 2, "marital_status", 1));
        head.put("education", 10 + 2 * Math.min(i, 3));
        head.put("employment_status", i < 5 ? 1 : wave <= 1975 ? 3 : 4);
        head.put("head_labor_income", Math.max(0, Math.rint(income) - 3 * rest));
        head.putAll(Map.of("wife_labor_income", rest, "transfer_income", 2 * rest));
        psid.add(1000 * i + 1, wave, head);
      }
    }
    psid.write(project);
    project.write("raw-data/markets/sp500_annual.csv", index.toString());
  }
}
