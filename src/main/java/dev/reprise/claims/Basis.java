package dev.reprise.claims;

import java.util.Locale;

/** What our value of a claim rests on. */
public enum Basis {
  /** The paper's own recipe. */
  STATED,
  /** A definition that the paper does not state, recovered by trying. */
  FITTED,
  /** Substitute data. */
  STAND_IN,
  /** Our own calibration or definition. */
  ASSUMED;

  /** The inverse of {@link #toString}. */
  public static Basis named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
