package dev.reprise.survey;

import static dev.reprise.testing.SurveyFile.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.CexFixture;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CexTest {
  @Test
  void addsBothQuartersAndKeepsTheRevisedCopyOfAnInterview(@TempDir Path folder) {
    TestProject project =
        Surveys.in(
            folder,
            """
        stages:
          food:
            kind: statistics
            inputs: {data: surveys.cex_interviews}
            weight: weight
            statistics: {mean: {mean: food}}
            replicate_weights: {columns: wtrep*, method: brr}
        """);
    new CexFixture(1999)
        .interview("001", values("NEWID=00000012 QINTRVYR=2000 QINTRVMO=02 FOODCQ=1"))
        .write(project);
    new CexFixture(2000)
        .interview(
            "001x",
            values(
                "NEWID=00000012 QINTRVMO=02 FOODCQ=100 FOODPQ=200 TOTEXPCQ=900.5 TOTEXPPQ=2000 CARTKNCQ=1 CARTKUPQ=20 OTHVEHCQ=300 RENTEQVX=800"))
        .interview(
            "002",
            values("NEWID=01234563 CUTENURE=4 FOODPQ=500 RENDWECQ=400 RENDWEPQ=800 RENTEQVX=."))
        .write(project);
    project.run("food").succeeded();
    assertThat(
            project.query(
                "SELECT household, month, owner, renter, rental_equivalent, total, food, rent, vehicles FROM surveys.cex_interviews"))
        .containsExactly(
            "household,month,owner,renter,rental_equivalent,total,food,rent,vehicles",
            "1,2,true,false,800.0,2900.5,300.0,0.0,321.0",
            "123456,5,false,true,,0.0,500.0,1200.0,0.0");
    // Each half-sample holds one of the two households, 100 away from the mean.
    assertThat(project.query("SELECT estimate, round(se, 9) AS se FROM food"))
        .containsExactly("estimate,se", "400.0,100.0");
  }

  @Test
  void filesWithoutReplicateWeightsStillGiveInterviews(@TempDir Path folder) {
    TestProject project = Surveys.in(folder).edit("stages/surveys/cex.yaml", "- \"wtrep*\"", "");
    new CexFixture(1996).interview(values("QINTRVYR=96")).write(project);
    project.run("surveys.cex_interviews").succeeded();
    assertThat(project.query("SELECT year, weight FROM surveys.cex_interviews"))
        .endsWith("1996,1000.0");
  }

  @Test
  void countsEachPurchaseAndSaleOnce(@TempDir Path folder) {
    TestProject project = Surveys.in(folder);
    new CexFixture(2000)
        .purchase(values("NEWID=00000052 OWN_PURX=100000 CLOSECST=2500"))
        .purchase(values("NEWID=00000053 OWN_PURX=100000 CLOSECST=2500"))
        .purchase(values("NEWID=00000062 OWN_PURX=30000 CLOSECST=. OWNYB=300"))
        .purchase(values("NEWID=00000072 OWN_PURX=. CLOSECST=."))
        .sale(values("NEWID=00000052 DISPX=80000 DISPEXPX=5600"))
        .sale(values("NEWID=00000084 DISPMTHD=2"))
        .write(project);
    project.run("surveys.cex_home_purchases", "surveys.cex_home_sales").succeeded();
    assertThat(project.query("FROM surveys.cex_home_purchases"))
        .containsExactly(
            "newid,household,price,closing_costs,own_home",
            "52,5,100000.0,2500.0,true",
            "62,6,30000.0,,false");
    assertThat(project.query("FROM surveys.cex_home_sales"))
        .containsExactly(
            "newid,household,price,selling_costs,sold", "52,5,80000.0,5600.0,true", "84,8,,,false");
  }

  @Test
  void readsThePublishedQuintileTable(@TempDir Path folder) {
    Needs.data("cex/ce_quintile_2023.xlsx");
    TestProject project = Surveys.in(folder);
    project.run("surveys.cex_quintiles", "--data", Needs.dataFolder().toString()).succeeded();
    assertThat(project.query("FROM surveys.cex_quintiles"))
        .contains(
            "2023,Average annual expenditures,0,77280.0,,994.16",
            "2023,Food,0,9985.0,12.9,122.9",
            "2023,Food,1,5278.0,15.6,190.18",
            "2023,Lower limit,1,,,",
            "2023,Lower limit,2,28262.0,,",
            "2023,Federal income taxes,2,,,")
        .containsOnlyOnce("2023,Income before taxes,1,15596.0,,317.14");
  }
}
