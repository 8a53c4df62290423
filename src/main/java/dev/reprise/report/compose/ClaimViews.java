package dev.reprise.report.compose;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import java.util.List;
import java.util.stream.Stream;

/** The parts of a claim as a report shows them. */
final class ClaimViews {
  private ClaimViews() {}

  /** It links to its query. */
  static Rich value(JudgedClaim.Value value, Origins origins) {
    return Rich.number(value.text()).linked(origins.address(value.query()), "number");
  }

  static Rich printed(JudgedClaim claim) {
    return claim.isStatement() ? Rich.EMPTY : Rich.number(claim.printed());
  }

  /** Its notes, apart from which file is missing, which the report says once. */
  static List<Rich> notes(JudgedClaim claim) {
    return Stream.of(
            Inlines.label(claim.needsData() ? "" : claim.reason()),
            Inlines.label(claim.written()),
            Rich.text(claim.evidence()))
        .filter(note -> !note.isEmpty())
        .toList();
  }
}
