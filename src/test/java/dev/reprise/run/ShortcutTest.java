package dev.reprise.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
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
    run("run");
    String full = run("run");
    assertThat(run("run")).isEqualTo(full).contains("needs-data", "nothing to do");
    assertThat(planned()).isFalse();

    for (Map.Entry<String, Executable> change : changes.entrySet()) {
      change.getValue().execute();
      assertThat(run("run")).contains(change.getKey());
      assertThat(run("run")).contains("nothing to do");
    }

    run("run");
    assertThat(planned()).isFalse();
    assertThat(run("run", "--force")).contains("3 ran");
    project.edit("pipeline.yaml", "env:", "tools: [echo 1], env:");
    for (int i = 0; i < 3; i++) {
      run("run");
    }
    assertThat(planned()).as("a probe must be asked every time").isTrue();
  }
}
