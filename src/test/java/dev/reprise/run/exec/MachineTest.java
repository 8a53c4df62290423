package dev.reprise.run.exec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cpus and memory are shared out. */
class MachineTest {
  private TestProject project;

  @BeforeEach
  void start(@TempDir Path folder) {
    Needs.shell();
    project = new TestProject(folder);
  }

  @Test
  void heavyJobsQueueAndOneBeyondTheMachineRunsAlone() {
    String stage =
        "{kind: command, params: {home: %s}, matrix: {k: [1, 2]}, run: 'mkdir \"$home/busy\"; sleep 0.1; rmdir \"$home/busy\"', resources: %s}";
    String home = Json.quote(project.folder().toString());
    project.pipeline(
        "stages: {a: %s, b: %s, c: %s}"
            .formatted(
                stage.formatted(home, "{cpus: 3}"),
                stage.formatted(home, "{memory: 9000T}"),
                stage.formatted(home, "{cpus: 99}")));
    assertThat(project.run("-j", "4").succeeded().ran()).hasSize(3);
  }

  @Test
  void theSharesOfJobsThatAskedForNoneNeverPassTheWhole() throws Exception {
    long gigabyte = 1L << 30;
    Machine machine = new Machine(8, 2, () -> 16 * gigabyte);
    Machine.Allocation asked = machine.allocate(1, OptionalLong.of(4 * gigabyte));
    assertThat(machine.allocate(1, OptionalLong.empty()).memory()).isEqualTo(8 * gigabyte);
    FutureTask<Long> third = new FutureTask<>(machine.allocate(1, OptionalLong.empty())::memory);
    Thread thread = new Thread(third);
    thread.start();

    RealProcess.await("its wait", () -> thread.getState() == Thread.State.WAITING);
    asked.close();
    assertThat(third.get(1, TimeUnit.MINUTES)).isEqualTo(8 * gigabyte);
  }

  @Test
  void sqlSpillsWithinItsShareAndSaysWhenItCannot() {
    project.pipeline(
        """
        stages:
          limit: {kind: sql, resources: {memory: 100M}, threads: 3,
                  query: "SELECT current_setting('memory_limit') AS m, current_setting('threads') AS t"}
          sorted: {kind: sql, resources: {memory: 60M},
                   query: "CREATE TEMP TABLE s AS SELECT hash(range) AS h FROM range(8000000); SELECT count(h) AS n FROM s"}
          listed: {kind: sql, resources: {memory: 20M}, query: "SELECT list(range) FROM range(8000000)"}
        """);
    TestProject.Call run = project.run();

    assertThat(project.query("FROM \"limit\"")).containsExactly("m,t", "80.0 MiB,3");
    assertThat(project.query("FROM sorted")).containsExactly("n", "8000000");
    assertThat(run.reason("listed")).contains("Out of Memory", "under 'resources'");
  }
}
