package dev.reprise.run.shortcut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Sha256;
import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The answer that skips planning holds only until anything at all changes. */
class ShortcutTest {
  @TempDir Path folder;
  private TestProject project;
  private String mode = "a";

  private String run(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("env", "MODE=" + mode));
    command.addAll(
        RealProcess.command(
            project.folder(),
            List.of("-Xlog:class+load:file=" + folder.resolve("classes") + "::filecount=0"),
            arguments));
    RealProcess.start(command, folder.resolve("log")).waitFor();
    return Files.readString(folder.resolve("log"));
  }

  private boolean planned() throws IOException {
    return Files.readString(folder.resolve("classes")).contains("dev.reprise.pipeline.Pipeline ");
  }

  @Test
  void everyKindOfChangeEndsIt() throws Throwable {
    Needs.shell();
    project =
        new TestProject(folder.resolve("project"))
            .write("lib/one.txt", "1")
            .write("raw-data/README", "")
            .write("stages/a/stages.yaml", "")
            .pipeline(
                """
                include: [stages/*/stages.yaml]
                stages:
                  copy: {kind: command, files: [lib], env: [MODE], run: cat lib/* > out.txt, outputs: [out.txt]}
                  data: {kind: ingest, file: sub/DATA.csv}
                """);
    Map<String, Executable> changes = new LinkedHashMap<>();
    changes.put(
        "lib/one.txt changed",
        () -> {
          FileTime time = Files.getLastModifiedTime(project.path("lib/one.txt"));
          Files.setLastModifiedTime(project.write("lib/one.txt", "2").path("lib/one.txt"), time);
        });
    changes.put("lib/two.txt added", () -> project.write("lib/two.txt", ""));
    changes.put("MODE changed", () -> mode = "b");
    changes.put("out.txt was deleted", () -> Files.delete(project.path("derived/copy/out.txt")));
    changes.put(
        "b.new",
        () -> project.write("stages/b/stages.yaml", "stages: {new: {kind: command, run: 'true'}}"));
    changes.put("its data is there now", () -> project.write("raw-data/sub/DATA.csv", "x\n1\n"));
    changes.put("was edited", () -> project.write("derived/copy/out.txt", "9"));
    changes.put(
        "was damaged", () -> project.write("derived/.cache/objects/" + Sha256.of("2"), "9"));
    changes.put("catalog.duckdb was not as", () -> project.write("derived/catalog.duckdb", ""));
    changes.put("restored", () -> Files.delete(project.path("derived/.cache/ledger")));
    run("run");
    String quick = run("run");
    assertThat(planned()).isFalse();
    assertThat(run("run", "-j", "1")).isEqualTo(quick).contains("needs-data", "nothing to do");
    assertThat(planned()).isTrue();
    run("run");

    for (Map.Entry<String, Executable> change : changes.entrySet()) {
      change.getValue().execute();
      assertThat(run("run")).contains(change.getKey());
      assertThat(run("run")).contains("nothing to do");
      assertThat(planned()).as(change.getKey()).isFalse();
    }

    assertThat(run("run", "--force")).contains("3 ran");
    assertThat(run("run", "--force")).as("a forced run saves no shortcut").contains("3 ran");
    project.edit("pipeline.yaml", "env:", "tools: [echo 1], env:");
    for (int i = 0; i < 3; i++) {
      run("run");
    }
    assertThat(planned()).as("a probe must be asked every time").isTrue();
  }

  @Test
  void whatChangesDuringARunIsSeenByTheNext() throws Exception {
    Needs.shell();
    for (String target : List.of("source", "derived/first/out")) {
      project = new TestProject(folder.resolve("project" + target.length())).write("source", "1");
      project.pipeline(
          """
          stages:
            first: {kind: command, files: [source], run: cp source out, outputs: [out]}
            second: {kind: command, inputs: [first], params: {at: %s}, run: 'printf 2 > "$at"'}
          """
              .formatted(Json.quote(project.path(target).toString())));
      assertThat(run("run")).contains("2 ran");
      assertThat(run("run")).contains(target.equals("source") ? "source changed" : "was edited");
    }
  }

  @Test
  void itAnswersAsAFullPlanWouldAndCountsAsARun() throws Exception {
    project =
        new TestProject(folder.resolve("project"))
            .pipeline("stages: {a: {kind: sql, query: SELECT 1 AS x}}");
    run("run", "--json");
    project.edit("pipeline.yaml", "1 AS", "2 AS");
    assertThat(run("run", "--json")).contains("\"ran\"");
    assertThat(project.call("diff").out()).doesNotContain("Nothing moved");
    String quick = run("run", "--json");
    assertThat(planned()).isFalse();
    assertThat(project.call("diff").out()).contains("Nothing moved");
    assertThat(run("run", "--json", "-j", "1")).isEqualTo(quick);
  }
}
