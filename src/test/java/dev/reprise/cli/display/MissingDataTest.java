package dev.reprise.cli.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingDataTest {
  private static final String TABLE =
      """
      Missing from raw-data/  Files  Claims  How to get them
      ----------------------  -----  ------  ---------------------------------
      open/                       2       3  1 by --fetch, the rest by hand
      panel/                      1       2  by hand (After registration only)
      Files of several rows together unlock 1 more claim.
      'reprise run --fetch' downloads 1 file, which would unlock 2 claims.
      """;

  @TempDir Path folder;
  private TestProject project;

  @BeforeEach
  void writeProject() {
    project =
        new TestProject(folder)
            .write("pipeline.yaml", "include: [stages/*/stages.yaml]")
            .write(
                "stages/s/stages.yaml",
                """
                stages:
                  a: {kind: ingest, file: open/a.csv, public: true, url: "http://127.0.0.1:9/a.csv"}
                  b: {kind: ingest, file: [open/b.csv, open/old.csv], public: true}
                  p:
                    kind: ingest
                    file: panel/*.csv
                    source: The Institute
                    terms: After registration only; not to be passed on
                  mean: {kind: sql, inputs: [p], query: SELECT avg(x) AS x FROM p, aggregate: true}
                  both: {kind: sql, inputs: [a, mean], query: "SELECT a.x FROM a, mean"}
                  either: {kind: sql, optional: [[a, mean]], query: SELECT 1 AS x}
                  verdicts: {kind: compare, claims: claims.yaml}
                """)
            .write(
                "stages/s/claims.yaml",
                """
                - id: t
                  exhibit: Text
                  claims:
                    - {id: a, label: A, printed: 1, ours: SELECT x FROM a, main: true}
                    - {id: b, label: B, printed: 1, ours: SELECT x FROM b}
                    - {id: mean, label: Mean, printed: 1, ours: SELECT x FROM mean}
                    - {id: both, label: Both, printed: 1, ours: SELECT x FROM "both"}
                    - {id: either, label: Either, printed: 1, ours: SELECT x FROM either}
                """);
  }

  @Test
  void aTerminalGetsTheTableInPlaceOfTheLines() {
    TestProject.Call run = project.onTerminal("run").succeeded();
    assertThat(run.err()).contains(TABLE).doesNotContain("s.verdicts in", "is absent");
    assertThat(run.out()).contains("The main claim needs data.", "1 ran, 6 needs-data");
  }

  @Test
  void aLogAndVerboseKeepTheLines() {
    assertThat(project.call("run").err())
        .contains("ran          s.verdicts in", "needs-data   s.a: The file open/a.csv", TABLE);
    assertThat(project.onTerminal("run", "--force", "--verbose").err())
        .contains("ran          s.verdicts in", "needs-data   s.a: The file open/a.csv", TABLE);
    assertThat(project.run().err()).doesNotContain("Missing from");
  }

  @Test
  void aRunThatJudgesNoClaimDoesNotCallADownloadUseless() {
    assertThat(project.onTerminal("run", "s.a").succeeded().err())
        .contains("'reprise run --fetch' downloads 1 file.\n");
  }

  @Test
  void supplyingAFileUnlocksAsManyClaimsAsTheTableSaid() {
    project.write("raw-data/panel/wave1.csv", "x\n1\n");
    assertThat(project.onTerminal("run").succeeded().err()).doesNotContain("panel/");
    assertThat(project.query("SELECT count(*) AS n FROM s.verdicts WHERE verdict = 'match'"))
        .containsExactly("n", "2");
  }

  @Test
  void dataListsEveryFileAndWritesNothing() {
    project
        .write("elsewhere/open/old.csv", "x\n1\n")
        .write("raw-data/own/here.txt", "text")
        .write(
            "stages/c/stages.yaml",
            """
            stages:
              one: {kind: command, run: echo > o, outputs: [o], files: [../../raw-data/own/here.txt]}
              two: {kind: command, run: echo > o, outputs: [o], files: [../../raw-data/own/*.dta]}
            """);
    assertThat(project.call("data", "--data", "elsewhere").succeeded().out())
        .contains(
            "'reprise run --fetch', or save it as raw-data/open/a.csv",
            "present  elsewhere/open/old.csv\n  for:     raw-data/open/b.csv",
            "present  raw-data/own/here.txt",
            "absent   raw-data/own/*.dta",
            """
            absent   raw-data/panel/*.csv
              source:  The Institute
              terms:   After registration only; not to be passed on (rows stay out of reports)
              get it:  put the download, unchanged, in raw-data/panel/
              read by: s.p
            """,
            "2 present, 3 absent.");
    assertThat(project.call("data", "s.a", "--json").out())
        .contains("\"fetch\": true", "\"present\": false")
        .doesNotContain("panel");
    assertThat(project.path("derived")).doesNotExist();
  }
}
