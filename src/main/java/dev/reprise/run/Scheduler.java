package dev.reprise.run;

import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.exec.Pool;
import dev.reprise.run.plan.Failures;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Starts each stage when its sources are settled, those on the longest path first. */
final class Scheduler {
  /** The work for one stage. An exception ends the whole run. */
  interface Step {
    void take(Stage stage) throws IOException, InterruptedException;
  }

  private final Pool pool;
  private final Predicate<Stage> isRemote;
  private final Step step;
  private final Map<Stage, List<Stage>> readers;
  private final Map<Stage, AtomicInteger> waitingFor = new HashMap<>();
  private final Map<Stage, Double> pathSeconds = new HashMap<>();
  private final AtomicInteger remaining;
  private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

  private Scheduler(
      List<Stage> stages,
      Pool pool,
      Predicate<Stage> isRemote,
      ToDoubleFunction<Stage> seconds,
      Step step) {
    this.pool = pool;
    this.isRemote = isRemote;
    this.step = step;
    this.readers = Pipeline.readersOf(stages);
    this.remaining = new AtomicInteger(stages.size());
    for (int i = stages.size() - 1; i >= 0; i--) {
      Stage stage = stages.get(i);
      waitingFor.put(stage, new AtomicInteger(stage.sources().size()));
      double after = 0;
      for (Stage reader : readers.getOrDefault(stage, List.of())) {
        after = Math.max(after, pathSeconds.getOrDefault(reader, 0.0));
      }
      pathSeconds.put(stage, after + seconds.applyAsDouble(stage));
    }
  }

  /** {@code stages} holds every source of each stage, before it. */
  static void run(
      List<Stage> stages,
      Pool pool,
      Predicate<Stage> isRemote,
      ToDoubleFunction<Stage> seconds,
      Step step)
      throws IOException, InterruptedException {
    if (stages.isEmpty()) {
      return;
    }
    Scheduler scheduler = new Scheduler(stages, pool, isRemote, seconds, step);
    stages.stream().filter(stage -> stage.sources().isEmpty()).forEach(scheduler::start);
    try {
      scheduler.finished.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new StageException(Failures.describe(Objects.requireNonNull(e.getCause())), e);
    }
  }

  private void start(Stage stage) {
    if (isRemote.test(stage)) {
      // It only waits for the cluster, so it does not count against -j.
      Thread waiter = new Thread(() -> take(stage), "reprise-slurm");
      waiter.setDaemon(true);
      waiter.start();
    } else {
      pool.submit(pathSeconds.getOrDefault(stage, 0.0), () -> take(stage));
    }
  }

  private void take(Stage stage) {
    try {
      step.take(stage);
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      finished.completeExceptionally(e);
      return;
    }
    for (Stage reader : readers.getOrDefault(stage, List.of())) {
      if (Objects.requireNonNull(waitingFor.get(reader)).decrementAndGet() == 0) {
        start(reader);
      }
    }
    if (remaining.decrementAndGet() == 0) {
      finished.complete(true);
    }
  }
}
