package dev.reprise.run.state;

/** Follows a run. Its methods are called from several threads. */
public interface RunListener {
  RunListener SILENT = new RunListener() {};

  default void planned(int stages) {}

  default void started(String id) {}

  default void progress(String id, String message) {}

  default void finished(StageReport report) {}

  default void note(String message) {}
}
