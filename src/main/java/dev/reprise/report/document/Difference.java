package dev.reprise.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The claims of one exhibit that differ for one written reason.
 *
 * @param examples the first few, each with both values
 */
public record Difference(Rich exhibit, int count, int among, List<Rich> examples, Rich note) {
  private static final int MOST_EXAMPLES = 3;

  public static List<Difference> in(JudgedExhibit exhibit, Rich name) {
    Map<String, List<JudgedClaim>> byNote = new LinkedHashMap<>();
    for (JudgedClaim claim : exhibit.claims()) {
      if (claim.verdict().equals("differs")) {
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
                  .map(Difference::example)
                  .toList();
          differences.add(
              new Difference(
                  name, claims.size(), exhibit.claims().size(), examples, Inlines.label(note)));
        });
    return differences;
  }

  private static Rich example(JudgedClaim claim) {
    Rich label = Inlines.label(claim.label().replaceFirst("\\.$", ""));
    Rich ours = claim.ours().orElseThrow().shown();
    Rich values =
        claim.isStatement()
            ? ours
            : Rich.join(Rich.text("printed "), claim.shownPrinted(), Rich.text(", ours "), ours);
    return Rich.join(
        List.of(
            Rich.join(label, Rich.text(": "), values, Rich.text(".")), Rich.text(claim.evidence())),
        " ");
  }
}
