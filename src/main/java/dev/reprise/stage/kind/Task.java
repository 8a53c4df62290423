package dev.reprise.stage.kind;

import java.io.IOException;

/** A checked stage, ready to run any number of times, also at once. */
public interface Task {
  /**
   * Finds what the stage depends on outside the project's own files. Called before the key is made,
   * on every run and by {@code status}.
   *
   * @throws NeedsDataException if a raw file is absent
   */
  default Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
    return Sources.NONE;
  }

  /** Writes every declared table, and any files. May also throw {@link NeedsDataException}. */
  void run(Context context) throws IOException, InterruptedException;
}
