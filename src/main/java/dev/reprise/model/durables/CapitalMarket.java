package dev.reprise.model.durables;

import dev.reprise.numerics.solve.Roots;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The search for the interest rate at which households hold the firm's capital, on one mesh. */
final class CapitalMarket {
  /** Rates closer than this are not told apart. */
  private static final double RATE_TOLERANCE = 1e-8;

  private static final int MAX_BRACKET_STEPS = 25;

  private final Economy economy;
  private final Mesh mesh;
  private final Households households;
  private final double distributionTolerance;
  private final NavigableMap<Double, Double> excessAt = new TreeMap<>();
  private Distribution distribution;
  private @Nullable PartialEquilibrium best;

  CapitalMarket(
      Economy economy,
      Mesh mesh,
      Households households,
      Distribution start,
      double distributionTolerance) {
    this.economy = economy;
    this.mesh = mesh;
    this.households = households;
    this.distribution = start;
    this.distributionTolerance = distributionTolerance;
  }

  /** Below this rate the firm's demand, or the natural limit, is infinite. */
  static double lowestRate(Economy economy) {
    return economy.borrowing() == Borrowing.NATURAL ? 0 : -economy.delta();
  }

  PartialEquilibrium at(double r) {
    Budget budget = new Budget(economy, r);
    Households.Choices choices = households.solve(budget);
    distribution = distribution.settled(choices.policies(), distributionTolerance);
    PartialEquilibrium outcome =
        new PartialEquilibrium(economy, mesh, budget, choices, distribution);
    double excess = outcome.excessSupply();
    excessAt.put(r, excess);
    if (best == null || Math.abs(excess) < Math.abs(best.excessSupply())) {
      best = outcome;
    }
    return outcome;
  }

  /**
   * Takes Newton's step from {@code guess}, goes on until the root is bracketed, and closes in by
   * Brent's method. Returns the outcome that came closest to clearing.
   */
  PartialEquilibrium clear(double guess, double slope, double tolerance) {
    DoubleUnaryOperator excess =
        r -> {
          Double known = excessAt.get(r);
          double value = known != null ? known : at(r).excessSupply();
          return Math.abs(value) <= tolerance ? 0 : value;
        };
    double step = Math.abs(excess.applyAsDouble(guess)) / slope;
    if (step > 0) {
      Roots.bracketIncreasing(
              excess, guess, step, lowestRate(economy), economy.risklessRate(), MAX_BRACKET_STEPS)
          .ifPresent(bracket -> Roots.solve(excess, bracket, RATE_TOLERANCE, 0));
    }
    return Objects.requireNonNull(best);
  }

  /**
   * The paper's search (Section 8): try the middle of the bounds, and tighten both with the rate at
   * which the firm would hire what households supply.
   */
  PartialEquilibrium bisect(double tolerance) {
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

  /** The slope of excess supply from {@code r} to the nearest other rate tried, if it rises. */
  double slopeAt(double r, double otherwise) {
    return excessAt.entrySet().stream()
        .filter(tried -> Math.abs(tried.getKey() - r) > 100 * RATE_TOLERANCE)
        .min(Comparator.comparingDouble(tried -> Math.abs(tried.getKey() - r)))
        .map(tried -> (tried.getValue() - excessAt.getOrDefault(r, 0.0)) / (tried.getKey() - r))
        .filter(slope -> slope > 0)
        .orElse(otherwise);
  }
}
