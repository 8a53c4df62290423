package dev.reprise.survey;

import static dev.reprise.testing.SurveyFile.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.HfcsFixture;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HfcsTest {
  @Test
  void stacksImplicatesAndEstimatesByCountry(@TempDir Path folder) throws IOException {
    TestProject project =
        Surveys.in(
                folder,
                """
        stages:
          w: {kind: ingest, file: hfcs/W.csv}
          shares:
            kind: statistics
            inputs: {data: surveys.hfcs, replicates: w}
            weight: weight
            implicate: implicate
            by: [country]
            statistics: {mean: {mean: shares}}
            replicate_weights: {columns: wr*, key: {country: sa0100, household: sa0010}, method: bootstrap}
        """)
            .write(
                "raw-data/hfcs/W.csv",
                "SA0100,SA0010,WR0001,WR0002\nDE,1,2000,2000\nDE,2,2000,6000\nAT,3,1000,500\n");
    new HfcsFixture()
        .household("DE", implicate -> values("DHAGEH1=61 DI2000=30000 HD1510=" + 400 * implicate))
        .household("DE", values("DHAGEH1=35 HW0010=3000"))
        .household("AT", values("DHAGEH1=50 HD1510=70 HD1320A=1 HD1320B=2 HD1320G=3 DA2102=3"))
        .write(project);
    Files.delete(project.path("raw-data/hfcs/P1.csv"));
    project.run("shares").succeeded();
    assertThat(
            project.query(
                "SELECT country, household, age, income, shares, funds, funds_bond, funds_hedge FROM surveys.hfcs WHERE implicate = 1"))
        .endsWith(
            "AT,3,50,,70.0,3.0,2.0,0.0",
            "DE,1,61,30000.0,400.0,0.0,0.0,0.0",
            "DE,2,35,,0.0,0.0,0.0,0.0");
    // Implicate m has mean 100 m and replicates 200 m and 100 m: V = 5000 x 11, and B = 25000.
    assertThat(project.query("SELECT country, estimate, round(se * se) AS variance FROM shares"))
        .endsWith("AT,70.0,0.0", "DE,300.0,85000.0");

    Files.delete(project.path("raw-data/hfcs/D4.csv"));
    assertThat(project.run("shares").reason("surveys.hfcs"))
        .contains("for 4 of the five implicates");
  }

  @Test
  void takesAgeFromThePersonFilesInTheFirstRelease(@TempDir Path folder) {
    TestProject project = Surveys.in(folder);
    new HfcsFixture().household("FI", values("RA0300=57 DN3001=-5")).writeStata(project);
    project.run("surveys.hfcs").succeeded();
    assertThat(
            project.query(
                "SELECT country, age, net_wealth, count(*) FROM surveys.hfcs GROUP BY ALL"))
        .endsWith("FI,57,-5.0,5");
  }

  @Test
  void readsThePublishedTables(@TempDir Path folder) {
    Needs.data("hfcs/statistical-tables-2017.xlsx");
    TestProject project = Surveys.in(folder);
    project.run("surveys.hfcs_published", "--data", Needs.dataFolder().toString()).succeeded();
    assertThat(project.query("FROM surveys.hfcs_published"))
        .contains(
            "C1,,DA2105i Has shares (publicly traded),euro area,8.6,0.2",
            "C1,,DA2105i Has shares (publicly traded),BE,9.8,0.9")
        .anyMatch(row -> row.startsWith("C5,Income,90-100%,DE,34.4,"));
  }
}
