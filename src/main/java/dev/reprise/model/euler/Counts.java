package dev.reprise.model.euler;

import dev.reprise.stage.Params;

/** Whole-number parameters, with limits that keep a slip of the finger from exhausting memory. */
final class Counts {
  private Counts() {}

  static int between(Params params, String name, int low, int high) {
    int value = params.integer(name);
    params.require(name, value >= low && value <= high, "from " + low + " to " + high);
    return value;
  }
}
