package dev.reprise.run.state;

import dev.reprise.pipeline.Stage;
import java.util.List;

/** Follows a run. Its methods are called from several threads. */
public interface RunListener {
  RunListener SILENT = new RunListener() {};

  /**
   * A stage that the run will deal with.
   *
   * @param seconds what it took when it last ran, or else a guess
   */
  record Planned(String id, String study, List<String> sources, double seconds) {
    public static Planned of(Stage stage, double seconds) {
      List<String> sources = stage.sources().stream().map(Stage::id).toList();
      return new Planned(stage.id(), stage.study(), sources, seconds);
    }
  }

  /** Each stage comes after its sources, and {@code jobs} of them may run at once. */
  default void planned(List<Planned> stages, int jobs) {}

  default void started(String id) {}

  default void progress(String id, String message) {}

  default void finished(StageReport report) {}

  default void note(String message) {}

  /** A signal, such as Ctrl-C, has ended the run. */
  default void interrupted() {}
}
