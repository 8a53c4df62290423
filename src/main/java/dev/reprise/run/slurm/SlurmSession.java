package dev.reprise.run.slurm;

import dev.reprise.pipeline.Resources;
import dev.reprise.run.plan.Job;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** One run's dealings with the controller, which all its stages share. */
final class SlurmSession {
  /** How long the controller may stay silent before a stage gives up. */
  static final long PATIENCE_MILLIS = 15 * 60_000;

  /** The least time between two polls, however many arrays there are. */
  static final long POLL_GAP_MILLIS = 3_000;

  static final long LONGEST_PAUSE_MILLIS = 60_000;

  final Cluster cluster;
  final Slurm slurm;
  final Workspace workspace;
  final RunListener listener;

  private final List<String> reprise;
  private final Set<SlurmBatch> followed = ConcurrentHashMap.newKeySet();
  private final AtomicLong nextPoll = new AtomicLong(Long.MIN_VALUE);
  private volatile boolean cancelled;

  SlurmSession(Cluster cluster, Workspace workspace, List<String> reprise, RunListener listener) {
    this.cluster = cluster;
    this.slurm = new Slurm(cluster);
    this.workspace = workspace;
    this.reprise = reprise;
    this.listener = listener;
  }

  /** Takes the run's next turn to poll, if that has come. */
  boolean mayPoll() {
    long now = cluster.millis();
    long next = nextPoll.get();
    return now >= next && nextPoll.compareAndSet(next, now + POLL_GAP_MILLIS);
  }

  SlurmBatch prepare(List<Job> jobs) throws IOException {
    return SlurmBatch.write(workspace, jobs, reprise);
  }

  /** Asks until the controller accepts or refuses. The folder of a refused batch is removed. */
  Slurm.Submission submit(SlurmBatch batch, Resources resources)
      throws IOException, InterruptedException {
    long start = cluster.millis();
    follow(batch);
    Slurm.Submission answer = submitOnce(batch, resources);
    for (long pause = 1_000; isUnanswered(answer); pause = longer(pause)) {
      if (cluster.millis() - start > PATIENCE_MILLIS) {
        throw new StageException(
            "Slurm's controller does not answer. Run again once it does.\n" + answer.message());
      }
      listener.progress(batch.stage(), "Slurm's controller does not answer; trying again");
      cluster.sleep(pause);
      // The request may have arrived although its answer did not.
      Optional<Map<String, JobId>> queued = slurm.ownJobs();
      if (queued.isPresent()) {
        JobId id = queued.get().get(batch.folder().toString());
        answer =
            id == null ? submitOnce(batch, resources) : new Slurm.Submission(Optional.of(id), "");
      }
    }
    if (answer.id().isPresent()) {
      batch.saveId(answer.id().get(), workspace.cache().disk());
    } else {
      release(batch);
      batch.delete();
    }
    return answer;
  }

  private static boolean isUnanswered(Slurm.Submission answer) {
    return answer.id().isEmpty() && answer.obstacle() == Slurm.Obstacle.NO_ANSWER;
  }

  private synchronized Slurm.Submission submitOnce(SlurmBatch batch, Resources resources)
      throws InterruptedException {
    if (cancelled) {
      throw new CancellationException();
    }
    return slurm.submit(
        batch.stage(), batch.folder(), batch.script(), batch.keys().size(), resources);
  }

  /** The batch's job, also if the run that submitted it never heard its number. */
  Optional<JobId> idOf(SlurmBatch batch) throws IOException, InterruptedException {
    Optional<JobId> known = batch.id();
    return known.isPresent()
        ? known
        : slurm.ownJobs().map(jobs -> jobs.get(batch.folder().toString()));
  }

  void follow(SlurmBatch batch) {
    followed.add(batch);
  }

  boolean followsAny() {
    return !followed.isEmpty();
  }

  void release(SlurmBatch batch) {
    followed.remove(batch);
  }

  /** Cancels the arrays that the run follows, and lets no more be submitted. */
  synchronized void cancel() throws IOException, InterruptedException {
    cancelled = true;
    for (SlurmBatch batch : new HashSet<>(followed)) {
      cancel(batch);
    }
  }

  void cancel(SlurmBatch batch) throws IOException, InterruptedException {
    Optional<JobId> id = idOf(batch);
    if (id.isPresent() && !slurm.cancel(id.get())) {
      listener.note(
          "Slurm did not answer, so job " + id.get() + " may go on. End it with scancel.");
    }
  }

  static long longer(long pause) {
    return Math.min(LONGEST_PAUSE_MILLIS, 2 * pause);
  }
}
