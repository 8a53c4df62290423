package dev.reprise.report.compose;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.Verdict;
import dev.reprise.claims.VerdictTables;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Shows an exhibit as a table. */
final class Exhibits {
  private Exhibits() {}

  static Sheet sheet(JudgedExhibit exhibit, Caption caption, Origins origins) {
    List<JudgedClaim> claims = exhibit.claims();
    if (exhibit.layout().isPresent()) {
      List<Verdict> verdicts =
          claims.stream().map(JudgedClaim::verdict).distinct().sorted().toList();
      PrintedTable table = new PrintedTable(exhibit, exhibit.layout().get(), origins);
      return new Sheet(
          caption,
          table.head(),
          table.groups(),
          table.notes(),
          verdicts,
          Optional.of(VerdictTables.download(exhibit)));
    }
    // A note stands under its claim, or under the table if several claims share it.
    List<Rich> notes = claims.stream().flatMap(claim -> ClaimViews.notes(claim).stream()).toList();
    Predicate<Rich> shared = note -> notes.indexOf(note) != notes.lastIndexOf(note);
    Footnotes footnotes =
        new Footnotes(
            claims,
            claim -> ClaimViews.notes(claim).stream().filter(shared).toList(),
            List.of(),
            List.of());
    boolean numbers =
        claims.stream()
            .anyMatch(claim -> !ClaimViews.printed(claim).isEmpty() || claim.hasMeasure());
    List<Cell> head = new ArrayList<>(List.of(Cell.of("label", "Claim")));
    if (numbers) {
      head.addAll(List.of(Cell.of("number", "Printed"), Cell.of("number", "Ours")));
    }
    head.addAll(List.of(Cell.of("label", "Verdict"), Cell.of("label", "Basis")));
    List<List<List<Cell>>> groups =
        claims.stream()
            .map(claim -> List.of(row(claim, numbers, shared, footnotes, origins)))
            .toList();
    return new Sheet(
        caption,
        List.of(head),
        groups,
        footnotes.notes(),
        List.of(),
        Optional.of(VerdictTables.download(exhibit)));
  }

  private static List<Cell> row(
      JudgedClaim claim,
      boolean numbers,
      Predicate<Rich> shared,
      Footnotes footnotes,
      Origins origins) {
    List<Rich> aside = new ArrayList<>(ClaimViews.notes(claim));
    aside.removeIf(shared);
    aside.addAll(ClaimViews.particulars(claim, origins));
    List<Cell> row = new ArrayList<>();
    row.add(
        Cell.of("label", Inlines.label(claim.label()))
            .above(Rich.join(aside, " "))
            .noted(footnotes.on(claim)));
    if (numbers) {
      row.add(Cell.of("printed", ClaimViews.printed(claim)));
      row.add(Cell.of("number", ClaimViews.ours(claim, origins)));
    }
    Rich verdict = Rich.text(claim.verdict().words());
    row.add(
        Cell.of(
                "verdict",
                claim
                    .ours()
                    .map(ours -> verdict.linked(origins.address(ours.query()), "number"))
                    .orElse(verdict))
            .above(Rich.text(claim.isCounted() ? "" : "no evidence"))
            .marking(claim));
    row.add(Cell.of("tag", claim.basis().toString()));
    return row;
  }
}
