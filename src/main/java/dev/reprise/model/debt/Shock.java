package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;

/**
 * One source of disturbance, in deviations from the steady state. Each year's value comes as a
 * surprise, and is then expected to decay at the rate {@code persistence}.
 *
 * <p>It adds {@code scale[year] * pattern[year][agent]} to earnings, and {@code ltv[year]} to the
 * loan-to-value ratio. An aggregate shock shares one pattern among all years.
 */
record Shock(double persistence, double[][] pattern, double[] scale, double[] ltv) {
  static Shock aggregate(double persistence, double[] pattern, double[] scale, double[] ltv) {
    double[][] shared = new double[scale.length][];
    Arrays.fill(shared, pattern);
    return new Shock(persistence, shared, scale, ltv);
  }

  static Shock individual(double persistence, double[][] income) {
    return new Shock(persistence, income, Vectors.ones(income.length), new double[income.length]);
  }
}
