package dev.reprise.run.slurm;

import dev.reprise.pipeline.Resources;
import dev.reprise.run.plan.Job;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A stage's jobs that are not in the queue yet. A site's limits on arrays and on queued jobs are
 * found by halving what it refuses, and more is submitted as tasks end.
 */
final class SlurmBacklog {
  /** Slurm's default MaxArraySize allows this many. */
  private static final int MOST_TASKS = 1000;

  /** A task that has just ended may count against the limit for some seconds. */
  private static final int REFUSALS_OF_AN_EMPTY_QUEUE = 4;

  private final SlurmSession session;
  private final List<Job> waiting = new ArrayList<>();
  private int largestArray = MOST_TASKS;
  private int room = MOST_TASKS;
  private long pause = SlurmSession.POLL_GAP_MILLIS;
  private long nextAttempt = Long.MIN_VALUE;
  private int vainRefusals;
  private boolean toldOfLimit;

  SlurmBacklog(SlurmSession session) {
    this.session = session;
  }

  void add(Job job) {
    waiting.add(job);
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  void taskEnded() {
    room++;
  }

  /** Submits what there may be room for. */
  void submit(Consumer<SlurmArray> submitted) throws IOException, InterruptedException {
    if (session.cluster.millis() < nextAttempt) {
      return;
    }
    // Other jobs of the user's end too, so there may be room that no task of ours has made.
    room = Math.max(room, 1);
    while (!waiting.isEmpty() && room > 0) {
      List<Job> part = waiting.subList(0, Math.min(waiting.size(), Math.min(room, largestArray)));
      SlurmBatch batch = session.prepare(part);
      Slurm.Submission answer =
          session.submit(batch, part.get(0).stage().resources().orElse(Resources.DEFAULT));
      if (answer.id().isEmpty()) {
        refused(batch, answer);
        continue;
      }
      JobId id = answer.id().get();
      session.listener.note(
          batch.stage() + ": submitted " + part.size() + " tasks as Slurm job " + id + ".");
      Set<Integer> tasks = IntStream.range(0, part.size()).boxed().collect(Collectors.toSet());
      submitted.accept(new SlurmArray(batch, id, tasks, false, session.cluster.millis()));
      part.clear();
      vainRefusals = 0;
      pause = SlurmSession.POLL_GAP_MILLIS;
    }
  }

  private void refused(SlurmBatch batch, Slurm.Submission answer) throws InterruptedException {
    int size = batch.keys().size();
    Slurm.Obstacle obstacle = answer.obstacle();
    if (obstacle == Slurm.Obstacle.TOO_LARGE && size > 1) {
      largestArray = size / 2;
    } else if (obstacle == Slurm.Obstacle.QUEUE_FULL) {
      room = size / 2;
      if (room == 0) {
        waitForRoom(batch.stage(), answer);
      }
    } else {
      throw Slurm.refusal(answer);
    }
  }

  private void waitForRoom(String stage, Slurm.Submission answer) throws InterruptedException {
    boolean nothingToWaitFor =
        !session.followsAny() && session.slurm.ownJobs().filter(jobs -> jobs.isEmpty()).isPresent();
    if (nothingToWaitFor && ++vainRefusals == REFUSALS_OF_AN_EMPTY_QUEUE) {
      throw new StageException(
          "Slurm lets you queue no job, though you have none there. Check your account's limits.\n"
              + answer.message());
    }
    if (!toldOfLimit) {
      toldOfLimit = true;
      session.listener.note(
          stage + ": you may queue no more jobs, so the rest is submitted as tasks end.");
    }
    nextAttempt = session.cluster.millis() + pause;
    pause = SlurmSession.longer(pause);
  }
}
