package dev.reprise.report.compose;

import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.JudgedClaim;
import dev.reprise.report.document.JudgedExhibit;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Shows an exhibit as a table. */
final class Exhibits {
  private Exhibits() {}

  static Sheet sheet(JudgedExhibit exhibit, Caption caption) {
    List<JudgedClaim> claims = exhibit.claims();
    if (exhibit.layout().isPresent()) {
      List<String> verdicts =
          JudgedClaim.VERDICTS.stream()
              .filter(verdict -> claims.stream().anyMatch(claim -> claim.verdict().equals(verdict)))
              .toList();
      PrintedTable table = new PrintedTable(exhibit, exhibit.layout().get());
      return new Sheet(
          caption,
          table.head(),
          table.groups(),
          table.notes(),
          verdicts,
          Optional.of(exhibit.data()));
    }
    // A note stands under its claim, or under the table if several claims share it.
    List<Rich> notes = claims.stream().flatMap(claim -> claim.notes().stream()).toList();
    Predicate<Rich> shared = note -> notes.indexOf(note) != notes.lastIndexOf(note);
    Footnotes footnotes =
        new Footnotes(
            claims, claim -> claim.notes().stream().filter(shared).toList(), List.of(), List.of());
    boolean numbers = claims.stream().anyMatch(claim -> !claim.isStatement());
    List<Cell> head = new ArrayList<>(List.of(Cell.of("label", "Claim")));
    if (numbers) {
      head.addAll(List.of(Cell.of("number", "Printed"), Cell.of("number", "Ours")));
    }
    head.addAll(List.of(Cell.of("label", "Verdict"), Cell.of("label", "Basis")));
    List<List<List<Cell>>> groups =
        claims.stream().map(claim -> List.of(row(claim, numbers, shared, footnotes))).toList();
    return new Sheet(
        caption, List.of(head), groups, footnotes.notes(), List.of(), Optional.of(exhibit.data()));
  }

  private static List<Cell> row(
      JudgedClaim claim, boolean numbers, Predicate<Rich> shared, Footnotes footnotes) {
    List<Rich> aside = new ArrayList<>(claim.notes());
    aside.removeIf(shared);
    claim
        .beside()
        .forEach(
            other ->
                aside.add(
                    Rich.join(
                        Inlines.label(other.label()),
                        Rich.text(": "),
                        other.shown(),
                        Rich.text("."))));
    List<Cell> row = new ArrayList<>();
    row.add(
        Cell.of("label", Inlines.label(claim.label()))
            .above(Rich.join(aside, " "))
            .noted(footnotes.on(claim)));
    if (numbers) {
      row.add(Cell.of("printed", claim.shownPrinted()));
      row.add(Cell.of("number", claim.ours().map(JudgedClaim.Value::shown).orElse(Rich.EMPTY)));
    }
    Rich verdict = Rich.text(claim.verdict().replace('-', ' '));
    row.add(
        Cell.of(
                "verdict",
                claim.ours().map(ours -> verdict.linked(ours.address(), "number")).orElse(verdict))
            .marking(claim));
    row.add(Cell.of("tag", claim.basis()));
    return row;
  }
}
