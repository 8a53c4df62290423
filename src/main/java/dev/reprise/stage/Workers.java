package dev.reprise.stage;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the runner lends to a running stage: spare threads, and a line of progress. */
public interface Workers {
  /** Does everything on the calling thread and shows nothing. */
  Workers SERIAL =
      new Workers() {
        @Override
        public <T> List<T> parallel(int count, IntFunction<T> work) {
          return IntStream.range(0, count).mapToObj(work).toList();
        }

        @Override
        public void progress(String message) {}
      };

  /**
   * Computes {@code work} for 0 to {@code count - 1} on whichever threads are free, and returns the
   * results in that order. Seed randomness from the index, so that they do not depend on threads.
   */
  <T> List<T> parallel(int count, IntFunction<T> work);

  /** Says what the stage is doing now. Cheap enough to call in every iteration of an outer loop. */
  void progress(String message);
}
