package dev.reprise.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A calibration's trials as cached jobs, seen through a command that keeps a journal. */
class TrialsTest {
  /** From its fifth solve on, the script waits for as long as the file "hold" is there. */
  private static final String PIPELINE =
      """
      stages:
        data: {kind: sql, query: "FROM (VALUES (1, 2.0), (2, 3.1), (3, 5.9)) t(k, estimate)"}
        s:
          kind: command
          params: {at: %s}
          run: |
            while [ -e "$at/hold" ] && [ "$(wc -l < "$at/journal")" -ge 4 ]; do touch "$at/held"; sleep 0.05; done
            echo "$a $b" >> "$at/journal"
            awk -v a="$a" -v b="$b" 'BEGIN { if (a + b > 7) exit 3; printf "k,estimate\\n1,%%.17g\\n2,%%.17g\\n3,%%.17g\\n", a, b, a * b }' > m.csv
            echo "$a" > a.txt
          outputs: [m.csv, a.txt]
          calibrate: {unknowns: {a: [0, 5], b: [0, 5]}, targets: data, moments: FROM s, starts: 2}
      """;

  @TempDir Path folder;

  @BeforeEach
  void needsAShell() {
    Needs.shell();
  }

  private TestProject project(String name) {
    TestProject project = new TestProject(folder.resolve(name)).write("journal", "");
    return project.pipeline(PIPELINE.formatted(Json.quote(project.folder().toString())));
  }

  private static List<String> journal(TestProject project) {
    return project.read("journal").lines().toList();
  }

  @Test
  void anInterruptedSearchResumesAndNoResultDependsOnTheJobs() throws Exception {
    TestProject whole = project("whole");
    assertThat(whole.run("-j", "2").succeeded().err()).contains("exited with 3");
    assertThat(journal(whole)).doesNotHaveDuplicates();
    assertThat(Double.parseDouble(whole.read("derived/s/a.txt")))
        .isEqualTo(whole.table("s_estimates").numbers("estimate")[0]);

    TestProject broken = project("broken").write("hold", "");
    Process run =
        RealProcess.start(
            RealProcess.command(broken.folder(), List.of(), "run", "-j", "1"),
            folder.resolve("log"));
    RealProcess.await("the fifth solve", () -> Files.exists(broken.path("held")));
    run.destroy();
    run.waitFor();
    List<String> finished = journal(broken).subList(0, 2);
    Files.delete(broken.path("hold"));
    broken.call("gc").succeeded();
    broken.write("journal", "").run("-j", "1").succeeded();

    assertThat(journal(whole)).containsAll(finished).containsAll(journal(broken));
    assertThat(journal(broken)).doesNotContainAnyElementsOf(finished);
    for (String table : List.of("s", "s_estimates", "s_fit", "s_sensitivity")) {
      assertThat(broken.query("FROM " + table)).isEqualTo(whole.query("FROM " + table));
    }
  }

  @Test
  void oneUnknownTakesFewSolvesAndForceAndVerifyRepeatThem() {
    TestProject project =
        project("one")
            .edit("pipeline.yaml", "(1, 2.0), (2, 3.1), (3, 5.9)", "(3, 2.9)")
            .edit("pipeline.yaml", "a * b", "a * a / (5.1 - a)")
            .edit("pipeline.yaml", ", b: [0, 5]", "");
    project.run().succeeded();
    assertThat(project.table("s_estimates").numbers("estimate")[0])
        .isCloseTo((-2.9 + Math.sqrt(2.9 * 2.9 + 4 * 2.9 * 5.1)) / 2, within(5e-6));
    int solves = journal(project).size();
    assertThat(solves).as("with four for the derivative").isLessThanOrEqualTo(12 + 4);

    assertThat(project.run().ran()).isEmpty();
    project.run("--force", "s").succeeded();
    assertThat(journal(project)).hasSize(2 * solves);
    project.call("verify").succeeded();
    assertThat(journal(project)).hasSize(3 * solves);
  }

  @Test
  void anOutputMayNotTakeTheNameOfAnAddedTable() {
    TestProject.Call call = project("clash").edit("pipeline.yaml", "a.txt]", "fit.csv]").run();
    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains("makes the table 's_fit'");
  }
}
