package dev.reprise.run.slurm;

import dev.reprise.cli.Kinds;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.exec.Programs.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A controller in this process, on a clock of its own, with the messages of Slurm's manual. Tasks
 * are computed by the real worker.
 */
final class FakeCluster implements Cluster {
  static final Answer TIME_OUT =
      new Answer(false, "", "error: Socket timed out on send/recv operation");

  final List<List<String>> calls = new ArrayList<>();
  final Map<String, String> variables = new HashMap<>();

  /** An answer that a call gets in place of being carried out. */
  Function<List<String>, Optional<Answer>> fault = command -> Optional.empty();

  long secondsInQueue = 5;
  long secondsForFiles;
  int mostQueued = Integer.MAX_VALUE;
  int largestArray = 1001;
  int lostAnswers;
  int computed;

  private final Path project;
  private final List<Task> tasks = new ArrayList<>();
  private final TreeMap<Long, List<Step>> events = new TreeMap<>();
  private long now;
  private int lastId = 100;

  interface Step {
    void take() throws IOException, InterruptedException;
  }

  private static final class Task {
    String id = "";
    Path folder = Path.of("");
    int index;
    String state = "PENDING";
  }

  FakeCluster(Path project) {
    this.project = project;
  }

  void in(long seconds, Step step) {
    events.computeIfAbsent(now + 1000 * seconds, unused -> new ArrayList<>()).add(step);
  }

  long count(String program) {
    return calls.stream().filter(command -> command.get(0).equals(program)).count();
  }

  void endAll(String state) {
    pending().forEach(task -> task.state = state);
  }

  @Override
  public Answer call(List<String> command) {
    calls.add(command);
    Optional<Answer> instead = fault.apply(command);
    if (instead.isPresent()) {
      return instead.get();
    }
    if (command.get(0).equals("sbatch")) {
      return sbatch(command);
    }
    if (!option(command, "--clusters=").equals(variable("SBATCH_CLUSTERS").orElse(""))) {
      return new Answer(false, "", "error: Invalid job id specified");
    }
    StringBuilder out = new StringBuilder();
    for (Task task : tasks) {
      if (command.get(0).equals("scancel")) {
        task.state =
            command.contains(task.id) && pending().contains(task) ? "CANCELLED" : task.state;
      } else if (option(command, "--jobs=").equals(task.id)) {
        out.append(task.index + " " + task.state + "\n");
      } else if (command.contains("--format=%F %Z") && pending().contains(task)) {
        out.append(task.id + " " + task.folder + "\n");
      }
    }
    return new Answer(true, out.toString(), "");
  }

  private Answer sbatch(List<String> command) {
    int size = Integer.parseInt(option(command, "--array=0-")) + 1;
    if (size > largestArray) {
      return new Answer(false, "", "sbatch: error: Invalid job array specification");
    }
    if (size > mostQueued - pending().size()) {
      return new Answer(
          false,
          "",
          "sbatch: error: AssocMaxSubmitJobLimit\nsbatch: error: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)");
    }
    String id = String.valueOf(++lastId);
    for (int index = 0; index < size; index++) {
      Task task = new Task();
      task.id = id;
      task.index = index;
      task.folder = Path.of(option(command, "--chdir="));
      tasks.add(task);
      in(secondsInQueue, () -> compute(task));
    }
    String cluster = variable("SBATCH_CLUSTERS").map(name -> ";" + name).orElse("");
    return lostAnswers-- > 0 ? TIME_OUT : new Answer(true, id + cluster + "\n", "a site's notice");
  }

  private void compute(Task task) throws IOException, InterruptedException {
    if (!task.state.equals("PENDING")) {
      return;
    }
    computed++;
    Optional<String> error =
        SlurmWorker.compute(
            project,
            task.folder,
            task.index,
            (overrides, seen) -> Pipeline.load(project, Kinds.of(project), overrides, seen));
    task.state = error.isEmpty() ? "COMPLETED" : "FAILED";
    if (secondsForFiles > 0) {
      String key = SlurmBatch.read(task.folder).orElseThrow().keys().get(task.index);
      hide(task.folder.resolve(task.index + ".done"), secondsForFiles / 2);
      hide(project.resolve("derived/.cache/results").resolve(key), secondsForFiles);
    }
  }

  private void hide(Path file, long seconds) throws IOException {
    Path hidden = Files.move(file, project.resolve("hidden-" + file.getFileName()));
    in(seconds, () -> Files.move(hidden, file));
  }

  private List<Task> pending() {
    return tasks.stream().filter(task -> task.state.equals("PENDING")).toList();
  }

  private static String option(List<String> command, String start) {
    return command.stream()
        .filter(word -> word.startsWith(start))
        .map(word -> word.substring(start.length()))
        .findFirst()
        .orElse("");
  }

  @Override
  public Optional<String> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  @Override
  public long millis() {
    return now;
  }

  @Override
  public void sleep(long millis) throws InterruptedException {
    now += millis;
    if (now > 48 * 3_600_000L) {
      throw new AssertionError("the run waits for ever");
    }
    try {
      while (!events.isEmpty() && events.firstKey() <= now) {
        for (Step step : events.pollFirstEntry().getValue()) {
          step.take();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
