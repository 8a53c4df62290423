package dev.reprise.report.compose;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.Verdict;
import dev.reprise.report.document.Difference;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups the claims that differ by their cause. */
record Differences(Origins origins) {
  private static final int MOST_EXAMPLES = 3;

  List<Difference> in(JudgedExhibit exhibit, Rich name) {
    Map<String, List<JudgedClaim>> byNote = new LinkedHashMap<>();
    for (JudgedClaim claim : exhibit.claims()) {
      if (claim.verdict() == Verdict.DIFFERS) {
        byNote.computeIfAbsent(claim.written(), unused -> new ArrayList<>()).add(claim);
      }
    }
    List<Difference> differences = new ArrayList<>();
    byNote.forEach(
        (note, claims) -> {
          boolean few = claims.size() <= MOST_EXAMPLES;
          List<Rich> examples =
              claims.stream()
                  .limit(few || note.isEmpty() ? MOST_EXAMPLES : 1)
                  .map(this::example)
                  .toList();
          differences.add(
              new Difference(
                  name, claims.size(), exhibit.claims().size(), examples, Inlines.label(note)));
        });
    return differences;
  }

  private Rich example(JudgedClaim claim) {
    Rich label = Inlines.label(claim.label().replaceFirst("\\.$", ""));
    Rich ours = ClaimViews.value(claim.ours().orElseThrow(), origins);
    Rich values =
        claim.isStatement()
            ? ours
            : Rich.join(
                Rich.text("printed "), ClaimViews.printed(claim), Rich.text(", ours "), ours);
    return Rich.join(
        List.of(
            Rich.join(label, Rich.text(": "), values, Rich.text(".")), Rich.text(claim.evidence())),
        " ");
  }
}
