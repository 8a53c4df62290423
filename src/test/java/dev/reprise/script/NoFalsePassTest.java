package dev.reprise.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A command's result is what it computed, from what it declared. */
class NoFalsePassTest {
  private TestProject project;

  @BeforeEach
  void start(@TempDir Path folder) {
    Needs.shell();
    project = new TestProject(folder);
  }

  @Test
  void anOldFileAtAnOutputIsWithheldAndNamedInTheLog() {
    project
        .write("out/tables/t.tex", "old")
        .write("out/notes.txt", "mine")
        .pipeline(
            "stages: {a: {kind: command, files: [out], run: 'test -d out/tables; cat out/notes.txt', outputs: [out/tables]}}");

    assertThat(project.run().reason("a")).contains("did not write 'out/tables'", "does not count");
    assertThat(project.read("derived/.logs/a.log"))
        .contains("out/tables/t.tex was not copied", "mine");
  }

  @Test
  void makeBuildsWhatTheAuthorsShippedAndEditingThatRerunsNothing() {
    Needs.program("make");
    project
        .write("work/Makefile", "t.txt: in.txt\n\tcp in.txt t.txt\n")
        .write("work/in.txt", "new")
        .write("work/t.txt", "old")
        .pipeline(
            "stages: {a: {kind: command, files: [work], run: make -C work, outputs: [work/t.txt]}}")
        .run()
        .succeeded();

    assertThat(project.read("derived/a/work/t.txt")).isEqualTo("new");
    assertThat(project.write("work/t.txt", "older").run().ran()).isEmpty();
  }

  @Test
  void ofAFolderThatIsBothFileAndOutputOnlyWhatWasRewrittenComesBack() {
    project
        .write("w/same.txt", "x\n")
        .write("w/stale.txt", "x\n")
        .pipeline(
            "stages: {a: {kind: command, files: [w], run: 'cat w/stale.txt > w/same.txt; chmod -R u+x w', outputs: [w]}}");

    assertThat(project.run().succeeded().err()).contains("gets those old files");
    assertThat(project.path("derived/a/w").toFile().list()).containsExactly("same.txt");
    assertThat(project.edit("pipeline.yaml", "> w/same.txt", "").run().reason("a"))
        .contains("did not write 'w'");
  }

  @Test
  void anInputIsNoOutputEither() {
    project.pipeline(
        """
        stages:
          a: {kind: command, run: echo 1 > t.txt, outputs: [t.txt]}
          b: {kind: command, inputs: [a], run: 'true', outputs: [t.txt]}
        """);
    assertThat(project.run().reason("b")).contains("did not write 't.txt'");
  }

  @Test
  void noFolderAboveTheCommandIsTheProjectAndGitStopsAtItsOwn() {
    Needs.program("git");
    project
        .write("pipeline.yaml", "include: [stages/s/stages.yaml]")
        .write("shared/x.txt", "x")
        .write(
            "stages/s/stages.yaml",
            """
        stages:
          a:
            kind: command
            files: [../../shared]
            run: |
              test "$(git rev-parse --show-toplevel)" = "$(pwd -P)"
              cmp shared/x.txt ../../shared/x.txt
              while [ "$PWD" != / ]; do if [ -e pipeline.yaml ]; then exit 1; fi; cd ..; done
        """)
        .run()
        .succeeded();
  }

  @Test
  void rFindsTheScratchFolderAsItsRoot() {
    Needs.succeeds("Rscript", "-e", "library(here)");
    project
        .write("study.Rproj", "Version: 1.0\n")
        .write(
            "code/a.R",
            """
        library(rprojroot)
        start <- getwd()
        setwd("code")
        stopifnot(here::here() == start, find_rstudio_root_file() == start, find_root(is_git_root) == start)
        stopifnot(inherits(try(find_root(has_file("pipeline.yaml"))), "try-error"))
        """)
        .pipeline("stages: {a: {kind: command, files: [code], run: Rscript code/a.R}}")
        .run()
        .succeeded();
  }

  @Test
  void aProbeSeesTheCommandsStartUpFilesAndFollowsWhateverItReads() {
    project
        .write(".library", "own\n")
        .write("VERSION", "1\n")
        .write(
            "which.sh",
            "cat .library 2>/dev/null || echo system; pwd -P | grep -o 'scratch.*' >/dev/null || cat VERSION")
        .pipeline(
            "stages: {a: {kind: command, files: [], run: 'true', tools: [sh which.sh, pwd -P]}}")
        .run()
        .succeeded();
    assertThat(project.run().ran()).isEmpty();
    assertThat(readme()).contains("system");

    assertThat(project.write("VERSION", "2\n").run().ran()).containsExactly("a");
    project.edit("pipeline.yaml", "files: []", "files: [.library]").run().succeeded();
    assertThat(readme()).contains("| own").doesNotContain("| system");
  }

  private String readme() {
    Path archive = project.path("package.zip");
    project.call("publish", "--archive", archive.toString()).succeeded();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("README.md")).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aReaderOfOutputsByPathWaitsForThemAlsoThroughALink() throws IOException {
    project
        .write("report.md", "---\ntitle: T\n---\n```results\nquery: FROM fit\n```\n")
        .write("paper/p.tex", "")
        .write("reports/mine.txt", "mine\n")
        .pipeline(
            """
        params: {beta: 0.95}
        stages:
          named: {kind: command, files: [reports, derived/fit.parquet], outputs: [o],
                  run: 'test -s derived/fit.parquet; cat reports/mine.txt reports/report/results.tex > o'}
          linked: {kind: command, files: [paper], run: cp paper/made/results.tex o, outputs: [o]}
          listed: {kind: command, inputs: [report], run: 'cmp results.tex reports/report/results.tex; cp results.tex o', outputs: [o]}
          fit: {kind: sql, params: {beta: "${beta}"}, query: SELECT $beta AS beta}
          report: {kind: report, text: report.md, pdf: false}
        """);
    Files.createSymbolicLink(project.path("paper/made"), Path.of("../reports/report"));

    for (String beta : List.of("0.95", "0.87")) {
      project.run("--set", "beta=" + beta).succeeded();
      for (String stage : List.of("named", "linked", "listed")) {
        assertThat(project.read("derived/" + stage + "/o")).as(stage).contains(beta);
      }
    }
    assertThat(project.run("--set", "beta=0.87").ran()).isEmpty();
  }

  @Test
  void onlyTheOutputsThatAreReadByPathCount() {
    project
        .pipeline(
            """
        stages:
          a: {kind: command, run: echo 1 > x; echo 2 > y, outputs: [x, y]}
          b: {kind: command, files: [derived/a/x], run: test ! -e derived/a/y}
        """)
        .run()
        .succeeded();

    assertThat(project.edit("pipeline.yaml", "echo 2", "echo 3").run().ran()).containsExactly("a");
    assertThat(project.edit("pipeline.yaml", "[derived/a/x]", "[derived/a/z]").run().reason("b"))
        .contains("no stage wrote 'derived/a/z'");
    assertThat(project.edit("pipeline.yaml", "echo 1", "false").run().outcomes())
        .containsEntry("b", "blocked");
  }

  @Test
  void whatAFailedForcedRunWasToReplaceDoesNotComeBack() {
    project
        .write("library", "echo old")
        .pipeline(
            """
        stages:
          a: {kind: command, params: {l: %1$s}, run: sh "$l" > o, outputs: [o]}
          s: {kind: command, params: {l: %1$s}, matrix: {k: [1, 2]}, run: sh "$l" > o, outputs: [o]}
        """
                .formatted(Json.quote(project.path("library").toString())))
        .run()
        .succeeded();

    assertThat(project.write("library", "exit 1").run("--force").with("failed")).hasSize(2);
    project.write("library", "echo new").run().succeeded();
    assertThat(project.read("derived/a/o") + project.read("derived/s/k=2/o"))
        .isEqualTo("new\nnew\n");
  }

  @Test
  void aLinkThatLeadsNowhereIsMissingData() throws IOException {
    project
        .write("raw-data/w/1.csv", "x\n1\n")
        .write("data/1.csv", "x\n1\n")
        .pipeline(
            """
        stages:
          pattern: {kind: ingest, file: [w/*.csv, w/1.csv]}
          folder: {kind: command, files: [data], run: 'true'}
          deep: {kind: command, files: ['d*/1.csv'], run: 'true'}
        """);
    Files.createSymbolicLink(project.path("raw-data/w/2.csv"), project.path("unmounted/1.csv"));
    Files.createSymbolicLink(project.path("data/2.csv"), project.path("unmounted/1.csv"));
    Files.createSymbolicLink(project.path("disk"), project.path("unmounted"));

    TestProject.Call run = project.run();
    assertThat(run.with("needs-data")).hasSize(3);
    assertThat(run.reason("pattern")).contains("w/2.csv", "a link that leads nowhere");
    assertThat(project.write("unmounted/1.csv", "x\n2\n").run().ran()).hasSize(3);
  }

  @Test
  void aFailedWriteToStandardOutputExitsWithOne() throws Exception {
    Needs.succeeds("test", "-c", "/dev/full");
    List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" > /dev/full", "sh"));
    command.addAll(RealProcess.command(project.folder(), List.of(), "--version"));

    assertThat(RealProcess.start(command, project.path("log")).waitFor()).isEqualTo(1);
    assertThat(project.read("log")).contains("standard output could not be written");
  }

  @Test
  void clutterAndExcludedFilesAreNotHashedCopiedOrPackagedUnlessNamed() throws IOException {
    project
        .write("code/a.R", "")
        .write("code/.RData", "rows")
        .write("code/.Rhistory", "")
        .write("code/big/x.log", "")
        .write("code/__pycache__/m.pyc", "")
        .write("b.R", "")
        .write("b.R~", "")
        .pipeline(
            "stages: {a: {kind: command, files: [code, code/.Rhistory, 'b.*'], exclude: ['*.log'],"
                + " run: 'find code b* -type f | LC_ALL=C sort > o', outputs: [o]}}")
        .run()
        .succeeded();

    assertThat(project.read("derived/a/o").lines())
        .containsExactly("b.R", "code/.Rhistory", "code/a.R");
    assertThat(project.read("derived/.logs/a.log"))
        .contains("code/.RData was not", "code/__pycache__ was not", "x.log was not");
    assertThat(
            project
                .write("code/.RData", "more")
                .write("code/.a.R.swp", "")
                .write("code/y.log", "")
                .run()
                .ran())
        .isEmpty();
    project.call("publish", "--archive", project.path("p.zip").toString()).succeeded();
    try (ZipFile zip = new ZipFile(project.path("p.zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.startsWith("code/")))
          .containsExactlyInAnyOrder("code/.Rhistory", "code/a.R");
    }
  }
}
