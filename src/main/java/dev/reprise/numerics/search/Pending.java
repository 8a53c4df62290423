package dev.reprise.numerics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Thrown for moments that have not been computed yet. A search depends on nothing but the moments,
 * so its caller computes what was asked for and starts it again from the top. That lets plain
 * sequential methods, a library's among them, share each round of costly solves.
 */
public final class Pending extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Pending() {
    super(null, null, false, false);
  }

  /** Takes every piece of work as far as it can go, so that they all ask in the same round. */
  static <A, B> List<B> together(List<A> items, Function<A, B> work) {
    List<B> results = new ArrayList<>();
    boolean waiting = false;
    for (A item : items) {
      try {
        results.add(work.apply(item));
      } catch (Pending e) {
        waiting = true;
      }
    }
    if (waiting) {
      throw new Pending();
    }
    return results;
  }
}
