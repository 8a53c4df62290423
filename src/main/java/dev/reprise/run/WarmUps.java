package dev.reprise.run;

import dev.reprise.pipeline.Stage;
import dev.reprise.run.exec.Pool;
import dev.reprise.stage.kind.Task;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lets idle threads load what a run's stages will need, once one of them has work to do. */
final class WarmUps {
  private final List<Stage> stages;
  private final Pool pool;
  private final AtomicBoolean started = new AtomicBoolean();

  WarmUps(List<Stage> stages, Pool pool) {
    this.stages = stages;
    this.pool = pool;
  }

  void startOnce() {
    if (started.getAndSet(true)) {
      return;
    }
    Set<Class<?>> warmed = new HashSet<>();
    for (Stage stage : stages) {
      if (warmed.add(stage.task().getClass())) {
        pool.submit(Pool.WHEN_IDLE, () -> warm(stage.task()));
      }
    }
  }

  private static void warm(Task task) {
    try {
      task.warmUp();
    } catch (IOException | RuntimeException | LinkageError e) {
      // The stage meets the same failure if it runs, and reports it.
    }
  }
}
