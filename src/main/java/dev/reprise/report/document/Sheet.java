package dev.reprise.report.document;

import dev.reprise.claims.Verdict;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.Table;
import java.util.List;
import java.util.Optional;

/**
 * A table as it is shown.
 *
 * @param groups the body, as groups of rows that stay together
 * @param verdicts those that occur in it, for its key
 * @param data what downloads, at full precision
 */
public record Sheet(
    Caption caption,
    List<List<Cell>> head,
    List<List<List<Cell>>> groups,
    List<Note> notes,
    List<Verdict> verdicts,
    Optional<Table> data) {

  /** {@code marker} is empty for a note on the whole table. */
  public record Note(String marker, Rich text) {}

  /** Stands for a table that could not be made. */
  public static Sheet absent(Caption caption, Input.Absence absence) {
    Rich why =
        Rich.join(
            List.of(
                Gap.mark(absence), absence.needsData() ? Rich.EMPTY : Rich.text(absence.reason())),
            " ");
    return new Sheet(
        caption,
        List.of(),
        List.of(List.of(List.of(Cell.of("label", why)))),
        List.of(),
        List.of(),
        Optional.empty());
  }

  public Sheet withId(String id) {
    return new Sheet(
        new Caption(id, caption.name(), caption.title(), caption.text()),
        head,
        groups,
        notes,
        verdicts,
        data);
  }

  public boolean downloads() {
    return data.isPresent();
  }

  /** Whether it is a list of claims, one to a row. */
  boolean isList() {
    return !groups.isEmpty()
        && groups.stream()
            .allMatch(
                group ->
                    group.size() == 1
                        && group.get(0).stream().anyMatch(cell -> cell.role().equals("verdict")));
  }

  TexLayout layout() {
    return TexLayout.of(this);
  }
}
