package dev.reprise.model;

import dev.reprise.stage.Params;
import java.util.function.DoublePredicate;

/** Reads a parameter, and fails the stage in the same words everywhere if it is out of range. */
public final class Checked {
  private Checked() {}

  public static double positive(Params params, String name) {
    return read(params, name, x -> x > 0 && Double.isFinite(x), "positive and finite");
  }

  public static double notNegative(Params params, String name) {
    return read(params, name, x -> x >= 0 && Double.isFinite(x), "at least 0 and finite");
  }

  /** Above 0 and at most 1. */
  public static double upToOne(Params params, String name) {
    return read(params, name, x -> x > 0 && x <= 1, "above 0 and at most 1");
  }

  /** At least 0 and below 1. */
  public static double belowOne(Params params, String name) {
    return read(params, name, x -> x >= 0 && x < 1, "at least 0 and below 1");
  }

  /** Neither end is allowed. */
  public static double between(Params params, String name, int low, int high) {
    return read(params, name, x -> x > low && x < high, "strictly between " + low + " and " + high);
  }

  /** Both ends are allowed. */
  public static double number(Params params, String name, int least, int most) {
    return read(params, name, x -> x >= least && x <= most, "from " + least + " to " + most);
  }

  /** Both ends are allowed. */
  public static int integer(Params params, String name, int least, int most) {
    return (int) number(params, name, least, most);
  }

  private static double read(Params params, String name, DoublePredicate valid, String wanted) {
    double value = params.number(name);
    params.require(name, valid.test(value), wanted);
    return value;
  }
}
