package dev.reprise.run;

import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.stage.kind.Task;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lets idle threads load what the stages after a running one will need. */
final class WarmUps {
  private final Pool pool;
  private final Map<Stage, List<Stage>> readers;
  private final Set<Stage> reached = new HashSet<>();
  private final Set<Class<?>> warmed = new HashSet<>();

  WarmUps(List<Stage> stages, Pool pool) {
    this.pool = pool;
    this.readers = Pipeline.readersOf(stages);
  }

  synchronized void from(Stage running) {
    Deque<Stage> next = new ArrayDeque<>(List.of(running));
    while (!next.isEmpty()) {
      Stage stage = next.pop();
      if (reached.add(stage)) {
        next.addAll(readers.getOrDefault(stage, List.of()));
        if (warmed.add(stage.task().getClass())) {
          pool.submit(Pool.WHEN_IDLE, () -> warm(stage.task()));
        }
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
