package dev.reprise.run.slurm;

import dev.reprise.cache.Result;
import dev.reprise.files.Disk;
import dev.reprise.files.Globs;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.Executor;
import dev.reprise.run.plan.Job;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Computes jobs as Slurm job arrays, over a folder that the nodes share. */
public final class SlurmExecutor implements Executor {
  /** Slurm's default MaxArraySize. */
  private static final int MOST_TASKS = 1000;

  private static final long FIRST_POLL_MILLIS = 250;
  private static final long LONGEST_POLL_MILLIS = 10_000;
  private static final int MOST_SILENT_POLLS = 30;

  /** A shared file system may show a finished task's files late. */
  private static final int POLLS_FOR_FILES = 4;

  private final Workspace workspace;
  private final List<String> reprise;
  private final RunListener listener;
  private final Set<String> submitted = new HashSet<>();
  private boolean cancelled;

  /** {@code reprise} is the command that starts Reprise on a node. */
  public SlurmExecutor(Workspace workspace, List<String> reprise, RunListener listener) {
    this.workspace = workspace;
    this.reprise = reprise;
    this.listener = listener;
  }

  /** Other stages cost less than a place in the queue. */
  public static boolean takes(Stage stage) {
    return stage.resources().isPresent()
        || (stage.isSweep() && List.of("model", "command").contains(stage.kind()));
  }

  @Override
  public List<Result> execute(List<Job> jobs, Workers workers)
      throws IOException, InterruptedException {
    Round round = new Round(jobs);
    round.takeOverEarlierBatches();
    round.submit(jobs.stream().filter(job -> !round.isCovered(job)).toList());
    for (long pause = FIRST_POLL_MILLIS;
        !round.open.isEmpty();
        pause = Math.min(LONGEST_POLL_MILLIS, pause + pause / 10)) {
      workers.progress(round.results.size() + " of " + jobs.size() + " Slurm tasks done");
      Thread.sleep(pause);
      round.poll();
    }
    for (Job job : jobs) {
      if (round.failures.containsKey(job.key())) {
        throw new StageException(Objects.requireNonNull(round.failures.get(job.key())));
      }
    }
    return jobs.stream().map(job -> Objects.requireNonNull(round.results.get(job.key()))).toList();
  }

  public synchronized void cancel() throws InterruptedException {
    cancelled = true;
    for (String jobId : submitted) {
      Slurm.cancel(jobId);
    }
  }

  private synchronized SlurmBatch submitBatch(List<Job> jobs)
      throws IOException, InterruptedException {
    if (cancelled) {
      throw new CancellationException();
    }
    return follow(SlurmBatch.submit(workspace, jobs, reprise));
  }

  private synchronized SlurmBatch follow(SlurmBatch batch) throws IOException {
    submitted.add(batch.jobId());
    return batch;
  }

  /** The jobs of one stage, from submission to their end. */
  private final class Round {
    final Map<String, Result> results = new HashMap<>();
    final Map<String, String> failures = new HashMap<>();

    /** The tasks that are awaited in each batch. */
    final Map<SlurmBatch, Set<Integer>> open = new LinkedHashMap<>();

    private final String stage;
    private final Map<String, Job> jobs = new HashMap<>();
    private final Set<String> takenOver = new HashSet<>();
    private final Set<String> resubmitted = new HashSet<>();
    private final Map<Path, Integer> pollsSinceEnd = new HashMap<>();
    private int silentPolls;

    Round(List<Job> all) {
      stage = all.get(0).stage().id();
      all.forEach(job -> jobs.put(job.key(), job));
    }

    boolean isCovered(Job job) {
      return takenOver.contains(job.key());
    }

    /**
     * A run that died left its arrays in the queue. Those still wanted are awaited, not repeated.
     */
    void takeOverEarlierBatches() throws IOException, InterruptedException {
      for (Path folder : Globs.find(SlurmBatch.parentIn(workspace.cache()), "*")) {
        SlurmBatch batch =
            SlurmBatch.read(folder)
                .filter(found -> found.stage().equals(stage) && found.wasSubmitted())
                .orElse(null);
        if (batch == null) {
          continue;
        }
        Map<Integer, String> states = Slurm.states(batch.jobId()).orElse(Map.of());
        Set<Integer> wanted = new TreeSet<>();
        for (int task = 0; task < batch.keys().size(); task++) {
          String key = batch.keys().get(task);
          boolean live =
              !Slurm.hasEnded(states.get(task)) && !"COMPLETING".equals(states.get(task));
          if ((live || Files.exists(batch.doneFile(task)))
              && jobs.containsKey(key)
              && takenOver.add(key)) {
            wanted.add(task);
          }
        }
        if (!wanted.isEmpty()) {
          listener.note(
              stage
                  + ": taking over "
                  + wanted.size()
                  + " tasks of Slurm job "
                  + batch.jobId()
                  + ".");
          open.put(follow(batch), wanted);
        } else if (states.values().stream().allMatch(Slurm::hasEnded)) {
          Disk.deleteTree(folder);
        }
      }
    }

    void submit(List<Job> lacking) throws IOException, InterruptedException {
      for (int from = 0; from < lacking.size(); from += MOST_TASKS) {
        List<Job> part = lacking.subList(from, Math.min(lacking.size(), from + MOST_TASKS));
        SlurmBatch batch = submitBatch(part);
        listener.note(
            stage + ": submitted " + part.size() + " tasks as Slurm job " + batch.jobId() + ".");
        open.put(
            batch,
            IntStream.range(0, part.size()).boxed().collect(Collectors.toCollection(TreeSet::new)));
      }
    }

    void poll() throws IOException, InterruptedException {
      List<Job> again = new ArrayList<>();
      for (Map.Entry<SlurmBatch, Set<Integer>> entry : List.copyOf(open.entrySet())) {
        SlurmBatch batch = entry.getKey();
        Optional<Map<Integer, String>> states = Slurm.states(batch.jobId());
        silentPolls = states.isPresent() ? 0 : silentPolls + 1;
        if (silentPolls > MOST_SILENT_POLLS) {
          throw new StageException(
              "squeue has stopped answering. Run again once it does: the jobs will be taken over.");
        }
        for (int task : states.isPresent() ? List.copyOf(entry.getValue()) : List.<Integer>of()) {
          String state = states.orElseThrow().get(task);
          if (Slurm.hasEnded(state) && settle(batch, task, String.valueOf(state), again)) {
            entry.getValue().remove(task);
          }
        }
        if (entry.getValue().isEmpty()) {
          open.remove(batch);
          if (failures.isEmpty()
              && states.orElseThrow().values().stream().allMatch(Slurm::hasEnded)) {
            Disk.deleteTree(batch.folder());
          }
        }
      }
      submit(again);
    }

    /** Returns false if the task's files may yet appear. */
    private boolean settle(SlurmBatch batch, int task, String state, List<Job> again)
        throws IOException {
      Job job = Objects.requireNonNull(jobs.get(batch.keys().get(task)));
      Optional<Result> result =
          Files.exists(batch.doneFile(task))
              ? workspace.cache().store().find(job.key())
              : Optional.empty();
      String name =
          "Slurm task "
              + batch.jobId()
              + "_"
              + task
              + (job.combination().isEmpty() ? "" : " " + Json.write(job.combination()));
      if (result.isPresent()) {
        results.put(job.key(), result.get());
      } else if (Slurm.lostItsNode(state) && resubmitted.add(job.key())) {
        listener.note(stage + ": " + name + " lost its node, and is submitted again.");
        again.add(job);
      } else if (Slurm.explain(state).isPresent()) {
        failures.put(job.key(), name + " " + Slurm.explain(state).get());
      } else if (Files.exists(batch.errorFile(task))) {
        failures.put(job.key(), Files.readString(batch.errorFile(task)));
      } else if (pollsSinceEnd.merge(batch.doneFile(task), 1, Integer::sum) > POLLS_FOR_FILES) {
        failures.put(
            job.key(),
            name
                + " ended without a result. Check that the nodes share this folder, Java and Reprise. Its log is "
                + Globs.relative(workspace.project(), batch.logFile(task))
                + ".");
      } else {
        return false;
      }
      return true;
    }
  }
}
