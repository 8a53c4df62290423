package dev.reprise.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.run.state.RestrictedList;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users are told about restricted data, and how they say that something is public. */
class LeakTest {
  private static final String ROWS = "id,income\n1,987654321\n";
  private static final String COPY =
      "  copy: {kind: command, files: [data], run: cat data/* > o.txt, outputs: [o.txt]}\n";

  @TempDir Path folder;
  private TestProject project;

  @BeforeEach
  void start() {
    Needs.shell();
    project = new TestProject(folder.resolve("project"));
  }

  private TestProject.Call publish(String... runFlags) {
    project.run(runFlags).succeeded();
    return project.call("publish", "--archive", "../package.zip");
  }

  private TestProject unzipped() throws IOException {
    return new TestProject(folder.resolve("unzipped")).unzip(folder.resolve("package.zip"));
  }

  @Test
  void aCopyIsRestrictedUnlessAStageSaysThatItsContentIsPublic() {
    project.write("raw-data/hh.csv", ROWS).write("data/renamed.txt", ROWS);
    project.pipeline("stages:\n" + COPY);
    assertThat(publish().err())
        .contains(
            "data/renamed.txt is restricted data, since it has the content of raw-data/hh.csv");
    project.pipeline("stages:\n" + COPY + "  hh: {kind: ingest, file: hh.csv, public: true}");
    assertThat(publish().succeeded().err()).contains("as source code", "\n  data/renamed.txt");
  }

  @Test
  void aFolderStaysADataFolderUntilTheUserTakesItOffTheList() throws IOException {
    project.write("data/hh.csv", ROWS).pipeline("stages:\n" + COPY).run("--data", "data");
    project.write("data/hh.csv", ROWS + "2,5\n");
    assertThat(publish().err()).contains("has been a data folder", RestrictedList.FILE);
    Files.writeString(project.path(RestrictedList.FILE), "");
    publish().succeeded();
  }

  @Test
  void aCopiedTableIsRestrictedForAsLongAsItsStageIs() throws IOException {
    project.write("raw-data/hh.csv", ROWS);
    String stages =
        """
        stages:
          hh: {kind: ingest, file: hh.csv}
          rich: {kind: sql, inputs: [hh], query: SELECT income FROM hh, aggregate: false}
        """;
    project.pipeline(stages).run().succeeded();
    Files.createDirectory(project.path("data"));
    Files.copy(project.path("derived/rich.parquet"), project.path("data/mine.parquet"));
    project.pipeline(stages + COPY);
    assertThat(publish().err()).contains("an output of the stage rich");
    project.edit("pipeline.yaml", "false", "true");
    publish().succeeded();
  }

  @Test
  void scriptsAndTinyFilesAreNotTakenForCopies() {
    String script = "cp code/run.sh code/one.txt out\n";
    project.write("raw-data/psid/run.sh", script).write("raw-data/one.txt", "1\n");
    project.write("code/run.sh", script).write("code/one.txt", "1\n");
    project.pipeline(
        """
        stages:
          c: {kind: command, files: [code, raw-data/one.txt], run: mkdir out; sh code/run.sh, outputs: [out]}
        """);
    publish().succeeded();
  }

  @Test
  void aPrintedTableCannotBeRestrictedData() {
    project.write("raw-data/hh.csv", ROWS).write("printed.csv", ROWS);
    project.write(
        "claims.yaml",
        "- {id: t, exhibit: T, file: printed.csv, ours: 'SELECT 1 AS id, 2 AS income'}");
    project.pipeline("stages: {verdicts: {kind: compare, claims: claims.yaml}}");
    assertThat(project.run().reason("verdicts")).contains("a report would show it");
  }

  @Test
  void restrictedParametersAreNumberedUntilTheirTableIsAnAggregate() throws IOException {
    project.write("raw-data/hh.csv", ROWS);
    project.pipeline(
        """
        stages:
          hh: {kind: ingest, file: hh.csv, aggregate: false}
          each:
            kind: command
            params_from: hh
            matrix: {g: [2]}
            run: printf 'ok\\n1\\n' > ok.csv
            outputs: [ok.csv]
            aggregate: true
        """);
    publish().succeeded();
    assertThat(project.query("FROM each")).containsExactly("params_row,g,ok", "1,2,1");
    assertThat(unzipped().path("results/each/params_row=1,g=2/ok.csv")).exists();
    assertThat(project.edit("pipeline.yaml", "false", "true").run().reason("each"))
        .contains("computed 0 of 1");
    assertThat(project.query("FROM each")).containsExactly("id,income,g,ok", "1,987654321,2,1");
  }

  @Test
  void aCellOfFewerThanFiveRecordsIsWarnedOf() {
    project.write("raw-data/hh.csv", "region,w,x\n" + "N,1,3\n".repeat(4) + "S,1,5\n".repeat(5));
    project.pipeline(
        """
        stages:
          hh: {kind: ingest, file: hh.csv}
          means: {kind: statistics, inputs: {data: hh}, weight: w, by: [region], statistics: {m: {mean: x}}}
          shown: {kind: sql, inputs: [means], query: "SELECT region, estimate FROM means", aggregate: true}
          counts: {kind: sql, inputs: [hh], query: "SELECT region, count(*) AS n FROM hh GROUP BY 1", aggregate: true}
          north: {kind: sql, inputs: [hh], query: "FROM hh WHERE region = 'N'"}
          total: {kind: sql, inputs: [north], query: SELECT sum(x) FROM north, aggregate: true}
        """);
    assertThat(publish().succeeded().err().lines())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("shown is published", "some rows of means"),
            line -> assertThat(line).contains("counts is published, and 1 of its rows", "'n'"),
            line -> assertThat(line).contains("total is published", "north has only 4 rows"));
    project.edit("raw-data/hh.csv", "x\n", "x\nN,1,3\n");
    assertThat(publish().succeeded().err()).isEmpty();
  }

  @Test
  void theReadmeListsWhatCommandsReadAndTheirPrograms() throws IOException {
    project.write("data/open.csv", "a\n1\n").write("raw-data/hh.csv", ROWS).write("fit.sh", "");
    project.write("report.md", "---\ntitle: T\n---\nText.\n");
    project.pipeline(
        """
        stages:
          fit:
            kind: command
            files: [data, raw-data/hh.csv, fit.sh]
            run: false && stata -b do fit || true
            tools: ["echo 'octave: unable to open X11 DISPLAY'; echo 'GNU Octave, version 7.3.0'"]
          report: {kind: report, text: report.md, pdf: false}
        """);
    publish().succeeded();
    assertThat(unzipped().read("README.md"))
        .contains(
            "| data/open.csv | included | fit |",
            "| raw-data/hh.csv | restricted, not included | fit |",
            "' | GNU Octave, version 7.3.0 |",
            "| stata | not recorded",
            "start at `results/reports/report/index.html`")
        .doesNotContain("No data file", "| fit.sh");
    assertThat(Software.versionIn("Warning: locale C.1\nnumpy==1.24\nDeprecated==1.2\n"))
        .isEqualTo("numpy==1.24; Deprecated==1.2");
  }
}
