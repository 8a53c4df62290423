package dev.reprise.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.SurveyFile;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScfTest {
  private static final int HOUSEHOLDS = 40;

  @ParameterizedTest
  @CsvSource({
    "rscfp2007.dta, 3781, 3063, '2019,recognised'",
    "SCFP2007.csv, 4789, 3058, '2025,recognised'",
    "SCFP2007.csv, 1, 1, '2007,recognised'",
    "SCFP2007.csv, 4376, 3061, ',inferred'"
  })
  void everyReleaseAndFormatGivesSurveyYearDollars(
      String name, double base, double wave, String dollars, @TempDir Path folder) {
    TestProject project = Surveys.in(folder);
    SurveyFile file = extract("YY1", "Y1", base / wave, 1000);
    SurveyFile.write(
        project.path("raw-data/scf"),
        Map.of(name, name.endsWith("csv") ? file.csv() : file.stata()));
    assertThat(project.run("surveys.scf2007").succeeded().err().contains("inferred from the data"))
        .isEqualTo(dollars.contains("inferred"));
    assertThat(project.query("SELECT dollar_year, basis FROM surveys.scf2007_dollars"))
        .endsWith(dollars);
    assertThat(
            project.query(
                "SELECT wgt, levratio, houses, income, paymort1, nhnfin FROM surveys.scf2007 WHERE household = 3 AND implicate = 2"))
        .endsWith("12.5,0.25,71000.0,40002.5,600.0,9000.0");
  }

  @Test
  void anotherWaveIsOneLineAndAFactorCanBeDeclared(@TempDir Path folder) {
    TestProject project =
        Surveys.in(
            folder, "stages: {old: {kind: scf, year: 1989, survey: stages/surveys/scf.yaml}}");
    assertThat(project.run("old").reason("old")).contains("scf/scfp1989s.zip");
    SurveyFile.write(
        project.path("raw-data/scf"),
        Map.of("SCFP1989.csv", extract("XX1", "X1", 2, Double.NaN).csv()));
    assertThat(project.run("old").reason("old")).contains("Add price_factor");
    project.edit("pipeline.yaml", "year:", "price_factor: 2, year:").run("old").succeeded();
    assertThat(project.query("SELECT DISTINCT paymort1 FROM old"))
        .containsExactly("paymort1", "600.0");
  }

  @Test
  void refusesAnExtractThatLacksAnImplicate(@TempDir Path folder) {
    TestProject project =
        Surveys.in(folder)
            .write("raw-data/scf/SCFP2001.csv", "YY1,Y1,HOUSES\n1,11,1000\n1,12,1000\n");
    assertThat(project.run("surveys.scf2001").reason("surveys.scf2001"))
        .contains("household 1 has the implicates [1, 2]");
  }

  @Test
  void theRealFileGivesThePublishedMedians(@TempDir Path folder) {
    Needs.data("scf/scfp2007s.zip");
    TestProject project = Surveys.in(folder);
    project.run("surveys.scf2007", "--data", Needs.dataFolder().toString()).succeeded();
    assertThat(
            project.query(
                """
        SELECT count(DISTINCT household), round(sum(wgt))::BIGINT, round(weighted_median(income, wgt) / 1000, 1), weighted_median(nullif(houses, 0), wgt)
        FROM surveys.scf2007"""))
        .endsWith("4417,116107641,47.3,200000.0");
  }

  /** Home values are multiples of {@code step}, or with NaN not round at all. */
  private static SurveyFile extract(String household, String record, double factor, double step) {
    SurveyFile file = new SurveyFile("");
    for (int id = 1; id <= HOUSEHOLDS; id++) {
      double home = Double.isNaN(step) ? 5e4 * Math.sqrt(id + 0.5) : step * (50 + 7 * id);
      for (int implicate = 1; implicate <= 5; implicate++) {
        file.add(
            Map.of(
                household,
                id,
                record,
                10 * id + implicate,
                "WGT",
                12.5,
                "LEVRATIO",
                0.25,
                "HOUSES",
                factor * home,
                "INCOME",
                factor * (40_000.5 + implicate),
                "PAYMORT1",
                factor * 600,
                "NFIN",
                factor * (home + 9000),
                "NHNFIN",
                factor * factor * 9000));
      }
    }
    return file;
  }
}
