package dev.reprise.run.slurm;

import dev.reprise.cache.Result;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.Executor;
import dev.reprise.run.plan.Job;
import dev.reprise.run.plan.TaskFailure;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.Workers;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Computes jobs as Slurm job arrays, over a folder that the nodes share. */
public final class SlurmExecutor implements Executor {
  private final SlurmSession session;
  private final Set<String> forced;

  /** {@code reprise} is the command that starts Reprise on a node. */
  public SlurmExecutor(
      Workspace workspace, List<String> reprise, List<Stage> forced, RunListener listener) {
    this(new SlurmSession(new Cluster.OnPath(), workspace, reprise, listener), forced);
    Hangup.watch();
  }

  SlurmExecutor(SlurmSession session, List<Stage> forced) {
    this.session = session;
    this.forced = forced.stream().map(Stage::id).collect(Collectors.toSet());
  }

  /** Other stages cost less than a place in the queue. */
  public static boolean takes(Stage stage) {
    return stage.resources().isPresent()
        || ((stage.isSweep() || stage.calibrate().isPresent())
            && List.of("model", "command").contains(stage.kind()));
  }

  @Override
  public List<Result> execute(List<Job> jobs, Workers workers)
      throws IOException, InterruptedException {
    SlurmRound round = new SlurmRound(session, jobs);
    round.run(forced.contains(jobs.get(0).stage().id()), workers);
    Map<String, String> failures = new LinkedHashMap<>();
    jobs.stream()
        .map(Job::key)
        .filter(round.failures::containsKey)
        .forEach(key -> failures.put(key, Objects.requireNonNull(round.failures.get(key))));
    if (!failures.isEmpty()) {
      throw new TaskFailure(failures);
    }
    return jobs.stream().map(job -> Objects.requireNonNull(round.results.get(job.key()))).toList();
  }

  /** Cancels the run's jobs, unless it ends only because its terminal has gone. */
  public void cancel() throws IOException, InterruptedException {
    if (!Hangup.happened()) {
      session.cancel();
    }
  }
}
