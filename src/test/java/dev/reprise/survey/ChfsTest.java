package dev.reprise.survey;

import static dev.reprise.testing.SurveyFile.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.ChfsFixture;
import dev.reprise.testing.SurveyFile;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChfsTest {
  @Test
  void joinsTheThreeFilesAndPrefersImputedAmounts(@TempDir Path folder) {
    TestProject project = Surveys.in(folder);
    new ChfsFixture()
        .household(
            1.5,
            1960,
            values(
                "hh_income=50000 d1105=1000 d1105_imp=1200 d3109_imp=300 d4103_1=10 d4103_5=20 d6110=4 d6115=1 k1101=60"))
        .household(2, 1985, values("hh_income=-300 d1105=700"))
        .household(3, 1940, values("hh_income=0"))
        .write(project);
    assertThat(project.run("surveys.chfs").succeeded().err())
        .contains("time_deposits, listed_stock, funds are missing in every row.");
    assertThat(
            project.query(
                "SELECT household, weight, age, income, total_assets, financial_assets, demand_deposits, listed_stock, bonds, derivatives, gold FROM surveys.chfs"))
        .endsWith(
            "201100001,1.5,51,50000.0,,1595.0,1200.0,300.0,30.0,5.0,0.0",
            "201100002,2.0,26,-300.0,,700.0,700.0,0.0,0.0,0.0,0.0",
            "201100003,3.0,71,0.0,,0.0,0.0,0.0,0.0,0.0,0.0");

    SurveyFile.write(
        project.path("raw-data/chfs"),
        Map.of(
            "chfs2011_master.dta",
            new SurveyFile("").add(values("hhid=201100001 swgt=1")).stata()));
    assertThat(project.run("surveys.chfs").reason("surveys.chfs"))
        .contains("2 CHFS households, such as 201100002");
  }
}
