package dev.reprise.survey;

import static dev.reprise.testing.SurveyFile.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.CexFixture;
import dev.reprise.testing.ChfsFixture;
import dev.reprise.testing.HfcsFixture;
import dev.reprise.testing.Needs;
import dev.reprise.testing.SurveyFile;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each survey in a project that has one line and no copied file. The records are synthetic. */
class BuiltInSurveysTest {
  @TempDir Path folder;

  private TestProject project(String stage) {
    return new TestProject(folder).pipeline("stages:\n  s: " + stage + "\n");
  }

  private void zip(String name, String... members) {
    Map<String, byte[]> content = new TreeMap<>();
    for (String member : members) {
      content.put(member, "a,b\n1,2\n".getBytes(StandardCharsets.UTF_8));
    }
    SurveyFile.write(
        folder.resolve("raw-data/" + name).getParent(),
        Map.of(name.substring(name.indexOf('/') + 1), SurveyFile.zip(content)));
  }

  @Test
  void theScfNeedsOnlyItsYearAndTakesOtherNames() {
    TestProject project = project("{kind: scf, year: 2007}");
    assertThat(project.run().reason("s")).contains("scf/scfp2007s.zip");
    project.write(
        "raw-data/scf/SCFP2007.csv",
        "ID,Y1,HOUSES\n1,11,5000\n1,12,5000\n1,13,5000\n1,14,5000\n1,15,5000\n");
    project.edit("pipeline.yaml", "2007", "2007, household: id, price_factor: 1").run().succeeded();
    assertThat(project.query("SELECT sum(implicate) AS n FROM s WHERE household = 1"))
        .endsWith("15");
  }

  @Test
  void thePsidAppliesTheCodebooksCodesAndPassesOverASupplement() {
    TestProject project =
        project(
                "{kind: psid, columns: {age: {names: '[96]MYAGE'}, hours: {type: integer, names: '[94]H'}}}")
            .write(
                "raw-data/psid/job.csv",
                """
                ER30001,ER30002,ER33101,ER33102,ER33103,ER2002,ER2007,ER3076,ER2014,ER2033,H,ER33301,ER33302,ER33303,ER7002,MYAGE
                1,1,1,1,10,1,98,998,0,9999997,7,1,1,10,1,98
                2,1,2,1,10,2,0,997,1,99999,8,2,1,10,2,99
                """)
            .write("raw-data/psid/index.csv", "topic,name\nage,V1\n");
    zip("psid/supplement.zip", "SUP89.txt", "SUP94.txt");
    assertThat(project.run().succeeded().err())
        .contains(
            "passed over",
            "psid/index.csv",
            "supplement.zip/SUP94.txt",
            "PSID 1996: age is missing for every household")
        .doesNotContain("unconfirmed");
    assertThat(
            project.query(
                "SELECT year, age, food_stamps_month, food_stamps_month_top_coded, marital_status_reported, house_value_top_coded, hours FROM s ORDER BY year, household"))
        .endsWith("1994,98,,,,true,7", "1994,,997.0,true,1,false,8", "1996,,,,,,", "1996,,,,,,");
  }

  @Test
  void aDamagedDownloadIsNeverPassedOver() {
    TestProject project =
        project("{kind: psid}")
            .write("raw-data/psid/a.csv", "ER30001\n1\n")
            .write("raw-data/psid/b.dta", "<stata_dta><head");
    TestProject.Call call = project.run();
    assertThat(call.outcomes()).containsEntry("s", "failed");
    assertThat(call.reason("s")).contains("b.dta", "cut short");
  }

  @Test
  void theHfcsKeepsUnknownFundsUnknownAndTakesAgesFromBrackets() throws IOException {
    TestProject project =
        project("{kind: hfcs, folder: wave3, names: {income: DI9999, hd1510: HD9999}}");
    new HfcsFixture()
        .household("AT", values("DHAGEH1=44 HD1320G=5000 DA2102=5000 DI9999=7 HD9999=3"))
        .household("MT", values("DHAGEH1B=50 HD1320A=2000 DA2102=2000"))
        .write(project);
    Files.move(project.path("raw-data/hfcs"), project.path("raw-data/wave3"));
    for (int implicate = 1; implicate <= 5; implicate++) {
      Files.delete(project.path("raw-data/wave3/P" + implicate + ".csv"));
    }
    zip("wave3/documentation.zip", "variables.csv");
    assertThat(project.run().succeeded().err())
        .containsPattern("age.* missing in every row whose country is MT");
    assertThat(
            project.query(
                "SELECT country, age, age_bracketed, income, shares, funds, funds_equity, funds_bond FROM s WHERE implicate = 1"))
        .endsWith("AT,44,false,7.0,3.0,5000.0,,", "MT,50,true,,0.0,2000.0,2000.0,0.0");
    assertThat(project.run().ran()).isEmpty();
    assertThat(project.edit("pipeline.yaml", "income:", "incom:").run().err())
        .contains("Did you mean 'income'");
  }

  @Test
  void theChfsReadsOneOfTwoEditions() throws IOException {
    TestProject project = project("{kind: chfs}");
    new ChfsFixture().household(1.5, 1960, values("hh_income=500 d1105=10")).write(project);
    for (String part : List.of("master", "hh", "ind")) {
      Path file = project.path("raw-data/chfs/chfs2011_" + part + ".dta");
      Files.copy(file, file.resolveSibling("chfs2011_" + part + "_version13.dta"));
      Files.move(file, file.resolveSibling("chfs2011_" + part + "_version14.dta"));
    }
    assertThat(project.run().succeeded().err())
        .contains("hh_version13.dta (it is another edition of");
    assertThat(project.query("SELECT household, age, financial_assets FROM s"))
        .containsExactly("household,age,financial_assets", "201100001,51,10.0");
  }

  @Test
  void theCexNamesTheFilesThatLackTheFoodTotal() {
    TestProject project = project("{kind: cex}");
    zip("cex/intrvw_documents.zip", "guide.pdf");
    assertThat(project.run().outcomes()).containsEntry("s", "needs-data");
    new CexFixture(2000).interview(values("NEWID=12 FOODCQ=5 FOODPQ=15")).write(project);
    SurveyFile late =
        new SurveyFile(
                "FINLWT21 AGE_REF FAM_SIZE CUTENURE FINCBTAX RENTEQVX"
                    + " TOTEXP RENDWE OWNDWE CARTKN CARTKU OTHVEH HOUSEQ APPAR EDUCA CASHCO PERINS"
                        .replaceAll("\\w+", "$0CQ $0PQ"))
            .add(
                values(
                    "NEWID=22 QINTRVYR=2024 QINTRVMO=5 GROCERCQ=100 GROCERPQ=200 FDAWAYCQ=30 FDAWAYPQ=40"));
    SurveyFile.write(
        project.path("raw-data/cex"),
        Map.of("intrvw24.zip", SurveyFile.zip(Map.of("fmli242.csv", late.csv()))));
    assertThat(project.run().succeeded().err())
        .containsPattern(
            "food_pq.* missing in every row whose file is cex/intrvw24.zip/fmli242.csv");
    assertThat(project.query("SELECT year, food, groceries, food_away FROM s"))
        .endsWith("2000,20.0,,", "2024,,300.0,70.0");
  }

  @Test
  void tellsTheTwoEditionsOfTable1101Apart() throws IOException {
    TestProject project =
        project("{kind: cex, table: quintiles}").write("raw-data/cex/notes.txt", "");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(project.path("raw-data/cex/quintile.xlsx"))) {
      Sheet sheet = book.createSheet();
      sheet
          .createRow(0)
          .createCell(0)
          .setCellValue("Table 1101. Shares of annual aggregate expenditures, 2024");
      sheet.createRow(2).createCell(0).setCellValue("Item");
      sheet.getRow(2).createCell(1).setCellValue("Aggregate");
      book.write(out);
    }
    assertThat(project.run().reason("s"))
        .contains("cex/quintile.xlsx is the aggregate-share edition", "edition with means");
    Files.copy(
        Needs.data("cex/ce_quintile_2023.xlsx"),
        project.path("raw-data/cex/ce_quintile_2023.xlsx"));
    project.run().succeeded();
    assertThat(project.query("FROM s")).contains("2023,Food,0,9985.0,12.9,122.9");
  }
}
