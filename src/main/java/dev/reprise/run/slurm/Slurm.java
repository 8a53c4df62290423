package dev.reprise.run.slurm;

import dev.reprise.pipeline.Resources;
import dev.reprise.run.exec.Programs;
import dev.reprise.stage.StageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The three Slurm commands that Reprise uses. */
final class Slurm {
  private static final Set<String> ENDED =
      Set.of(
          "COMPLETED",
          "FAILED",
          "TIMEOUT",
          "CANCELLED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "BOOT_FAIL",
          "DEADLINE");

  private Slurm() {}

  /**
   * Submits {@code script} as an array of tasks that start in {@code folder}, and returns its id.
   */
  static String submit(String name, Path folder, Path script, int tasks, Resources resources)
      throws InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--no-requeue",
                "--export=ALL",
                "--job-name=" + name,
                "--chdir=" + folder,
                "--output=%a.log",
                "--array=0-" + (tasks - 1),
                "--cpus-per-task=" + resources.cpus()));
    resources.memory().ifPresent(memory -> command.add("--mem=" + memory));
    resources.time().ifPresent(time -> command.add("--time=" + time));
    resources.partition().ifPresent(partition -> command.add("--partition=" + partition));
    command.add(script.toString());
    Programs.Answer answer = Programs.call(command, Map.of());
    Matcher id = Pattern.compile("(?m)^([0-9]+)(;.*)?$").matcher(answer.output());
    if (!answer.succeeded() || !id.find()) {
      throw new StageException(
          "sbatch refused the job. Check the stage's 'resources'.\n" + answer.output().strip());
    }
    return id.group(1);
  }

  /** The state of each task that Slurm still remembers, or empty if Slurm does not answer. */
  static Optional<Map<Integer, String>> states(String jobId) throws InterruptedException {
    Programs.Answer answer =
        Programs.call(
            List.of(
                "squeue",
                "--noheader",
                "--array",
                "--states=all",
                "--format=%K %T",
                "--jobs=" + jobId),
            Map.of());
    if (!answer.succeeded() && !answer.output().contains("Invalid job id")) {
      return Optional.empty();
    }
    Map<Integer, String> states = new HashMap<>();
    Matcher line = Pattern.compile("(?m)^([0-9]+) (\\w+)").matcher(answer.output());
    while (line.find()) {
      states.put(Integer.valueOf(line.group(1)), line.group(2));
    }
    return Optional.of(states);
  }

  static void cancel(String jobId) throws InterruptedException {
    Programs.call(List.of("scancel", jobId), Map.of());
  }

  /** A task that Slurm has forgotten has ended too. */
  static boolean hasEnded(@Nullable String state) {
    return state == null || ENDED.contains(state);
  }

  /** Whether the task was ended by the cluster, and would likely succeed elsewhere. */
  static boolean lostItsNode(String state) {
    return Set.of("NODE_FAIL", "BOOT_FAIL", "PREEMPTED").contains(state);
  }

  /** Why Slurm ended a task, unless the task ended by itself. */
  static Optional<String> explain(String state) {
    return Optional.ofNullable(
        switch (state) {
          case "TIMEOUT", "DEADLINE" ->
              "ran out of time. Raise 'time' under the stage's resources.";
          case "OUT_OF_MEMORY" -> "ran out of memory. Raise 'memory' under the stage's resources.";
          case "CANCELLED" -> "was cancelled. Run again to resubmit it.";
          default ->
              lostItsNode(state)
                  ? "lost its node (" + state + ") twice. Run again to resubmit it."
                  : null;
        });
  }
}
