package dev.reprise.claims;

import java.util.Locale;
import java.util.OptionalDouble;

/** What became of a claim. */
public enum Verdict {
  MATCH,
  CLOSE,
  DIFFERS,
  NEEDS_DATA,
  NOT_COMPUTED,
  INPUT;

  /** The verdict on a level. {@code se} is 0 unless ours is simulated. */
  public static Verdict of(Printed printed, double ours, double se, OptionalDouble tolerance) {
    return new NumberRule(printed, 0, se, tolerance).verdict(ours);
  }

  public boolean holds() {
    return this == MATCH || this == CLOSE;
  }

  /** Whether our value was compared with the paper's. */
  public boolean isJudged() {
    return holds() || this == DIFFERS;
  }

  /** The inverse of {@link #toString}. */
  public static Verdict named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** As a sentence has it. */
  public String words() {
    return toString().replace('-', ' ');
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
