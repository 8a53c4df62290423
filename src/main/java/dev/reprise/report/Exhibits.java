package dev.reprise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shows an exhibit as a table. */
final class Exhibits {
  private Exhibits() {}

  static Sheet sheet(JudgedExhibit exhibit, Caption caption) {
    List<String> verdicts =
        JudgedClaim.VERDICTS.stream()
            .filter(
                verdict ->
                    exhibit.claims().stream().anyMatch(claim -> claim.verdict().equals(verdict)))
            .toList();
    if (exhibit.layout().isPresent()) {
      PrintedTable table = new PrintedTable(exhibit, exhibit.layout().get());
      return new Sheet(
          caption,
          table.head(),
          table.groups(),
          table.notes(),
          verdicts,
          Optional.of(exhibit.data()));
    }
    List<JudgedClaim> claims = exhibit.claims();
    boolean numbers = claims.stream().anyMatch(claim -> !claim.isStatement());
    List<Rich> shared =
        claims.size() < 2
            ? List.of()
            : claims.get(0).notes().stream()
                .filter(note -> claims.stream().allMatch(claim -> claim.notes().contains(note)))
                .toList();
    List<Cell> head = new ArrayList<>(List.of(Cell.of("label", "Claim")));
    if (numbers) {
      head.addAll(List.of(Cell.of("number", "Printed"), Cell.of("number", "Ours")));
    }
    head.addAll(List.of(Cell.of("label", "Verdict"), Cell.of("label", "Basis")));
    List<List<List<Cell>>> groups =
        claims.stream().map(claim -> List.of(row(claim, numbers, shared))).toList();
    List<Sheet.Note> notes = shared.stream().map(note -> new Sheet.Note("", note)).toList();
    return new Sheet(caption, List.of(head), groups, notes, List.of(), Optional.of(exhibit.data()));
  }

  private static List<Cell> row(JudgedClaim claim, boolean numbers, List<Rich> shared) {
    List<Rich> aside = new ArrayList<>(claim.notes());
    aside.removeAll(shared);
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
    Rich ours = claim.ours().map(JudgedClaim.Value::shown).orElse(Rich.EMPTY);
    if (!numbers && !ours.isEmpty()) {
      aside.add(new Rich(Rich.join(Rich.text("The test "), ours, Rich.text(".")).html(), "", ""));
    }
    List<Cell> row =
        new ArrayList<>(
            List.of(Cell.of("label", Inlines.label(claim.label())).above(Rich.join(aside, " "))));
    if (numbers) {
      row.addAll(List.of(Cell.of("printed", claim.shownPrinted()), Cell.of("number", ours)));
    }
    row.add(Cell.of("verdict", claim.verdict().replace('-', ' ')).marking(claim));
    row.add(Cell.of("tag", claim.basis()));
    return row;
  }
}
