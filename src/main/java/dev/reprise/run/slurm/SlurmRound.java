package dev.reprise.run.slurm;

import dev.reprise.cache.Result;
import dev.reprise.files.Globs;
import dev.reprise.run.plan.Job;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The jobs of one stage, from submission to their end. Success is read from the shared folder, so
 * the controller is asked rarely, and only to learn of tasks that ended without a result.
 */
final class SlurmRound {
  private static final long FIRST_LOOK_MILLIS = 250;
  private static final long LONGEST_LOOK_MILLIS = 5_000;
  private static final int LOG_CHARACTERS_SHOWN = 1_000;

  /** By key. */
  final Map<String, Result> results = new HashMap<>();

  /** Why a job has no result, by key. */
  final Map<String, String> failures = new HashMap<>();

  private final SlurmSession session;
  private final SlurmBacklog backlog;
  private final String stage;
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private final List<SlurmArray> arrays = new ArrayList<>();
  private final Set<String> resubmitted = new HashSet<>();

  SlurmRound(SlurmSession session, List<Job> all) {
    this.session = session;
    backlog = new SlurmBacklog(session);
    stage = all.get(0).stage().id();
    all.forEach(job -> jobs.put(job.key(), job));
  }

  /** A forced round uses nothing that an earlier run submitted. */
  void run(boolean forced, Workers workers) throws IOException, InterruptedException {
    Set<String> covered = new HashSet<>();
    for (Path folder : Globs.find(SlurmBatch.parentIn(session.workspace.cache()), "*")) {
      Optional<SlurmBatch> earlier = SlurmBatch.read(folder).filter(b -> b.stage().equals(stage));
      if (earlier.isPresent()) {
        takeOver(earlier.get(), forced, covered);
      }
    }
    jobs.values().stream().filter(job -> !covered.contains(job.key())).forEach(backlog::add);
    backlog.submit(arrays::add);
    for (long pause = FIRST_LOOK_MILLIS;
        !arrays.isEmpty() || !backlog.isEmpty();
        pause = Math.min(LONGEST_LOOK_MILLIS, pause + pause / 20)) {
      workers.progress(results.size() + " of " + jobs.size() + " Slurm tasks done");
      session.cluster.sleep(pause);
      poll();
      for (SlurmArray array : List.copyOf(arrays)) {
        collect(array);
      }
      backlog.submit(arrays::add);
    }
  }

  /** A run that died left its arrays in the queue. Tasks still wanted are awaited, not repeated. */
  private void takeOver(SlurmBatch batch, boolean forced, Set<String> covered)
      throws IOException, InterruptedException {
    Set<Path> files = batch.files();
    Set<Integer> unfinished = new HashSet<>();
    for (int task = 0; task < batch.keys().size(); task++) {
      if (!files.contains(batch.doneFile(task)) && !files.contains(batch.errorFile(task))) {
        unfinished.add(task);
      }
    }
    Optional<JobId> id = unfinished.isEmpty() ? Optional.empty() : session.idOf(batch);
    if (id.isPresent() && forced) {
      // They would store results of the time before, under the keys that are being computed anew.
      session.cancel(batch);
    }
    if (id.isEmpty() || forced) {
      batch.delete();
      return;
    }
    Optional<Map<Integer, String>> states = session.slurm.states(id.get());
    // Without an answer they may all be alive. Those that turn out not to be are then resubmitted.
    states.ifPresent(
        known ->
            unfinished.removeIf(task -> Slurm.hasEnded(known.getOrDefault(task, Slurm.FORGOTTEN))));
    if (unfinished.isEmpty()) {
      batch.delete();
      return;
    }
    unfinished.removeIf(
        task -> !jobs.containsKey(batch.keys().get(task)) || !covered.add(batch.keys().get(task)));
    if (!unfinished.isEmpty()) {
      session.listener.note(
          stage + ": taking over " + unfinished.size() + " tasks of Slurm job " + id.get() + ".");
      batch.saveId(id.get(), session.workspace.cache().disk());
      session.follow(batch);
      arrays.add(new SlurmArray(batch, id.get(), unfinished, true, session.cluster.millis()));
    }
  }

  private void poll() throws InterruptedException {
    Optional<SlurmArray> next = arrays.stream().min(Comparator.comparingLong(SlurmArray::due));
    if (next.isEmpty() || next.get().due() > session.cluster.millis() || !session.mayPoll()) {
      return;
    }
    SlurmArray array = next.get();
    Optional<Map<Integer, String>> states = session.slurm.states(array.id);
    array.asked(session.cluster.millis());
    if (states.isPresent()) {
      array.answered(states.get(), session.cluster.millis());
    } else if (array.silence() > SlurmSession.PATIENCE_MILLIS) {
      throw new StageException(
          "squeue has stopped answering. Run again once it does: the jobs will be taken over.");
    }
  }

  private void collect(SlurmArray array) throws IOException {
    Set<Path> files = array.batch.files();
    for (int task : List.copyOf(array.open)) {
      if (settle(array, task, files)) {
        array.open.remove(task);
        backlog.taskEnded();
      }
    }
    if (array.open.isEmpty()) {
      arrays.remove(array);
      session.release(array.batch);
      // Otherwise it holds the logs of failed tasks, or tasks that others may want are running.
      if (array.batch.keys().stream().allMatch(results::containsKey)) {
        array.batch.delete();
      }
    } else if (array.open.stream().allMatch(task -> files.contains(array.batch.errorFile(task)))) {
      array.hurry();
    }
  }

  /** Returns false if the task is not over, or its files may yet appear. */
  private boolean settle(SlurmArray array, int task, Set<Path> files) throws IOException {
    Job job = Objects.requireNonNull(jobs.get(array.batch.keys().get(task)));
    Optional<Result> result =
        files.contains(array.batch.doneFile(task))
            ? session.workspace.cache().store().findOwn(job.key())
            : Optional.empty();
    if (result.isPresent()) {
      results.put(job.key(), result.get());
      return true;
    }
    // An error in the folder is not enough: Slurm knows whether a limit or a user caused it.
    String state = array.endState(task);
    if (state.isEmpty()) {
      return false;
    }
    String name =
        "Slurm task "
            + array.id
            + "_"
            + task
            + (job.combination().isEmpty() ? "" : " " + Json.write(job.combination()));
    if (array.inherited && !state.equals("COMPLETED")) {
      backlog.add(job);
    } else if (Slurm.lostItsNode(state) && resubmitted.add(job.key())) {
      session.listener.note(stage + ": " + name + " lost its node, and is submitted again.");
      backlog.add(job);
    } else {
      Optional<String> failure = failure(array, task, name);
      failure.ifPresent(message -> failures.put(job.key(), message));
      return failure.isPresent();
    }
    return true;
  }

  private Optional<String> failure(SlurmArray array, int task, String name) throws IOException {
    String state = array.endState(task);
    if (Slurm.explain(state).isPresent()) {
      return Optional.of(name + " " + Slurm.explain(state).get());
    }
    if (Files.exists(array.batch.errorFile(task))) {
      return Optional.of(Files.readString(array.batch.errorFile(task)));
    }
    Path file = array.batch.logFile(task);
    String log =
        Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    boolean explained = state.equals("FAILED") && !log.isBlank();
    if (!explained && array.filesMayYetShow(task, session.cluster.millis())) {
      return Optional.empty();
    }
    return Optional.of(
        name
            + " ended without a result. Check that the nodes share this folder, Java and Reprise. Its log is "
            + Globs.relative(session.workspace.project(), file)
            + (log.isBlank() ? "." : ", and ends:\n")
            + log.substring(Math.max(0, log.length() - LOG_CHARACTERS_SHOWN)).strip());
  }
}
