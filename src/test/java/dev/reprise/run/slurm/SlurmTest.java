package dev.reprise.run.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SlurmTest {
  /** Each task notes its node, then waits for as long as the file "hold" is there. */
  private static final String SWEEP =
      """
      stages:
        base: {kind: command, run: echo 10 > base.txt, outputs: [base.txt]}
        sweep:
          kind: command
          inputs: [base]
          matrix: {n: %s}
          params: {at: %s}
          resources: %s
          run: |
            echo "$n ${SLURMD_NODENAME:-local} $SLURM_CPUS_PER_TASK" >> "$at/journal"
            while [ -e "$at/hold" ]; do sleep 0.1; done
            test "$n" != 13
            printf 'v\\n%%s\\n' $((n * $(cat base.txt))) > v.csv
          outputs: [v.csv]
      """;

  private static SlurmCluster cluster;

  @TempDir Path folder;
  private TestProject project;

  @BeforeAll
  static void startCluster(@TempDir Path home) throws Exception {
    cluster = new SlurmCluster(home);
  }

  @AfterAll
  static void stopCluster() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private void define(String values, String resources) {
    project = new TestProject(folder.resolve("a project's 100%"));
    project
        .write("journal", "")
        .pipeline(SWEEP.formatted(values, Json.quote(project.folder().toString()), resources));
  }

  private Process start() throws IOException {
    return cluster.start(
        RealProcess.command(project.folder(), List.of(), "run", "--executor", "slurm"),
        folder.resolve("log"));
  }

  private Process startAndHold(int tasks) throws Exception {
    project.write("hold", "");
    Process run = start();
    RealProcess.await("the tasks", () -> project.read("journal").lines().count() == tasks);
    return run;
  }

  private String finish(Process run, int exitCode) throws Exception {
    int actual = run.waitFor();
    String log = Files.readString(folder.resolve("log"));
    assertThat(actual).as(log).isEqualTo(exitCode);
    return log;
  }

  @Test
  void anArrayGivesTheResultsAndKeysOfALocalRun() throws Exception {
    define("[1, 2, 3]", "{cpus: 2, memory: 1G, time: 5m, partition: all}");
    assertThat(finish(start(), 0))
        .contains("sweep: submitted 3 tasks")
        .doesNotContain("base: submitted");
    assertThat(project.read("journal")).contains(" n1 2", " n2 2").doesNotContain("local");
    assertThat(project.query("FROM sweep")).containsExactly("n,v", "1,10", "2,20", "3,30");
    assertThat(project.run().with("current")).hasSize(2);
    assertThat(project.call("verify").succeeded().out()).contains("2 identical");
  }

  @Test
  void aFailedTaskIsReportedAndTheOthersAreKept() throws Exception {
    define("[1, 13]", "{}");
    assertThat(finish(start(), 1)).contains("At {\"n\": 13}", "exited with 1");
    assertThat(project.edit("pipeline.yaml", "[1, 13]", "[1]").run().reason("sweep"))
        .contains("computed 0 of 1");
    define("[2]", "{partition: nowhere}");
    assertThat(finish(start(), 1)).contains("sbatch refused");
  }

  @Test
  void aCalibrationsTrialsRunOnTheNodesAndMayFailThere() throws Exception {
    project =
        new TestProject(folder.resolve("project"))
            .pipeline(
                """
            stages:
              data: {kind: sql, query: "SELECT 'x' AS country, 0.5 AS estimate"}
              s:
                kind: command
                matrix: {country: [x]}
                run: |
                  test "$a" != 2.0
                  printf 'estimate\\n%s\\n' "$a" > m.csv
                outputs: [m.csv]
                calibrate: {unknowns: {a: [0, 2]}, targets: data, moments: FROM s}
            """);
    String log = finish(start(), 0);
    assertThat(log).contains("s: submitted 2 tasks", "failed at 1 of");
    assertThat(project.table("s_estimates").numbers("estimate")).containsExactly(0.5);
    assertThat(project.call("verify").succeeded().out()).contains("2 identical");
  }

  @Test
  void aCancelledTaskIsNoticed() throws Exception {
    define("[1]", "{}");
    Process run = startAndHold(1);
    cluster.ask("scancel", "--name=sweep");
    assertThat(finish(run, 1)).contains("was cancelled");
  }

  @Test
  void aTaskThatRunsOutOfTimeIsNoticed() throws Exception {
    define("[1]", "{time: 5m}");
    Process run = startAndHold(1);
    // Slurm counts in minutes; this brings the end forward.
    cluster.ask(
        "scontrol", "update", "JobId=" + cluster.ask("squeue", "-h", "-o", "%A"), "EndTime=now+2");
    assertThat(finish(run, 1)).contains("ran out of time");
  }

  @Test
  void anInterruptCancelsTheJobs() throws Exception {
    define("[1, 2]", "{}");
    Process run = startAndHold(2);
    run.destroy();
    run.waitFor();
    RealProcess.await("an empty queue", () -> cluster.ask("squeue", "-h").isEmpty());
    assertThat(project.path("hold")).exists();
  }

  @Test
  void workOutlivesTheRunAndIsTakenOver() throws Exception {
    define("[1, 2]", "{}");
    startAndHold(2).destroyForcibly().waitFor();
    Process second = start();
    RealProcess.await(
        "the takeover", () -> new TestProject(folder).read("log").contains("taking over 2 tasks"));
    second.destroyForcibly().waitFor();
    Files.delete(project.path("hold"));
    RealProcess.await("an empty queue", () -> cluster.ask("squeue", "-h").isEmpty());

    assertThat(finish(start(), 0)).contains("computed 0 of 2");
    assertThat(project.read("journal").lines()).hasSize(2);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void theTaskOfAKilledNodeRunsOnTheOther() throws Exception {
    define("[1, 2]", "{cpus: 2}");
    Process run = startAndHold(2);
    cluster.kill("n2");
    Thread.sleep(500);
    Files.delete(project.path("hold"));
    assertThat(finish(run, 0)).contains("lost its node");
    assertThat(project.query("FROM sweep")).containsExactly("n,v", "1,10", "2,20");
  }
}
