package dev.reprise.compare;

import dev.reprise.claims.Caveat;
import dev.reprise.claims.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Whether another seed gives, or could well give, another verdict.
 *
 * @param best a value at which the verdict is as good as it can be
 */
record SeedDependence(DoubleFunction<Verdict> rule, double best) {
  private static final double ERRORS = 2;

  /** The standard deviation of one seed's value, if several seeds give one. */
  static Optional<Double> spread(double ours, Collection<Optional<Double>> others) {
    double[] all =
        DoubleStream.concat(
                DoubleStream.of(ours),
                others.stream().flatMap(Optional::stream).mapToDouble(v -> v))
            .toArray();
    double mean = DoubleStream.of(all).average().orElseThrow();
    double squares = DoubleStream.of(all).map(value -> (value - mean) * (value - mean)).sum();
    return Optional.of(Math.sqrt(squares / (all.length - 1)))
        .filter(spread -> Double.isFinite(spread) && spread > 1e-12 * Math.abs(mean));
  }

  /** {@code error} is our own simulation error, and {@code others} what further seeds gave. */
  Optional<Caveat> caveat(double ours, Optional<Double> error, Map<Long, Optional<Double>> others) {
    Verdict verdict = rule.apply(ours);
    Set<Verdict> possible = EnumSet.of(verdict);
    List<String> seen = new ArrayList<>();
    others.forEach(
        (seed, value) -> {
          Verdict other = value.map(rule::apply).orElse(Verdict.NOT_COMPUTED);
          possible.add(other);
          if (other != verdict) {
            seen.add("seed " + seed + " gives “" + other.words() + "”");
          }
        });
    double reach = ERRORS * error.orElse(0.0);
    DoubleStream.of(
            ours - reach, ours + reach, Math.max(ours - reach, Math.min(ours + reach, best)))
        .forEach(value -> possible.add(rule.apply(value)));
    if (possible.size() == 1) {
      return Optional.empty();
    }
    String why =
        seen.isEmpty()
            ? "Ours is within two of our simulation errors of the boundary."
            : "Of " + (others.size() + 1) + " seeds, " + String.join(", ", seen) + ".";
    return Optional.of(
        possible.stream().allMatch(Verdict::holds)
            ? new Caveat(
                "match or close, by seed",
                "Whether this is a match or close depends on the seed.",
                why)
            : new Caveat(Caveat.SEED, "Whether this holds depends on the seed.", why));
  }
}
