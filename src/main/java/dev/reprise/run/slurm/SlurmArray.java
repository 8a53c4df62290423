package dev.reprise.run.slurm;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A job array that a run waits for, and what Slurm last said of it. */
final class SlurmArray {
  private static final long FIRST_PAUSE_MILLIS = 1_000;

  final SlurmBatch batch;
  final JobId id;

  /** The tasks that are still awaited. */
  final Set<Integer> open;

  /** Whether an earlier run submitted it. */
  final boolean inherited;

  private final Map<Integer, String> endStates = new HashMap<>();
  private final Map<Integer, Long> endTimes = new HashMap<>();
  private long pause = FIRST_PAUSE_MILLIS;
  private long asked;
  private long answered;

  SlurmArray(SlurmBatch batch, JobId id, Set<Integer> tasks, boolean inherited, long now) {
    this.batch = batch;
    this.id = id;
    this.open = new TreeSet<>(tasks);
    this.inherited = inherited;
    asked = now;
    answered = now;
  }

  /** When to ask squeue next: ever more rarely, and never once all tasks are known to be over. */
  long due() {
    return endStates.keySet().containsAll(open) ? Long.MAX_VALUE : asked + pause;
  }

  /** For when its files show that a task is over. */
  void hurry() {
    pause = FIRST_PAUSE_MILLIS;
  }

  void asked(long now) {
    asked = now;
    pause = SlurmSession.longer(pause);
  }

  void answered(Map<Integer, String> states, long now) {
    answered = now;
    for (int task : open) {
      String state = states.getOrDefault(task, Slurm.FORGOTTEN);
      if (Slurm.hasEnded(state) && endStates.putIfAbsent(task, state) == null) {
        endTimes.put(task, now);
      }
    }
  }

  long silence() {
    return asked - answered;
  }

  /** Empty unless Slurm has said that the task is over. */
  String endState(int task) {
    return endStates.getOrDefault(task, "");
  }

  boolean filesMayYetShow(int task, long now) {
    return now - endTimes.getOrDefault(task, now) < SlurmBatch.FILE_DELAY_MILLIS;
  }
}
