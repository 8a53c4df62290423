package dev.reprise.compare;

import dev.reprise.claims.Printed;
import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.ParsedOutput;
import dev.reprise.outputs.tables.TextTable;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Queries;
import dev.reprise.stage.kind.StageFile;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Our values from a table file that a command wrote, in the shape that a query would give. */
final class FileValues {
  /** Ends the name of a column that counts another's stars. Only a table with stars has any. */
  static final String STARS = "_stars";

  private FileValues() {}

  /** {@code ours} is a query, or else such a mapping. */
  static void check(Node ours) {
    if (!ours.isMapping()) {
      ours.text();
      return;
    }
    ours.allowOnly("file", "table", "stub", "row", "column").get("file").text();
    if (ours.find("row").isPresent() != ours.find("column").isPresent()) {
      throw ours.error(
          "one cell needs both 'row' and 'column'. For the whole table, give neither.");
    }
  }

  static Queries.Answer answer(Node ours, Map<String, Input> inputs) {
    StageFile found = StageFile.of(ours.get("file"), inputs);
    return new Queries.Answer(
        "-- read from the file " + ours.get("file").text(),
        List.of(found.input().stage()),
        Map.of(),
        found.file().map(file -> values(read(found.name(), file, ours), ours)),
        found.input().absence());
  }

  private static Grid read(String name, Path file, Node ours) {
    try {
      TextTable table = ParsedOutput.read(name, file).table(ours.find("table").map(Node::integer));
      return TableLines.imported(
          table, ours.find("stub").map(Node::integer).orElse(0), Map.of(), ours.place());
    } catch (Unreadable e) {
      throw ours.get("file").error("this file cannot be read as a table: " + e.getMessage() + ".");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Table values(Grid grid, Node ours) {
    Map<String, Integer> names = names(grid);
    if (ours.find("row").isPresent()) {
      return cell(grid, names, ours);
    }
    List<Column> columns = new ArrayList<>();
    for (int c = 1; c <= grid.stub(); c++) {
      columns.add(Column.text("(label " + c + ")"));
    }
    names.keySet().forEach(name -> columns.add(Column.number(name)));
    boolean hasStars = hasStars(grid);
    if (hasStars) {
      names.keySet().forEach(name -> columns.add(Column.number(name + STARS)));
    }
    Table.Builder table = Table.builder(columns);
    for (Grid.Row row : grid.rows()) {
      List<Object> cells = new ArrayList<>(row.key());
      names.values().forEach(column -> cells.add(number(row, column)));
      if (hasStars) {
        names.values().forEach(column -> cells.add(stars(row.cells().get(column))));
      }
      table.row(cells.toArray());
    }
    return table.build();
  }

  /** A column answers to its key, and to any heading that stands above it alone. */
  private static Map<String, Integer> names(Grid grid) {
    Map<String, Integer> names = new TreeMap<>();
    for (List<String> line : grid.head()) {
      List<String> texts = Keys.foldAll(line.subList(grid.stub(), line.size()));
      if (texts.stream().filter(text -> !text.isEmpty()).distinct().count() == texts.size()) {
        texts.forEach(text -> names.put(text, texts.indexOf(text)));
      }
    }
    for (int c = 0; c < grid.columns().size(); c++) {
      names.put(Keys.fold(grid.columns().get(c).key()), c);
    }
    return names;
  }

  private static double number(Grid.Row row, int column) {
    String cell = row.cells().get(column);
    String bare = cell.replace("\"", "");
    // Full precision has more digits, and smaller powers, than any paper prints.
    return Printed.parse(cell)
        .map(Printed::value)
        .orElseGet(
            () ->
                bare.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")
                    ? Double.parseDouble(bare)
                    : Double.NaN);
  }

  private static Table cell(Grid grid, Map<String, Integer> names, Node ours) {
    Map<String, Grid.Row> rows = new HashMap<>();
    grid.rows().forEach(row -> rows.put(Keys.foldRow(row.key()), row));
    Grid.Row row = pick(rows, ours.get("row"), "row");
    int column = pick(names, ours.get("column"), "column");
    Table.Builder table = Table.builder(Column.number("ours"), Column.number("ours" + STARS));
    table.row(number(row, column), hasStars(grid) ? stars(row.cells().get(column)) : Double.NaN);
    return table.build();
  }

  private static boolean hasStars(Grid grid) {
    return grid.rows().stream().flatMap(row -> row.cells().stream()).anyMatch(c -> stars(c) > 0);
  }

  static double stars(String cell) {
    return (double) cell.chars().filter(c -> c == '*').count();
  }

  private static <T> T pick(Map<String, T> known, Node name, String noun) {
    return Optional.ofNullable(known.get(Keys.fold(name.text())))
        .orElseThrow(
            () ->
                name.error(
                    "the file has no "
                        + noun
                        + " '"
                        + name.text()
                        + "'."
                        + Suggestions.among(name.text(), new TreeMap<>(known).keySet())));
  }
}
