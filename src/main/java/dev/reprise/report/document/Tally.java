package dev.reprise.report.document;

import dev.reprise.claims.Basis;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * How many claims have each verdict, on one basis or on all.
 *
 * @param counts in the order of {@link Verdict}
 * @param uncounted the claims that are no evidence, apart from inputs, which have their own count
 */
public record Tally(String basis, List<Integer> counts, int uncounted) {
  private static final String ALL = "all";

  /** One for each basis that occurs, and last the sum. None if there are no claims. */
  public static List<Tally> of(List<JudgedClaim> claims) {
    List<Tally> tallies = new ArrayList<>();
    for (Basis basis : Basis.values()) {
      tallies.add(
          of(basis.toString(), claims.stream().filter(claim -> claim.basis() == basis).toList()));
    }
    tallies.add(of(ALL, claims));
    return tallies.stream().filter(tally -> tally.total() + tally.uncounted() > 0).toList();
  }

  private static Tally of(String basis, List<JudgedClaim> claims) {
    List<Verdict> counted =
        claims.stream().filter(JudgedClaim::isCounted).map(JudgedClaim::verdict).toList();
    return new Tally(
        basis,
        Stream.of(Verdict.values())
            .map(verdict -> Collections.frequency(counted, verdict))
            .toList(),
        claims.size() - counted.size());
  }

  int total() {
    return counts.stream().mapToInt(Integer::intValue).sum();
  }
}
