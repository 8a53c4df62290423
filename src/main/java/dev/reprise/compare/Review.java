package dev.reprise.compare;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.MainClaims;
import dev.reprise.claims.Verdict;
import dev.reprise.stage.kind.Context;
import dev.reprise.text.Suggestions;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Raises the warnings about a claims file, and what {@code --strict} refuses apart from drift. */
final class Review {
  private Review() {}

  static void of(List<Exhibit> typed, List<JudgedExhibit> judged, Context context) {
    Set<String> silentOnErrors =
        typed.stream()
            .flatMap(exhibit -> exhibit.claims().stream())
            .filter(claim -> claim.settings().find("simulated").isEmpty())
            .map(Claim::id)
            .collect(Collectors.toSet());
    for (JudgedExhibit exhibit : judged) {
      String unanswered = ids(exhibit, claim -> claim.reason().equals(Judge.NO_ROW));
      if (!unanswered.isEmpty()) {
        context.object(
            exhibit.name()
                + ": the query gives no row for "
                + unanswered
                + ". Check the keys, or say why with 'not_computed'.");
      }
      String unexplained =
          ids(
              exhibit,
              claim ->
                  claim.verdict() == Verdict.DIFFERS
                      && claim.explanation().isEmpty()
                      && claim.evidence().isEmpty());
      if (!unexplained.isEmpty()) {
        context.object(
            exhibit.name()
                + ": no note says why ours differs in "
                + unexplained
                + ". Add 'note' or 'if_differs'.");
      }
      String widened =
          ids(
              exhibit,
              claim ->
                  claim.verdict().isJudged()
                      && !claim.isStatement()
                      && claim.se().isPresent()
                      && silentOnErrors.contains(claim.id()));
      if (!widened.isEmpty()) {
        context.warn(
            exhibit.name()
                + ": the query's column 'se' is taken for a simulation error, which widens 'close' for "
                + widened
                + ". Add 'simulated: true' if it is one, or 'simulated: false' if it is a sampling or regression error.");
      }
    }
    int main = MainClaims.of(judged).claims().size();
    if (main > MainClaims.MOST) {
      context.warn(
          main
              + " claims are main, and a report's first screen holds "
              + MainClaims.MOST
              + ". Keep 'main' for the paper's conclusions.");
    }
  }

  private static String ids(JudgedExhibit exhibit, Predicate<JudgedClaim> which) {
    return Suggestions.some(exhibit.claims().stream().filter(which).map(JudgedClaim::id).toList());
  }
}
