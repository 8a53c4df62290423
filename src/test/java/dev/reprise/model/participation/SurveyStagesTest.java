package dev.reprise.model.participation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.table.Table;
import dev.reprise.testing.CexFixture;
import dev.reprise.testing.Needs;
import dev.reprise.testing.PsidFixture;
import dev.reprise.testing.SurveyFile;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The data appendix on invented survey files, without the study's slow model stages. */
class SurveyStagesTest {
  private TestProject project;

  @BeforeEach
  void copyTheStudy(@TempDir Path folder) {
    project = new TestProject(folder).copyShipped("stages/surveys", "stages/participation");
    project.pipeline("include: [stages/*/stages.yaml]");
    String shipped = project.read("stages/participation/stages.yaml");
    project.write(
        "stages/participation/stages.yaml",
        shipped.substring(0, shipped.indexOf("\nstages:")).replace(", model.yaml", "")
            + """

            stages:
              verdicts:
                kind: compare
                claims: claims/surveys.yaml
                params: [rental_rate, cex_year]
            """);
  }

  // Non-durables are 10,000 a quarter, of which food is 1,800 and housing 2,300 to 2,500.
  private void writeCex(int year) {
    CexFixture cex = new CexFixture(year);
    for (int quintile = 0; quintile < 5; quintile++) {
      String common =
          "TOTEXPCQ=6000 TOTEXPPQ=6500 FOODPQ=1800 CARTKUCQ=600 HOUSEQPQ=400 APPARCQ=300"
              + " EDUCACQ=200 CASHCOCQ=250 PERINSPQ=750 FINCBTAX="
              + 10_000 * (quintile + 1);
      int housing = 2300 + 50 * quintile;
      cex.interview(SurveyFile.values(common + " CUTENURE=4 RENDWECQ=" + housing));
      cex.interview(SurveyFile.values(common + " RENTEQVX=1000 OWNDWECQ=" + housing));
    }
    cex.interview(SurveyFile.values("FINCBTAX=0 TOTEXPCQ=900000")).write(project);
  }

  // Five renters, then five owners; each is richer than the last and earns less.
  private void writePsid() {
    PsidFixture psid = new PsidFixture();
    for (int i = 1; i <= 10; i++) {
      boolean owns = i > 5;
      Map<String, Number> family = new HashMap<>();
      family.putAll(Map.of("food_home", 1000, "food_away", 400, "food_stamps", 100));
      family.putAll(Map.of("weight", 20, "net_worth", 1000 * i, "family_income", 50_000 - i));
      family.putAll(Map.of("tenure", owns ? 1 : 5, "has_stocks", i > 7 ? 1 : 5));
      family.putAll(Map.of("rent", owns ? 0 : 1000 * i, "house_value", owns ? 10_000 * i : 0));
      psid.add(1000 * i + 1, 1984, family);
    }
    psid.write(project);
  }

  private @Nullable Object claim(String id, String column) {
    Table verdicts = project.table("participation.verdicts");
    return verdicts.value(verdicts.texts("id").indexOf(id), column);
  }

  private void assertOurs(String id, double expected) {
    assertThat((Double) claim(id, "ours")).as(id).isCloseTo(expected, within(1e-9));
  }

  @Test
  void microdataGiveThePlantedRatiosAndShares() {
    writeCex(2000);
    writePsid();
    project.run("participation.verdicts").succeeded();
    assertOurs("figure1.rent.lowest", 23);
    assertOurs("figure1.rent_and_food.highest", 43);
    assertThat(claim("figure1.rent.lowest", "note"))
        .isEqualTo("From the CEX interview microdata for 2000.");
    assertThat(claim("data.rent_stable", "verdict")).isEqualTo("match");
    String imputed = "SELECT round(rent, 6) FROM participation.cex_ratios WHERE quintile = 1";
    assertThat(project.query(imputed + " AND reading = 'rental_equivalent'")).endsWith("0.256039");

    double[] consumption = {2500, 3500, 4500, 5500, 6500, 6780, 7660, 8540, 9420, 10_300};
    assertOurs("data.top_share", 100 * (9420 + 10_300) / Arrays.stream(consumption).sum());
    assertOurs("data.renters_share", 100 * 6500 / 22_500.0);
    double[] total = new double[10];
    Arrays.setAll(total, i -> consumption[i] / (4300 - 50 * (i / 2)));
    assertOurs("data.total_share", 100 * (total[8] + total[9]) / Arrays.stream(total).sum());
    String holders =
        "FROM participation.psid_shares WHERE ranking = 'stockholding' AND position = 1";
    assertThat(project.query("SELECT round(55 * wealth_share, 6) = 27 " + holders))
        .endsWith("true");
  }

  @Test
  void withoutFilesTheClaimsWaitAndAnotherYearIsNotJudged() {
    assertThat(project.run("participation.verdicts").succeeded().outcomes())
        .containsEntry("participation.cex_ratios", "needs-data");
    assertThat(project.table("participation.verdicts").texts("verdict"))
        .containsOnly("needs-data", "input");
    writeCex(2005);
    project.run("participation.verdicts").succeeded();
    assertThat((String) claim("figure1.rent.lowest", "note"))
        .contains("2005 (the paper uses 2000)");
    assertThat(claim("figure1.rent.lowest", "verdict")).isEqualTo("not-computed");
    assertThat(claim("data.rent_stable", "verdict")).isEqualTo("not-computed");
    assertThat(claim("data.top_share", "verdict")).isEqualTo("needs-data");
  }

  @Test
  void thePublishedTableGivesFiveQuintiles() {
    Needs.data("cex/ce_quintile_2023.xlsx");
    project.run("participation.cex_ratios", "--data", Needs.dataFolder().toString()).succeeded();
    String rows = "FROM participation.cex_ratios WHERE rent BETWEEN 0.15 AND 0.45";
    assertThat(project.query("SELECT year, count(*) " + rows + " GROUP BY year"))
        .endsWith("2023,15");
  }
}
