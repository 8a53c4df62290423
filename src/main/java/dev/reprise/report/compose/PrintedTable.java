package dev.reprise.report.compose;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A paper's table in its own layout, with our values beside the printed ones, or under them if it
 * is wide.
 */
final class PrintedTable {
  private static final Pattern FRACTION = Pattern.compile("\\.\\d*");

  private static final int MOST_SIDE_BY_SIDE = 9;

  /** One of the values that a claim may show. */
  private record Version(String role, String label) {
    static final Version PRINTED = new Version("printed", "Printed");
    static final Version OURS = new Version("number", "Ours");
    static final Version ERROR = new Version("beside", "Our error");
  }

  private final JudgedExhibit.Layout layout;
  private final Map<String, JudgedClaim> claims = new HashMap<>();
  private final List<List<String>> columns = new ArrayList<>();
  private final List<List<Version>> versions;
  private final Footnotes footnotes;
  private final Origins origins;
  private final boolean sideBySide;

  PrintedTable(JudgedExhibit exhibit, JudgedExhibit.Layout layout, Origins origins) {
    this.origins = origins;
    this.layout = layout;
    exhibit.claims().forEach(claim -> claims.put(claim.id(), claim));
    for (int i = 0; i < layout.lines().get(0).ids().size(); i++) {
      int column = i;
      columns.add(present(layout.lines().stream().map(line -> line.ids().get(column)).toList()));
    }
    List<List<String>> rows = layout.lines().stream().map(line -> present(line.ids())).toList();
    footnotes = new Footnotes(exhibit.claims(), Footnotes::withBasis, columns, rows);
    versions = columns.stream().map(this::versionsOf).toList();
    int width = versions.stream().mapToInt(List::size).sum();
    sideBySide = width <= MOST_SIDE_BY_SIDE || width == columns.size();
  }

  List<Sheet.Note> notes() {
    boolean onlyPrinted = versions.stream().allMatch(shown -> shown.size() == 1);
    List<Sheet.Note> notes = new ArrayList<>(footnotes.notes());
    if (onlyPrinted) {
      notes.add(0, new Sheet.Note("", Rich.text("All values are as printed.")));
    }
    if (claims.values().stream().anyMatch(claim -> claim.se().isPresent())) {
      notes.add(
          0,
          new Sheet.Note(
              "",
              Rich.text(
                  "Close allows two simulation standard errors, which the table’s CSV file gives.")));
    }
    return notes;
  }

  private List<String> present(List<String> ids) {
    return ids.stream().filter(claims::containsKey).toList();
  }

  private List<Version> versionsOf(List<String> ids) {
    Set<Version> found = new LinkedHashSet<>(List.of(Version.PRINTED));
    List<JudgedClaim> among = ids.stream().map(claims::get).toList();
    if (among.stream().anyMatch(claim -> claim.ours().isPresent())) {
      found.add(Version.OURS);
    }
    if (among.stream().anyMatch(claim -> claim.ownSe().isPresent())) {
      found.add(Version.ERROR);
    }
    among.forEach(
        claim -> claim.beside().forEach(other -> found.add(new Version("beside", other.label()))));
    return List.copyOf(found);
  }

  List<List<Cell>> head() {
    int depth = layout.head().size();
    boolean split = sideBySide && versions.stream().anyMatch(shown -> shown.size() > 1);
    List<List<Cell>> head = new ArrayList<>();
    for (int level = 0; level < depth; level++) {
      List<Cell> row = stubHeadings(level == depth - 1 && !split);
      for (int column = 0; column < columns.size(); column++) {
        int span = sideBySide ? versions.get(column).size() : 1;
        if (level < depth - 1 && continues(level, column)) {
          Cell left = row.remove(row.size() - 1);
          row.add(left.spanning(left.span() + span));
        } else {
          Cell cell =
              Cell.of(
                  level < depth - 1 || split ? "group" : "number",
                  Inlines.label(layout.head().get(level).get(layout.stub() + column)));
          row.add(
              cell.spanning(span)
                  .noted(level == depth - 1 ? footnotes.on(columns.get(column)) : ""));
        }
      }
      head.add(row);
    }
    if (split) {
      List<Cell> row = stubHeadings(true);
      versions.forEach(
          shown ->
              shown.forEach(version -> row.add(Cell.of("number", Inlines.label(version.label())))));
      head.add(row);
    }
    return head;
  }

  /** An empty heading continues the one to its left, unless a new one starts above it. */
  private boolean continues(int level, int column) {
    return column > 0
        && layout.head().subList(0, level + 1).stream()
            .allMatch(line -> line.get(layout.stub() + column).isEmpty());
  }

  private List<Cell> stubHeadings(boolean lowest) {
    List<Cell> row = new ArrayList<>();
    for (int i = 0; i < layout.stub(); i++) {
      int column = i;
      row.add(
          Cell.of(
              "label",
              lowest
                  ? Rich.join(
                      layout.head().stream().map(line -> Inlines.label(line.get(column))).toList(),
                      " ")
                  : Rich.EMPTY));
    }
    if (!sideBySide) {
      row.add(Cell.of("tag", ""));
    }
    return row;
  }

  List<List<List<Cell>>> groups() {
    int width =
        layout.stub()
            + (sideBySide ? versions.stream().mapToInt(List::size).sum() : 1 + columns.size());
    List<List<List<Cell>>> groups = new ArrayList<>();
    for (JudgedExhibit.Line line : layout.lines()) {
      List<List<Cell>> group = new ArrayList<>();
      if (!line.panel().isEmpty()) {
        group.add(List.of(Cell.of("panel", Inlines.label(line.panel())).spanning(width)));
      }
      List<Version> stacked = versionsOf(present(line.ids()));
      for (Version version : sideBySide ? List.of(Version.PRINTED) : stacked) {
        List<Cell> row = labels(line, version.equals(Version.PRINTED));
        if (!sideBySide) {
          row.add(Cell.of("tag", Inlines.label(version.label())));
        }
        for (int column = 0; column < columns.size(); column++) {
          List<Version> shown = sideBySide ? versions.get(column) : stacked;
          for (Version one : sideBySide ? shown : List.of(version)) {
            row.add(
                cell(
                    line,
                    column,
                    one,
                    shown.contains(Version.OURS) ? Version.OURS : Version.PRINTED));
          }
        }
        group.add(row);
      }
      groups.add(group);
    }
    return groups;
  }

  private List<Cell> labels(JudgedExhibit.Line line, boolean first) {
    List<Cell> row = new ArrayList<>();
    for (String label : line.labels()) {
      boolean last = row.size() == layout.stub() - 1;
      row.add(
          Cell.of("label", first ? Inlines.label(label) : Rich.EMPTY)
              .noted(first && last ? footnotes.on(present(line.ids())) : ""));
    }
    return row;
  }

  /** Above our value, which has a digit more, it leaves room so that their points align. */
  private Rich printed(JudgedClaim claim) {
    String ours =
        claim.ours().filter(unused -> !sideBySide).map(JudgedClaim.Value::text).orElse("");
    int room = fraction(ours).length() - fraction(claim.printed()).length();
    if (room <= 0 || claim.printed().equals("?")) {
      return ClaimViews.printed(claim);
    }
    String blank = room == 1 ? "0" : ".0";
    return ClaimViews.printed(claim)
        .between(
            "",
            "<span class=\"room\" data-room=\"" + blank + "\"></span>",
            "",
            "\\hphantom{" + blank + "}");
  }

  private static String fraction(String number) {
    Matcher fraction = FRACTION.matcher(number);
    return fraction.find() ? fraction.group() : "";
  }

  private Cell cell(JudgedExhibit.Line line, int column, Version version, Version marked) {
    JudgedClaim claim = claims.get(line.ids().get(column));
    if (claim == null) {
      String text = line.texts().get(column);
      return Cell.of(
          version.role(),
          version.equals(Version.PRINTED)
              ? Inlines.label(text.equals("-") ? "–" : text)
              : Rich.EMPTY);
    }
    if (version.equals(Version.ERROR)) {
      return Cell.of(version.role(), claim.error().map(error -> "±" + error).orElse(""));
    }
    Optional<JudgedClaim.Value> value =
        version.equals(Version.OURS)
            ? claim.ours()
            : claim.beside().stream()
                .filter(other -> other.label().equals(version.label()))
                .findFirst();
    Cell cell =
        Cell.of(
            version.role(),
            version.equals(Version.PRINTED)
                ? printed(claim)
                : value.map(shown -> ClaimViews.value(shown, origins)).orElse(Rich.EMPTY));
    return version.equals(marked) ? cell.marking(claim).noted(footnotes.on(claim)) : cell;
  }
}
