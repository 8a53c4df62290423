package dev.reprise.adopt.judge;

import dev.reprise.outputs.Noise;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.tables.TableShape;
import dev.reprise.outputs.tables.TableShape.RowLabel;
import dev.reprise.outputs.tables.TableShape.Stub;
import dev.reprise.outputs.tables.TextTable.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which row and column of a regenerated table stand for each of the shipped one. */
final class TableMatch {
  /** {@code panel} is the last title above it that both tables have. */
  private record Row(RowLabel label, String panel, List<Phrase> cells) {}

  /** {@code names} lacks the (1) or (2) that changes when a column is added. */
  private record Column(int index, List<String> heading, List<String> names) {}

  private final TableShape ours;
  private final Stub stub;
  private final Map<Integer, Integer> rows = new HashMap<>();
  private final Map<Integer, Column> columns = new HashMap<>();
  private final Map<Integer, String> renamedHeadings = new HashMap<>();
  private final Map<String, String> renamedPanels = new LinkedHashMap<>();
  private final List<String> additions = new ArrayList<>();

  /** Both tables are read with the shipped one's {@code stub}. */
  TableMatch(TableShape shipped, TableShape ours, Stub stub) {
    this.ours = ours;
    this.stub = stub;
    pairColumns(shipped);
    pairRows(shipped);
  }

  private void pairColumns(TableShape shipped) {
    List<Column> first = columnsOf(shipped);
    Pairing<Column> pairing = new Pairing<>(first, columnsOf(ours));
    pairing
        .byKey(Column::names)
        .byKey(Column::heading)
        .inOrder(column -> "", (one, other) -> likeness(one, other, shipped));
    for (int i = 0; i < first.size(); i++) {
      Column column = first.get(i);
      pairing
          .partnerOf(i)
          .ifPresent(
              other -> {
                columns.put(column.index, other);
                if (!column.names().equals(other.names())) {
                  renamedHeadings.put(column.index, String.join(" ", other.heading));
                }
              });
    }
    for (int c = stub.from(); c < stub.to(); c++) {
      String corner = String.join(" ", ours.heading(c).stream().map(Span::text).toList());
      if (shipped.heading(c).stream()
          .anyMatch(part -> !Phrase.of(part.text()).numbers().isEmpty())) {
        renamedHeadings.put(c, corner);
      }
    }
    count(pairing.added().size(), "more column");
  }

  /**
   * A heading may have a changed number in it, such as a count; other words make another column.
   */
  private int likeness(Column one, Column other, TableShape shipped) {
    if (!words(one.names()).equals(words(other.names()))) {
      return -1;
    }
    int same = one.names().equals(other.names()) ? 10_000 : 0;
    for (int i = 0; i < Math.min(shipped.body().size(), ours.body().size()); i++) {
      same +=
          Rulings.agreement(
              shipped.cell(shipped.body().get(i), one.index).numbers(),
              ours.cell(ours.body().get(i), other.index).numbers());
    }
    return same;
  }

  private static List<String> words(List<String> texts) {
    return texts.stream().map(text -> Phrase.of(text).words()).toList();
  }

  private List<Column> columnsOf(TableShape table) {
    List<List<String>> headings =
        IntStream.range(stub.to(), Math.max(stub.to(), table.width()))
            .mapToObj(c -> table.heading(c).stream().map(Span::text).map(TableMatch::key).toList())
            .toList();
    // Under "Treated" and "Control", (52) and (48) are counts.
    List<String> numbers =
        headings.stream()
            .flatMap(List::stream)
            .filter(TableShape::isColumnNumber)
            .distinct()
            .toList();
    boolean isNumbered =
        IntStream.range(0, numbers.size())
            .allMatch(i -> numbers.get(i).matches("." + (i + 1) + "."));
    List<Column> found = new ArrayList<>();
    for (List<String> heading : headings) {
      List<String> names =
          heading.stream().filter(part -> !isNumbered || !numbers.contains(part)).toList();
      found.add(new Column(stub.to() + found.size(), heading, names));
    }
    return found;
  }

  /**
   * A date is a label where it is all that a cell holds, and otherwise says when the table was
   * made.
   */
  private static String key(String label) {
    return Noise.isDay(label) ? label : Noise.masked(label);
  }

  private void pairRows(TableShape shipped) {
    Set<String> theirs = titlesOf(ours);
    Set<String> common =
        titlesOf(shipped).stream().filter(theirs::contains).collect(Collectors.toSet());
    List<Row> first = rowsOf(shipped, common);
    Pairing<Row> pairing = new Pairing<>(first, rowsOf(ours, common));
    pairing
        .byKey(row -> List.of(key(row.label.panel()), name(row)))
        .byKey(row -> List.of(row.panel, name(row)))
        .inOrder(row -> List.of(row.panel, name(row)), TableMatch::likeness)
        .inOrder(
            row -> List.of(row.panel, words(row.label.parts()), row.label.continued()),
            TableMatch::likenessOfRenumbered);
    for (int i = 0; i < first.size(); i++) {
      RowLabel label = first.get(i).label;
      pairing
          .partnerOf(i)
          .ifPresent(
              other -> {
                rows.put(label.row(), other.label.row());
                String panel = key(label.panel());
                // A title that changed only in a number is judged with the other lines of text.
                if (!panel.isEmpty()
                    && !common.contains(panel)
                    && !Phrase.of(panel)
                        .words()
                        .equals(Phrase.of(key(other.label.panel())).words())) {
                  renamedPanels.putIfAbsent(label.panel(), other.label.panel());
                }
              });
    }
    count(pairing.added().size(), "more row");
  }

  private static List<Object> name(Row row) {
    return List.of(row.label.parts().stream().map(TableMatch::key).toList(), row.label.continued());
  }

  private static int likeness(Row one, Row other) {
    int same = 0;
    for (int i = 0; i < Math.min(one.cells.size(), other.cells.size()); i++) {
      same += one.cells.get(i).text().equals(other.cells.get(i).text()) ? 1 : 0;
    }
    return same;
  }

  /** A row in the same place, whose label differs only in a number. That number then differs. */
  private static int likenessOfRenumbered(Row one, Row other) {
    boolean isDated = one.label.parts().stream().anyMatch(Noise::isDay);
    return isDated ? -1 : likeness(one, other);
  }

  private static Set<String> titlesOf(TableShape table) {
    return table.titles().stream().map(TableMatch::key).collect(Collectors.toSet());
  }

  private List<Row> rowsOf(TableShape table, Set<String> commonTitles) {
    List<Row> found = new ArrayList<>();
    String panel = "";
    for (RowLabel label : table.labels(stub)) {
      panel = commonTitles.contains(key(label.panel())) ? key(label.panel()) : panel;
      found.add(
          new Row(
              label,
              panel,
              IntStream.range(stub.from(), table.width())
                  .mapToObj(c -> table.cell(label.row(), c))
                  .toList()));
    }
    return found;
  }

  private void count(int added, String noun) {
    if (added > 0) {
      additions.add(JudgedFile.plural(added, noun));
    }
  }

  boolean hasRow(int row) {
    return rows.containsKey(row);
  }

  Optional<Phrase> cell(int row, int column) {
    Optional<Integer> place =
        column < stub.to()
            ? Optional.of(column)
            : Optional.ofNullable(columns.get(column)).map(Column::index);
    return Optional.ofNullable(rows.get(row)).flatMap(r -> place.map(c -> ours.cell(r, c)));
  }

  Optional<String> renamedHeading(int column) {
    return Optional.ofNullable(renamedHeadings.get(column));
  }

  /** The new title of each panel whose rows are now under another. */
  Map<String, String> renamedPanels() {
    return renamedPanels;
  }

  /** Such as "2 more rows". */
  Optional<String> additions() {
    return additions.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", additions));
  }
}
