package dev.reprise.run.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.cache.Result;
import dev.reprise.cli.Kinds;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.exec.Pool;
import dev.reprise.run.exec.Programs.Answer;
import dev.reprise.run.plan.Job;
import dev.reprise.run.plan.JobBuilder;
import dev.reprise.run.plan.Sweep;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What busy and strict sites do, which the cluster of {@link SlurmTest} does not. */
class SlurmSiteTest {
  @TempDir Path folder;
  private TestProject project;
  private FakeCluster cluster;
  private SlurmExecutor executor;

  @BeforeEach
  void define() {
    Needs.shell();
    project = new TestProject(folder.resolve("project")).write("other.sh", "").write("own.sh", "");
    cluster = new FakeCluster(project.folder());
    Path library = new TestProject(folder).write("library", "old").path("library");
    project.pipeline(
        """
        stages:
          other: {kind: command, files: [other.sh], run: sh other.sh}
          s: {kind: command, matrix: {g: [1, 2, 3]}, files: [own.sh], run: "cat '%s' > o.txt", outputs: [o.txt]}
        """
            .formatted(library));
  }

  /** What each task wrote. */
  private List<String> run(boolean forced) throws Exception {
    Path home = project.folder();
    Stage stage = Pipeline.load(home, Kinds.of(home), Map.of()).named(List.of("s")).get(0);
    Workspace workspace = Workspace.open(home);
    JobBuilder builder = new JobBuilder(workspace, source -> workspace.ledger().get(source.id()));
    Sources sources =
        stage.task().locate(new Surroundings(List.of(), false, message -> {}, stage.observed()));
    List<Job> jobs = new Sweep(builder.build(stage, sources), builder).cells();
    executor =
        new SlurmExecutor(
            new SlurmSession(cluster, workspace, List.of("reprise"), RunListener.SILENT),
            forced ? List.of(stage) : List.of());
    List<String> written = new ArrayList<>();
    try (Pool pool = new Pool(1)) {
      for (Result result : executor.execute(jobs, pool.workers(message -> {}))) {
        written.add(
            Files.readString(workspace.cache().store().object(result.files().get("o.txt"))));
      }
    }
    return written;
  }

  private void assertEachComputedOnce() throws Exception {
    assertThat(run(false)).containsExactly("old", "old", "old");
    assertThat(cluster.computed).isEqualTo(3);
  }

  private void dieWhileQueued() {
    cluster.secondsInQueue = 600;
    cluster.in(
        30,
        () -> {
          throw new InterruptedException();
        });
    assertThatThrownBy(() -> run(false)).isInstanceOf(InterruptedException.class);
  }

  private void silence(String program, long seconds) {
    long end = cluster.millis() + 1000 * seconds;
    cluster.fault =
        command ->
            Optional.of(FakeCluster.TIME_OUT)
                .filter(unused -> command.get(0).equals(program) && cluster.millis() < end);
  }

  @Test
  void aSubmissionThatTimesOutIsRepeated() throws Exception {
    silence("sbatch", 100);
    assertEachComputedOnce();
  }

  @Test
  void aSubmissionWhoseAnswerIsLostIsFoundAndNotRepeated() throws Exception {
    cluster.variables.put("SBATCH_CLUSTERS", "serial");
    cluster.lostAnswers = 1;
    cluster.secondsInQueue = 300;
    assertEachComputedOnce();
    assertThat(cluster.count("sbatch")).isEqualTo(1);
    assertThat(project.path("derived/.cache/slurm")).isEmptyDirectory();
  }

  @Test
  void silenceIsNeverReadAsTheEnd() throws Exception {
    dieWhileQueued();
    silence("squeue", 400);
    assertEachComputedOnce();
    assertThat(cluster.count("sbatch")).isEqualTo(1);
  }

  @Test
  void inheritedTasksThatTurnOutCancelledAreSubmittedAgain() throws Exception {
    dieWhileQueued();
    cluster.endAll("CANCELLED");
    silence("squeue", 20);
    assertEachComputedOnce();
  }

  @Test
  void aControllerThatStaysSilentIsGivenUpOnAndNothingIsCancelled() {
    cluster.secondsInQueue = 100_000;
    silence("squeue", 100_000);
    assertThatThrownBy(() -> run(false)).hasMessageContaining("stopped answering");
    assertThat(cluster.count("scancel")).isZero();
  }

  @Test
  void filesMayShowAMinuteLate() throws Exception {
    cluster.secondsForFiles = 62;
    assertEachComputedOnce();
  }

  @Test
  void aTaskThatLeavesNothingFailsInTheEnd() {
    cluster.in(1, () -> cluster.endAll("COMPLETED"));
    assertThatThrownBy(() -> run(false)).hasMessageContaining("ended without a result");
  }

  @Test
  void aSweepFitsIntoSmallArrays() throws Exception {
    cluster.largestArray = 2;
    assertEachComputedOnce();
  }

  @Test
  void aSweepPassesThroughASmallQueue() throws Exception {
    cluster.mostQueued = 2;
    cluster.secondsInQueue = 1800;
    assertEachComputedOnce();
    assertThat(cluster.count("sbatch")).isLessThan(45);
  }

  @Test
  void aRefusalThatWaitingCannotCureIsReported() {
    cluster.mostQueued = 0;
    assertThatThrownBy(() -> run(false)).hasMessageContaining("AssocMaxSubmitJobLimit");
    cluster.calls.clear();
    String message =
        "sbatch: error: QOSMaxWallDurationPerJobLimit\nsbatch: error: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";
    cluster.fault = command -> Optional.of(new Answer(false, "", message));
    assertThatThrownBy(() -> run(false)).hasMessageContaining("'resources'", message);
    assertThat(cluster.calls).hasSize(1);
  }

  @Test
  void anHourInTheQueueCostsAboutOneCallAMinute() throws Exception {
    cluster.secondsInQueue = 3600;
    assertEachComputedOnce();
    assertThat(cluster.count("squeue")).isBetween(30L, 70L);
  }

  @Test
  void queuedTasksSurviveEditsToOtherStagesButNotToTheirOwn() throws Exception {
    String yaml = project.read("pipeline.yaml");
    cluster.in(
        1,
        () -> {
          project.pipeline(yaml + "  draft: {kind: comm");
          Files.delete(project.path("other.sh"));
        });
    assertEachComputedOnce();
    project.pipeline(yaml).write("other.sh", "");
    cluster.in(1, () -> project.write("own.sh", "edited"));
    assertThatThrownBy(() -> run(true)).hasMessageContaining("not what was submitted");
  }

  @Test
  void aForcedStageUsesNoEarlierTask() throws Exception {
    dieWhileQueued();
    Files.writeString(folder.resolve("library"), "new");
    assertThat(run(true)).containsExactly("new", "new", "new");
    assertThat(cluster.count("scancel")).isEqualTo(1);
    assertThat(cluster.count("sbatch")).isEqualTo(2);
    assertThat(cluster.computed).isEqualTo(3);
  }

  @Test
  void cancellingReachesTheRightClusterAfterATimeOut() throws Exception {
    cluster.variables.put("SBATCH_CLUSTERS", "serial");
    dieWhileQueued();
    cluster.fault =
        command -> Optional.of(FakeCluster.TIME_OUT).filter(t -> cluster.count("scancel") == 1);
    executor.cancel();
    cluster.sleep(3_600_000);
    assertThat(cluster.computed).isZero();
  }

  @Test
  void aHangupCancelsNothingAndTheUsersFiltersDoNotApply() throws Exception {
    Needs.succeeds("sh", "-c", "! sh -c 'kill -HUP $$'");
    Map.of("sbatch", "echo 7", "squeue", "echo \"0 PENDING$SQUEUE_USERS\" | tee asked")
        .forEach((name, text) -> project.write("bin/" + name, "#!/bin/sh\n" + text));
    project.write("bin/scancel", "#!/bin/sh\ntouch cancelled");
    for (File program : project.path("bin").toFile().listFiles()) {
      program.setExecutable(true);
    }
    ProcessBuilder builder =
        new ProcessBuilder(
            RealProcess.command(project.folder(), List.of(), "run", "s", "--executor", "slurm"));
    builder.environment().put("PATH", project.path("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("SQUEUE_USERS", " of another");
    Process run = builder.directory(project.folder().toFile()).start();
    RealProcess.await("a poll", () -> project.path("asked").toFile().length() > 0);
    new ProcessBuilder("sh", "-c", "kill -HUP " + run.pid()).start().waitFor();
    assertThat(run.waitFor()).isEqualTo(129);
    assertThat(project.read("asked")).isEqualTo("0 PENDING\n");
    assertThat(project.path("cancelled")).doesNotExist();
  }
}
