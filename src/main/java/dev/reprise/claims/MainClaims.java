package dev.reprise.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The few claims that are a paper's conclusions, in the order in which they are shown. */
public record MainClaims(List<JudgedClaim> claims) {
  /** As many as a reader takes in at a glance. */
  public static final int MOST = 8;

  public static MainClaims of(List<JudgedExhibit> exhibits) {
    return new MainClaims(
        JudgedExhibit.claimsOf(exhibits).stream()
            .filter(claim -> claim.role().isMain())
            .sorted(Comparator.comparingInt(claim -> claim.role().rank()))
            .toList());
  }

  /** Such as "Of 5 main claims, 3 hold and 2 differ." */
  public String summary() {
    if (claims.isEmpty()) {
      return "";
    }
    List<String> parts = new ArrayList<>();
    count(parts, evidence(Verdict::holds), "holds", "hold");
    count(parts, evidence(Verdict.DIFFERS::equals), "differs", "differ");
    count(parts, evidence(Verdict.NEEDS_DATA::equals), "needs data", "need data");
    count(parts, evidence(Verdict.NOT_COMPUTED::equals), "is not computed", "are not computed");
    count(parts, claim -> !claim.role().isEvidence(), "is no evidence", "are no evidence");
    String last = parts.remove(parts.size() - 1);
    long unsure = claims.stream().filter(claim -> claim.tags().contains(Caveat.SEED)).count();
    if (claims.size() == 1) {
      return "The main claim"
          + last.substring(1)
          + (unsure > 0 ? ", but that depends on the seed." : ".");
    }
    String others = parts.isEmpty() ? "" : String.join(", ", parts) + " and ";
    String doubt = unsure == 0 ? "" : " The verdict on " + unsure + " depends on the seed.";
    return "Of " + claims.size() + " main claims, " + others + last + "." + doubt;
  }

  private static Predicate<JudgedClaim> evidence(Predicate<Verdict> verdict) {
    return claim -> claim.role().isEvidence() && verdict.test(claim.verdict());
  }

  private void count(List<String> parts, Predicate<JudgedClaim> which, String one, String many) {
    long count = claims.stream().filter(which).count();
    if (count > 0) {
      parts.add(count + " " + (count == 1 ? one : many));
    }
  }
}
