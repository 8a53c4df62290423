package dev.reprise.report.document;

import dev.reprise.claims.Basis;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Verdict;
import java.util.List;
import java.util.stream.Stream;

/** How many claims have each verdict, in the order of {@link Verdict}, on one basis or on all. */
public record Tally(String basis, List<Integer> counts) {
  static final String ALL = "all";

  /** One for each basis that occurs, and last the sum. None if there are no claims. */
  public static List<Tally> of(List<JudgedClaim> claims) {
    return Stream.concat(Stream.of(Basis.values()).map(Basis::toString), Stream.of(ALL))
        .map(
            basis ->
                new Tally(
                    basis,
                    Stream.of(Verdict.values())
                        .map(verdict -> count(claims, basis, verdict))
                        .toList()))
        .filter(tally -> tally.total() > 0)
        .toList();
  }

  private static int count(List<JudgedClaim> claims, String basis, Verdict verdict) {
    return (int)
        claims.stream()
            .filter(
                claim ->
                    claim.verdict() == verdict
                        && (basis.equals(ALL) || claim.basis().toString().equals(basis)))
            .count();
  }

  int total() {
    return counts.stream().mapToInt(Integer::intValue).sum();
  }
}
