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
import java.util.stream.Stream;

/** The three Slurm commands that Reprise uses, and what their answers mean. */
final class Slurm {
  /** The state of a task that Slurm no longer lists. It has ended, some minutes ago. */
  static final String FORGOTTEN = "FORGOTTEN";

  private static final Set<String> LOST_NODE = Set.of("NODE_FAIL", "BOOT_FAIL", "PREEMPTED");
  private static final Set<String> ENDED =
      Set.of("COMPLETED", "FAILED", "TIMEOUT", "CANCELLED", "OUT_OF_MEMORY", "DEADLINE", FORGOTTEN);
  private static final int ATTEMPTS_TO_CANCEL = 3;

  /** Why sbatch gave no job, in the order in which its message is tested. */
  enum Obstacle {
    /** The job may have been queued all the same. */
    NO_ANSWER(
        "timed out|unable to contact|connection|zero bytes|temporarily|standby mode"
            + "|communication|message receive|can't be reached|problem talking|^\\s*$"),
    QUEUE_FULL("(Max|Grp)Submit"),
    /** The second message, without a reason beside it, may stand for any limit. */
    TOO_LARGE("Invalid job array|job array size|^(?s)(?!.*(QOS|Assoc)(Max|Grp|Min)).*submit limit"),
    REFUSED("");

    private final String message;

    Obstacle(String message) {
      this.message = message;
    }
  }

  /** What came of an sbatch call: a job, or else the reason for none. */
  record Submission(Optional<JobId> id, String message) {
    Obstacle obstacle() {
      return Stream.of(Obstacle.values())
          .filter(o -> Pattern.compile(o.message, Pattern.CASE_INSENSITIVE).matcher(message).find())
          .findFirst()
          .orElseThrow();
    }
  }

  private final Cluster cluster;

  Slurm(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Submits {@code script} as an array of tasks that start in {@code folder}. */
  Submission submit(String name, Path folder, Path script, int tasks, Resources resources)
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
    Programs.Answer answer = cluster.call(command);
    Matcher id = Pattern.compile("(?m)^[0-9]+(;.*)?$").matcher(answer.output());
    return new Submission(
        answer.succeeded() && id.find() ? Optional.of(JobId.parse(id.group())) : Optional.empty(),
        (answer.errors() + answer.output()).strip());
  }

  /** The state of each task that Slurm still lists, or empty if Slurm does not answer. */
  Optional<Map<Integer, String>> states(JobId id) throws InterruptedException {
    Programs.Answer answer =
        squeue(id, "--array", "--states=all", "--format=%K %T", "--jobs=" + id.number());
    if (!answer.succeeded() && !answer.errors().contains("Invalid job id")) {
      return Optional.empty();
    }
    Map<Integer, String> states = new HashMap<>();
    Matcher line = Pattern.compile("(?m)^([0-9]+) (\\w+)").matcher(answer.output());
    while (line.find()) {
      states.put(Integer.valueOf(line.group(1)), line.group(2));
    }
    // When it asks another cluster, squeue may report a failure and still exit with 0.
    boolean inDoubt =
        states.isEmpty()
            && answer.errors().contains("error")
            && !answer.errors().contains("Invalid job id");
    return inDoubt ? Optional.empty() : Optional.of(states);
  }

  /**
   * The user's unfinished jobs by the folder that they start in, or empty if Slurm does not answer.
   */
  Optional<Map<String, JobId>> ownJobs() throws InterruptedException {
    Map<String, JobId> jobs = new HashMap<>();
    String clusters =
        cluster.variable("SBATCH_CLUSTERS").or(() -> cluster.variable("SLURM_CLUSTERS")).orElse("");
    for (String name : clusters.split(",", -1)) {
      String user = "--user=" + System.getProperty("user.name");
      Programs.Answer answer = squeue(new JobId("", name), "--all", user, "--format=%F %Z");
      if (!answer.succeeded()) {
        return Optional.empty();
      }
      Matcher line = Pattern.compile("(?m)^([0-9]+) (.*)$").matcher(answer.output());
      while (line.find()) {
        jobs.put(line.group(2), new JobId(line.group(1), name));
      }
    }
    return Optional.of(jobs);
  }

  private Programs.Answer squeue(JobId on, String... options) throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("squeue", "--noheader"));
    command.addAll(on.options());
    command.addAll(List.of(options));
    return cluster.call(command);
  }

  /** Returns false if Slurm does not answer. */
  boolean cancel(JobId id) throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("scancel"));
    command.addAll(id.options());
    command.add(id.number());
    for (int attempt = 0; attempt < ATTEMPTS_TO_CANCEL; attempt++) {
      Programs.Answer answer = cluster.call(command);
      if (answer.succeeded() || answer.errors().matches("(?s).*(Invalid job id|already).*")) {
        return true;
      }
    }
    return false;
  }

  static StageException refusal(Submission submission) {
    return new StageException(
        "sbatch refused the job. Check the stage's 'resources'.\n" + submission.message());
  }

  static boolean hasEnded(String state) {
    return ENDED.contains(state) || LOST_NODE.contains(state);
  }

  /** Whether the task was ended by the cluster, and would likely succeed elsewhere. */
  static boolean lostItsNode(String state) {
    return LOST_NODE.contains(state);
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
