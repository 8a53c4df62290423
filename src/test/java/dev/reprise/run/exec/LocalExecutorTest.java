package dev.reprise.run.exec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.Runner;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.TableException;
import dev.reprise.testing.TestProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a job is tried again. */
class LocalExecutorTest {
  @TempDir Path folder;
  private final AtomicInteger attempts = new AtomicInteger();

  private StageReport run(Task task) throws Exception {
    new TestProject(folder).write("in.txt", "a").pipeline("stages: {a: {kind: own}}");
    StageKind kind =
        new StageKind() {
          @Override
          public List<String> keys() {
            return List.of();
          }

          @Override
          public Task define(Definition definition) {
            definition.track(folder.resolve("in.txt"));
            return task;
          }
        };
    return Runner.run(
            Pipeline.load(folder, Map.of("own", kind), Map.of()),
            RunOptions.repeating(Workspace.open(folder), List.of(), 1),
            RunListener.SILENT)
        .get(0);
  }

  @Test
  void anEditThatWasUndoneNeverReachesTheResult() throws Exception {
    Path file = folder.resolve("in.txt");
    StageReport report =
        run(
            context -> {
              if (attempts.incrementAndGet() == 1) {
                context.writeOutput("o", Files.readAllBytes(Files.writeString(file, "b")));
                Files.setLastModifiedTime(Files.writeString(file, "a"), FileTime.fromMillis(0));
              } else {
                context.writeOutput("o", Files.readAllBytes(file));
              }
            });

    assertThat(report.outcome()).isEqualTo(StageOutcome.RAN);
    assertThat(folder.resolve("derived/a/o")).hasContent("a");
  }

  @Test
  void aFileThatIsSavedAgainAndAgainFailsTheStage() throws Exception {
    StageReport report =
        run(
            context ->
                Files.setLastModifiedTime(
                    folder.resolve("in.txt"),
                    FileTime.fromMillis(1000L * attempts.incrementAndGet())));
    assertThat(report.reason()).contains("changed while the stage ran");
  }

  @Test
  void sqlThatOutgrowsItsDefaultShareIsTriedOnceMore() throws Exception {
    StageReport report =
        run(
            context -> {
              attempts.incrementAndGet();
              throw new TableException("Out of Memory Error: failed to allocate");
            });
    assertThat(attempts).hasValue(2);
    assertThat(report.reason()).contains("under 'resources'");
  }
}
