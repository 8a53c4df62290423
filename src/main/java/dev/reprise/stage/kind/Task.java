package dev.reprise.stage.kind;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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

  /** The raw files that {@link #locate} looks for, so that they can be listed. */
  default List<RawSearch> rawSearches() {
    return List.of();
  }

  /**
   * Why a result with these output files is worth using but not keeping, if it is so. Then the next
   * run tries again.
   */
  default Optional<String> shortfall(Sources sources, Set<String> files) {
    return Optional.empty();
  }

  /** Writes every declared table, and any files. May also throw {@link NeedsDataException}. */
  void run(Context context) throws IOException, InterruptedException;
}
