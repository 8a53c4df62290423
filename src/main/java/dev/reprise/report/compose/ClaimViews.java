package dev.reprise.report.compose;

import dev.reprise.claims.Caveat;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.MainClaim;
import dev.reprise.report.document.Rich;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The parts of a claim as a report shows them. */
final class ClaimViews {
  private ClaimViews() {}

  /** It links to its query. */
  static Rich value(JudgedClaim.Value value, Origins origins) {
    return numberOrWords(value.text()).linked(origins.address(value.query()), "number");
  }

  /** A statement's value may be a phrase, whose hyphens are not all minus signs. */
  static Rich numberOrWords(String text) {
    return text.matches("[^\\p{L}]*([eE][-+]?\\d+\\W*)?")
        ? Rich.number(text)
        : Rich.text(text.replaceAll("(?<![\\w%])-(?=\\.?\\d)", "−"));
  }

  /** Our value, with our simulation error if it has one. */
  static Rich ours(JudgedClaim claim, Origins origins) {
    return Rich.join(
        claim.ours().map(ours -> value(ours, origins)).orElse(Rich.EMPTY),
        Rich.text(claim.error().map(error -> " ±\u00a0" + error).orElse("")));
  }

  static Rich printed(JudgedClaim claim) {
    return claim.isStatement() ? Inlines.label(claim.role().paper()) : Rich.number(claim.printed());
  }

  /** The notes that it may share with others. Which file is missing, the report says once. */
  static List<Rich> notes(JudgedClaim claim) {
    return Stream.concat(
            Stream.of(
                Inlines.label(claim.needsData() ? "" : claim.reason()),
                Inlines.label(claim.explanation()),
                Rich.text(claim.evidence())),
            claim.caveats().stream().map(Caveat::general).map(Rich::text))
        .filter(note -> !note.isEmpty())
        .toList();
  }

  /** The figures behind its caveats, and its other values. */
  static List<Rich> particulars(JudgedClaim claim, Origins origins) {
    return Stream.concat(
            claim.caveats().stream().map(Caveat::particular).map(ClaimViews::numberOrWords),
            claim.beside().stream()
                .map(
                    other ->
                        Rich.join(
                            Inlines.label(other.label()),
                            Rich.text(": "),
                            value(other, origins),
                            Rich.text("."))))
        .toList();
  }

  /** {@code explained} if an earlier main claim has given the cause for which this one differs. */
  static MainClaim main(JudgedClaim claim, boolean explained, Rich exhibit, Origins origins) {
    Rich evidence = Rich.text(claim.hasMeasure() ? "" : claim.evidence());
    List<Rich> notes = new ArrayList<>(notes(claim));
    notes.remove(evidence);
    if (explained) {
      Rich brief =
          Inlines.label(
              JudgedClaim.sentences(
                  "It differs for the same cause as a claim above.", claim.remark()));
      Collections.replaceAll(notes, Inlines.label(claim.explanation()), brief);
    }
    notes.addAll(particulars(claim, origins));
    return new MainClaim(
        claim.id(),
        Inlines.label(claim.says()),
        printed(claim),
        ours(claim, origins),
        claim.verdict(),
        exhibit,
        claim.tags(),
        evidence,
        Rich.join(notes, " "));
  }
}
