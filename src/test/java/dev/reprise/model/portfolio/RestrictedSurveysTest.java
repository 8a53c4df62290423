package dev.reprise.model.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.table.Table;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The study's SQL for the surveys that cannot be shipped, on invented tidy tables. */
class RestrictedSurveysTest {
  // Household i is in quintile i, and holds i percent of its financial assets in stocks. Household
  // 6 is too old, and 7 has no income. In the PSID, income grows with the stock index.
  private static final String SURVEYS =
      """
      stages:
        people:
          kind: sql
          query: |
            SELECT i AS household, 1.0 AS weight, if(i = 6, 70, 40) AS age, if(i = 7, 0, 1000.0 * i) AS income,
                   200.0 AS financial_assets, 900.0 AS total_assets FROM range(1, 8) t(i)
        hfcs:
          kind: sql
          inputs: [people]
          query: |
            SELECT people.* REPLACE (income + if(income > 0, implicate - 3, 0) AS income), country, implicate,
                   household AS shares, household AS funds_equity, 50 AS funds_hedge, 50 AS funds_other
            FROM people, range(1, 6) t(implicate), (VALUES ('AT'), ('BE')) c(country)
        chfs:
          kind: sql
          inputs: [people]
          query: |
            SELECT *, household / 2 AS listed_stock, household / 2 AS unlisted_stock, household / 2 AS funds,
                   household / 2 AS wealth_products FROM people
        scf2007: {kind: ingest, file: absent.csv}
      """;

  private static final String PSID =
      """
      kind: sql
          inputs: [stock_returns, prices]
          query: |
            SELECT household, year + 1 AS year, 40 AS age, 2 AS family_size, 1 AS marital_status,
                   10 + 2 * household AS education, if(household > 4, if(year < 1975, 3, 4), 1) AS employment_status,
                   cpi_u * exp(if(household > 4, year % 3, sum(stock_return) OVER (PARTITION BY household ORDER BY year)))
                     AS head_labor_income, 0 AS wife_labor_income, 0 AS transfer_income
            FROM stock_returns JOIN prices USING (year), range(1, 6) t(household)

      """;

  @Test
  void computesTheTablesOfEuropeChinaAndThePsid(@TempDir Path folder) {
    TestProject project = Study.copyTo(folder).write("stages/surveys/stages.yaml", SURVEYS);
    String stages = project.read("stages/portfolio/psid.yaml");
    project
        .edit(
            "stages/portfolio/psid.yaml",
            stages.substring(stages.indexOf("kind: psid_extract"), stages.indexOf("  prices:")),
            PSID)
        .write(
            "raw-data/markets/sp500_annual.csv",
            "year,sp500_avg\n1972,10\n1973,12\n1974,9\n1975,11\n1976,15\n1977,14\n")
        .run("portfolio.verdicts")
        .succeeded();

    Table europe = project.table("portfolio.hfcs_shares");
    assertThat(europe.numbers("stocks"))
        .containsExactly(new double[] {1, 2, 3, 4, 5, 1, 2, 3, 4, 5}, within(1e-9));
    assertThat(europe.numbers("income")[1]).isCloseTo(2000, within(1e-9));
    assertThat(europe.numbers("income_error")[1]).isCloseTo(Math.sqrt(2.5), within(1e-9));
    assertThat(project.query("FROM portfolio.hfcs_sample").get(1)).isEqualTo("2,14,12,2");
    assertThat(project.table("portfolio.chfs_shares").numbers("stocks"))
        .containsExactly(new double[] {1, 2, 3, 4, 5}, within(1e-9));
    assertThat(project.query("FROM portfolio.chfs_sample").get(1)).isEqualTo("7,6,1");
    Table everyone = project.table("portfolio.income_correlation");
    assertThat(everyone.numbers("correlation")[0]).isCloseTo(1, within(1e-9));
    assertThat(everyone.integers("observations")).containsExactly(20);
    assertThat(project.table("portfolio.graduates_correlation").integers("observations"))
        .containsExactly(10);
    assertThat(
            project.query(
                "SELECT DISTINCT left(id, 3) FROM portfolio.verdicts WHERE verdict = 'needs-data'"))
        .endsWith("scf")
        .hasSize(2);
    assertThat(
            project.query(
                "SELECT round(ours)::INTEGER FROM portfolio.verdicts WHERE id IN"
                    + " ('hfcs1.BE.2.stocks', 'hfcs2.3.stocks', 'chfs1.4.stocks', 'tableA1.correlation.graduates') ORDER BY 1"))
        .endsWith("2", "3", "4", "100");
  }
}
