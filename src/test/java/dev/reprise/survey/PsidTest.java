package dev.reprise.survey;

import static dev.reprise.testing.SurveyFile.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.PsidFixture;
import dev.reprise.testing.SurveyFile;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PsidTest {
  private static final String STUDY =
      """
      stages:
        food: {kind: psid_extract, waves: 1982-1984, columns: [age, food_home], optional_columns: [net_worth]}
      """;
  private static final String ROWS =
      "SELECT household, year, family_id, sample, age, food_home::INT AS food, food_home_top_coded AS top, net_worth::INT AS wealth FROM food";
  private static final List<String> PANEL =
      List.of(
          "household,year,family_id,sample,age,food,top,wealth",
          "4001,1982,7,src,50,9999,true,",
          "4001,1983,2,src,51,4000,false,",
          "4002,1984,1,src,49,9999,false,-2500",
          "4003,1983,1,src,22,1500,false,",
          "4003,1984,3,src,,99999,true,0",
          "5100001,1982,8,seo,30,2000,false,",
          "5100001,1984,2,seo,32,0,false,120000");

  /**
   * In family 4 the son splits off in 1983, and by 1984 the head has died and his wife heads it.
   */
  private static final List<Map<String, String>> PERSONS =
      Stream.of(
              "ER30001=4 ER30002=1 ER30373=7 ER30374=1 ER30375=1 ER30399=2 ER30400=1 ER30401=10 ER30429=1 ER30430=81 ER30431=10",
              "ER30001=4 ER30002=2 ER30373=7 ER30374=2 ER30375=2 ER30399=2 ER30400=2 ER30401=20 ER30429=1 ER30430=1 ER30431=10",
              "ER30001=4 ER30002=3 ER30373=7 ER30374=3 ER30375=3 ER30399=1 ER30400=1 ER30401=10 ER30429=3 ER30430=1 ER30431=10",
              "ER30001=5100 ER30002=1 ER30373=8 ER30374=1 ER30375=1 ER30399=0 ER30400=0 ER30401=0 ER30429=2 ER30430=1 ER30431=10")
          .map(SurveyFile::values)
          .toList();

  /** For each file: the person's variable that links to it, its own ID, and its records. */
  private record Families(String stem, String link, String id, String... records) {
    SurveyFile file() {
      SurveyFile file = new SurveyFile("");
      Stream.of(records).forEach(record -> file.add(values(record)));
      return file;
    }
  }

  private static final List<Families> FAMILIES =
      List.of(
          new Families(
              "FAM1982",
              "ER30373",
              "V8202",
              "V8202=7 V8352=50 V8256=9999",
              "V8202=8 V8352=30 V8256=2000"),
          new Families(
              "FAM1983",
              "ER30399",
              "V8802",
              "V8802=1 V8961=22 V8864=1500",
              "V8802=2 V8961=51 V8864=4000"),
          new Families(
              "FAM1984",
              "ER30429",
              "V10002",
              "V10002=1 V10419=49 V10235=9999",
              "V10002=2 V10419=32 V10235=0",
              "V10002=3 V10419=99 V10235=99999"),
          new Families(
              "WLTH1984",
              "ER30429",
              "S101",
              "S101=1 S117=-2500",
              "S101=2 S117=120000",
              "S101=3 S117=0"));

  @Test
  void linksPackagedFilesZippedOrNot(@TempDir Path folder) {
    TestProject project = packaged(folder, STUDY);
    project.run("food").succeeded();
    assertThat(project.query(ROWS)).isEqualTo(PANEL);
  }

  @Test
  void saysWhatUnconfirmedCodesRemoved(@TempDir Path folder) {
    TestProject project = packaged(folder, STUDY);
    assertThat(project.run("food").succeeded().err()).doesNotContain("unconfirmed");
    project
        .edit("stages/surveys/psid.yaml", "{1982-1996: 99, ", "{")
        .edit("stages/surveys/psid.yaml", "{1968-1981: 99", "{1968-1996: 99");
    assertThat(project.run("food").succeeded().err())
        .contains("unconfirmed missing codes: age = 99 (1).");
    assertThat(project.query(ROWS)).isEqualTo(PANEL);
  }

  @Test
  void aDataCenterJobGivesTheSamePanel(@TempDir Path folder) {
    SurveyFile job = new SurveyFile("");
    for (Map<String, String> person : PERSONS) {
      Map<String, String> row = new HashMap<>(person);
      FAMILIES.forEach(
          families ->
              Stream.of(families.records())
                  .map(SurveyFile::values)
                  .filter(record -> record.get(families.id()).equals(person.get(families.link())))
                  .forEach(row::putAll));
      row.remove("S101");
      job.add(row);
    }
    TestProject project = Surveys.in(folder, STUDY);
    SurveyFile.write(project.path("raw-data/psid"), job.fixedWidth("J312345"));
    project.run("food").succeeded();
    assertThat(project.query(ROWS)).isEqualTo(PANEL);
  }

  @Test
  void oneStudyRunsWhileAnotherNamesWhatItLacks(@TempDir Path folder) {
    TestProject.Call call =
        packaged(
                folder,
                STUDY
                    + """
          wider: {kind: psid_extract, waves: 1984-1985, columns: [age, rent_top_coded]}
          unasked: {kind: psid_extract, waves: [1988-1989, 2009-2011], columns: [food_home]}
        """)
            .run("food", "wider", "unasked")
            .succeeded();
    assertThat(call.outcomes()).containsEntry("food", "ran").containsEntry("wider", "needs-data");
    assertThat(call.reason("wider"))
        .contains(
            "rent V10026 (1984), V11133 (1985)",
            "age V11606 (1985)",
            "individual file ER30463 (1985)");
    assertThat(call.reason("unasked"))
        .contains(
            "psid.yaml names no variable for food_home in 1988-1989, 2009", "family IDs in 2011.");
  }

  @Test
  void aVariableCanBeRemapped(@TempDir Path folder) {
    TestProject project =
        packaged(folder, STUDY).edit("stages/surveys/psid.yaml", "[83]V8864", "[83]v8961");
    project.run("food").succeeded();
    assertThat(project.query(ROWS)).contains("4001,1983,2,src,51,51,false,");
  }

  @Test
  void refusesFilesThatContradictEachOther(@TempDir Path folder) {
    TestProject project =
        packaged(folder, STUDY).write("raw-data/psid/more.csv", "V8202,V8352\n7,50\n8,31\n");
    assertThat(project.run("food").reason("surveys.psid"))
        .contains("PSID 1982", "family 8 different values of V8352");
    project.write("raw-data/psid/more.csv", "ER30001,ER30002,ER30373,ER30374,ER30375\n9,1,7,1,1\n");
    assertThat(project.run("food").reason("surveys.psid"))
        .contains("PSID 1982: family 7 has 2 heads");
    project.write("raw-data/psid/more.csv", "V8352,V8256\n40,100\n");
    assertThat(project.run("food").reason("surveys.psid")).contains("no family ID");
  }

  @Test
  void everyMappedWaveAndColumnReachesThePanel(@TempDir Path folder) {
    TestProject project =
        Surveys.in(
            folder,
            "stages: {all: {kind: psid_extract, waves: 1970-2009, columns: [age, education, transfer_income]}}");
    PsidFixture fixture = new PsidFixture();
    IntStream.rangeClosed(1970, 2009)
        .filter(year -> year <= 1997 || year % 2 == 1)
        .forEach(
            year ->
                fixture.add(
                    12_001,
                    year,
                    Map.of("age", year - 1950, "education", 12, "transfer_income", year)));
    fixture.write(project);
    project.run("all").succeeded();
    assertThat(
            project.query(
                "SELECT count(*) AS n FROM \"all\" WHERE age = year - 1950 AND education = 12 AND transfer_income = year"))
        .containsExactly("n", "34");
  }

  private static TestProject packaged(Path folder, String stages) {
    TestProject project = Surveys.in(folder, stages);
    Path psid = project.path("raw-data/psid");
    SurveyFile individuals = new SurveyFile("");
    PERSONS.forEach(person -> individuals.add(person));
    SurveyFile.write(psid, individuals.fixedWidth("IND2021ER"));
    FAMILIES.forEach(
        f ->
            SurveyFile.write(
                psid,
                Map.of(
                    f.stem().toLowerCase(Locale.ROOT) + ".zip",
                    SurveyFile.zip(f.file().fixedWidth(f.stem())))));
    return project;
  }
}
