package dev.reprise.claims;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Judged claims as tables, with one row a claim. */
public final class VerdictTables {
  private VerdictTables() {}

  /** The table {@code verdicts}. */
  public static Table of(List<JudgedExhibit> exhibits) {
    Table.Builder table =
        Table.builder(
            Column.text("exhibit"),
            Column.text("label"),
            Column.text("printed"),
            Column.number("ours"),
            Column.text("verdict"),
            Column.text("basis"),
            Column.text("note"),
            Column.number("se"),
            Column.text("id"),
            Column.bool("main"),
            Column.bool("evidence"));
    for (JudgedExhibit exhibit : exhibits) {
      for (JudgedClaim claim : exhibit.claims()) {
        table.row(
            exhibit.name(),
            claim.label(),
            claim.printed(),
            number(claim.ours()),
            claim.verdict().toString(),
            claim.basis().toString(),
            claim.note().isEmpty() ? null : claim.note(),
            claim.se().orElse(Double.NaN),
            claim.id(),
            claim.role().isMain(),
            claim.role().isEvidence());
      }
    }
    return table.build();
  }

  /** What a reader downloads of one exhibit, with a further column for each alternative. */
  public static Table download(JudgedExhibit exhibit) {
    List<String> others =
        exhibit.claims().stream()
            .flatMap(claim -> claim.beside().stream())
            .map(JudgedClaim.Value::label)
            .distinct()
            .toList();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("id"),
                Column.text("label"),
                Column.text("printed"),
                Column.number("ours"),
                Column.number("se"),
                Column.text("verdict"),
                Column.text("basis"),
                Column.text("note")));
    boolean simulated = exhibit.claims().stream().anyMatch(claim -> claim.ownSe().isPresent());
    if (simulated) {
      columns.add(Column.number("own_se"));
    }
    others.forEach(label -> columns.add(Column.number(label)));
    Table.Builder table = Table.builder(columns);
    for (JudgedClaim claim : exhibit.claims()) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  claim.id(),
                  claim.label(),
                  claim.printed(),
                  number(claim.ours()),
                  claim.se().orElse(Double.NaN),
                  claim.verdict().toString(),
                  claim.basis().toString(),
                  claim.note()));
      if (simulated) {
        row.add(claim.ownSe().orElse(Double.NaN));
      }
      for (String label : others) {
        row.add(
            number(claim.beside().stream().filter(one -> one.label().equals(label)).findFirst()));
      }
      table.row(row.toArray());
    }
    return table.build();
  }

  private static double number(Optional<JudgedClaim.Value> value) {
    return value.map(JudgedClaim.Value::value).orElse(Double.NaN);
  }
}
