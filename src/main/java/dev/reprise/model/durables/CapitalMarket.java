package dev.reprise.model.durables;

import dev.reprise.numerics.solve.Roots;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The search for the interest rate at which households hold the firm's capital, on one mesh. */
final class CapitalMarket {
  /** Rates closer than this are not told apart. */
  private static final double RATE_TOLERANCE = 1e-8;

  /** Values and the distribution settle slowly, so their steps must be this much smaller. */
  static final double INNER = 1e-3;

  /** The first rate on a mesh only points to the next, so it is solved this much more loosely. */
  private static final double SCOUTING = 10;

  private static final int MAX_SECANT_STEPS = 3;
  private static final int MAX_BRACKET_STEPS = 25;

  private final Economy economy;
  private final Mesh mesh;
  private final Households households;
  private final double tolerance;
  private final NavigableMap<Double, Double> excessAt = new TreeMap<>();
  private Distribution distribution;
  private double slope;
  private @Nullable PartialEquilibrium best;

  CapitalMarket(
      Economy economy, Mesh mesh, Households households, Distribution start, double tolerance) {
    this.economy = economy;
    this.mesh = mesh;
    this.households = households;
    this.distribution = start;
    this.tolerance = tolerance;
  }

  /** Below this rate the firm's demand, or the natural limit, is infinite. */
  static double lowestRate(Economy economy) {
    return economy.borrowing() == Borrowing.NATURAL ? 0 : -economy.delta();
  }

  private PartialEquilibrium solve(double r, double accuracy) {
    Budget budget = new Budget(economy, r);
    Households.Choices choices = households.solve(budget, distribution, INNER * accuracy);
    distribution = distribution.settled(choices.policies(), INNER * accuracy);
    return new PartialEquilibrium(economy, mesh, budget, choices, distribution);
  }

  PartialEquilibrium at(double r) {
    PartialEquilibrium outcome = solve(r, tolerance);
    double excess = outcome.excessSupply();
    excessAt.put(r, excess);
    if (best == null || Math.abs(excess) < Math.abs(best.excessSupply())) {
      best = outcome;
    }
    return outcome;
  }

  /**
   * Takes secant steps from {@code guess}. Where supply is too uneven for those, it brackets the
   * root and closes in by Brent's method. Returns the outcome that came closest to clearing.
   */
  PartialEquilibrium clear(double guess, double guessedSlope) {
    slope = guessedSlope;
    double r = guess;
    double gap = solve(r, SCOUTING * tolerance).excessSupply();
    for (int i = 0; i < MAX_SECANT_STEPS; i++) {
      // No step goes more than halfway to a bound.
      double next =
          Math.max(
              (r + lowestRate(economy)) / 2,
              Math.min(r - gap / slope, (r + economy.risklessRate()) / 2));
      double nextGap = at(next).excessSupply();
      // A small change in supply is mostly the error of the solution.
      if (Math.abs(nextGap - gap) > tolerance && (nextGap - gap) * (next - r) > 0) {
        slope = (nextGap - gap) / (next - r);
      }
      r = next;
      gap = nextGap;
      if (Math.abs(gap) <= tolerance) {
        return Objects.requireNonNull(best);
      }
    }
    DoubleUnaryOperator excess =
        rate -> {
          Double known = excessAt.get(rate);
          double value = known != null ? known : at(rate).excessSupply();
          return Math.abs(value) <= tolerance ? 0 : value;
        };
    Roots.bracketIncreasing(
            excess,
            r,
            Math.abs(gap) / slope,
            lowestRate(economy),
            economy.risklessRate(),
            MAX_BRACKET_STEPS)
        .ifPresent(bracket -> Roots.solve(excess, bracket, RATE_TOLERANCE, 0));
    return Objects.requireNonNull(best);
  }

  /**
   * The paper's search (Section 8): try the middle of the bounds, and tighten both with the rate at
   * which the firm would hire what households supply.
   */
  PartialEquilibrium bisect() {
    double low = lowestRate(economy);
    double high = economy.risklessRate();
    double r = high / 2;
    while (high - low > tolerance * economy.risklessRate()) {
      double supply = at(r).assets();
      double implied = supply > 0 ? economy.rate(supply) : Double.POSITIVE_INFINITY;
      low = Math.max(low, Math.min(r, implied));
      high = Math.min(high, Math.max(r, implied));
      r = (low + high) / 2;
    }
    return Objects.requireNonNull(best);
  }

  int evaluations() {
    return excessAt.size();
  }

  /** The latest estimate of the slope of excess supply in the rate. */
  double slope() {
    return slope;
  }
}
