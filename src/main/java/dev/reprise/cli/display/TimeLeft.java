package dev.reprise.cli.display;

import dev.reprise.run.state.RunListener.Planned;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Estimates how long a run will still take, from each stage's expected time, scaled by how the
 * finished stages of this run compared with theirs. All times are in seconds.
 */
final class TimeLeft {
  /** Keeps the first few quick stages from setting the scale. */
  private static final double PRIOR_SECONDS = 5;

  /** A stage that is overdue is taken to need this share of its time so far again. */
  private static final double OVERDUE = 0.3;

  private final Map<String, Planned> pending = new LinkedHashMap<>();
  private final Map<String, Double> startedAt = new HashMap<>();
  private final int jobs;
  private double expected = PRIOR_SECONDS;
  private double taken = PRIOR_SECONDS;
  private int reused;

  /** {@code stages} holds each stage after its sources. */
  TimeLeft(List<Planned> stages, int jobs) {
    stages.forEach(stage -> pending.put(stage.id(), stage));
    this.jobs = jobs;
  }

  void started(String id, double now) {
    startedAt.putIfAbsent(id, now);
  }

  void finished(StageReport report, double now) {
    Planned stage = pending.remove(report.id());
    Double start = startedAt.get(report.id());
    if (stage != null && start != null) {
      expected += stage.seconds();
      taken += now - start;
    } else if (report.outcome() == StageOutcome.CURRENT
        || report.outcome() == StageOutcome.RESTORED) {
      reused++;
    }
  }

  /** The longer of the longest chain of stages, and all the work shared among the threads. */
  double at(double now) {
    // What lies downstream of a stage that ran will run. The rest runs as often as others have.
    double chance = (startedAt.size() + 1.0) / (startedAt.size() + reused + 1);
    Set<String> touched = new HashSet<>(startedAt.keySet());
    Map<String, Double> chains = new HashMap<>();
    double work = 0;
    double longest = 0;
    for (Planned stage : pending.values()) {
      double seconds = stage.seconds() * taken / expected;
      Double start = startedAt.get(stage.id());
      if (start != null) {
        seconds = Math.max(seconds - (now - start), OVERDUE * (now - start));
      } else if (stage.sources().stream().anyMatch(touched::contains)) {
        touched.add(stage.id());
      } else {
        seconds *= chance;
      }
      double before =
          stage.sources().stream().mapToDouble(id -> chains.getOrDefault(id, 0.0)).max().orElse(0);
      chains.put(stage.id(), before + seconds);
      work += seconds;
      longest = Math.max(longest, before + seconds);
    }
    return Math.max(longest, work / jobs);
  }

  /** Rounded up, and no finer than the estimate deserves. */
  static String words(double seconds) {
    if (seconds <= 5) {
      return "a few seconds";
    }
    if (seconds <= 90) {
      return "about " + (long) Math.ceil(seconds / 10) * 10 + " s";
    }
    return seconds <= 7200
        ? "about " + (long) Math.ceil(seconds / 60) + " min"
        : "about " + Math.round(seconds / 3600) + " h";
  }
}
