package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kind as a user meets it, through the commands. */
class IngestKindTest {
  @TempDir Path folder;

  private TestProject project(String keys) {
    return new TestProject(folder)
        .pipeline("name: t\nstages:\n  raw: {kind: ingest, " + keys + "}\n");
  }

  @Test
  void saysWhichFileIsAbsentWhereToGetItAndWhereToPutIt() {
    TestProject project =
        project(
            "file: [s/a.dta, s/a.csv], source: The Bureau, url: 'http://127.0.0.1/a.dta', public: true");
    TestProject.Call call = project.run().succeeded();
    assertThat(call.outcomes()).containsEntry("raw", "needs-data");
    assertThat(call.reason("raw"))
        .contains(
            "The file s/a.dta is absent.",
            "The Bureau (http://127.0.0.1/a.dta)",
            "raw-data/s/a.dta",
            "--fetch")
        .doesNotContain(folder.toString());
    project.write("elsewhere/s/a.csv", "n\n1\n").run("--data", "elsewhere").succeeded();
    assertThat(project.query("FROM raw")).containsExactly("n", "1");
  }

  @Test
  void givesAFolderForAPatternAndNeverAsksToSaveAsOne() {
    assertThat(project("file: ['s/*.zip', 's/J??.txt'], source: The Bureau").run().reason("raw"))
        .isEqualTo(
            "No file matches s/*.zip. Put the download, unchanged, in raw-data/s/. Source: The Bureau.");
  }

  @Test
  void describesAFileAndGivesAStageThatReadsIt() throws IOException {
    TestProject project = new TestProject(folder).write("raw-data/old/readme.txt", "x");
    Files.write(
        folder.resolve("raw-data/old/2 waves.zip"),
        Ingest.zip(
            "a.sav", Ingest.sample("people.sav"), "b.RData", Ingest.sample("workspace.RData")));
    assertThat(project.call("describe", "old/2 waves.zip").succeeded().out().replaceAll(" +", " "))
        .contains(
            "members: a.sav\n b.RData",
            "reading: a.sav",
            "format: SPSS",
            "rows: 3",
            "wage number 2 Hourly wage -9 'Refused'");
    String out =
        project
            .call(
                "describe",
                "old/2 waves.zip",
                "--member",
                "b.RData",
                "--sheet",
                "people",
                "--option",
                "missing={id: [2]}")
            .succeeded()
            .out();
    assertThat(out.replaceAll(" +", " ")).contains("sheets: kinds\n people", "id integer 1");
    project
        .pipeline("name: t\nstages:" + out.substring(out.indexOf("pipeline.yaml:") + 14))
        .run()
        .succeeded();
    assertThat(project.query("SELECT sum(id) AS s FROM data_2_waves")).containsExactly("s", "4");
    assertThat(project.call("describe", "absent.csv").err()).contains("no file 'absent.csv'");
  }

  @Test
  void rerunsWhenTheDataOrItsLayoutChanges() {
    TestProject project = project("file: 'J*.txt', labels: true");
    project
        .write("raw-data/J1.txt", FixedWidthTest.DATA)
        .write("raw-data/J1.do", FixedWidthTest.STATA);
    assertThat(project.run().ran()).containsExactly("raw");
    assertThat(project.run().ran()).isEmpty();
    assertThat(project.edit("raw-data/J1.do", "HEAD", "WIFE").run().ran()).containsExactly("raw");
    assertThat(project.query("SELECT label FROM raw_labels")).containsExactly("label", "WIFE'S ID");
    assertThat(project.edit("raw-data/J1.txt", "113", "114").run().ran()).containsExactly("raw");
    assertThat(project.query("SELECT max(v2) AS m FROM raw")).containsExactly("m", "114");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file: ../a.csv",
        "file: /a.csv",
        "file: []",
        "file: a, url: 'file:///a'",
        "file: a, sha256: ab",
        "file: a, encoding: klingon",
        "file: a, range: 'C9:A1'",
        "file: a, header: 0",
        "file: a, separator: ';;'",
        "file: a, types: {a: float}",
        "file: a, columns: [a, A]",
        "file: a, date_format: dd/mm/yyyy",
        "file: a, checks: {rows: [9, 1]}",
        "file: a, checks: {uniq: a}",
        "file: a, format: matlab"
      })
  void placesAMistakeInTheStage(String keys) {
    TestProject.Call call = project(keys).call("status");
    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains("pipeline.yaml:3:");
  }
}
