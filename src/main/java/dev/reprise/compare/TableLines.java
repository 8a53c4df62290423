package dev.reprise.compare;

import dev.reprise.claims.Printed;
import dev.reprise.outputs.tables.TableShape;
import dev.reprise.outputs.tables.TextTable;
import dev.reprise.outputs.tables.TextTable.Span;
import dev.reprise.text.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Brings a table in the form that journals and programs print to the lines of a {@link Grid}. */
final class TableLines {
  private static final Pattern WITH_ERROR = Pattern.compile("([^(\\[\\s]+) ?([(\\[]\\S+)");
  private static final Pattern KEY = Pattern.compile("(?s).*\\{#([^{}]+)}");

  private TableLines() {}

  /** Whether the cell is an estimate and its standard error, as 2.33*** (1.19) is. */
  static boolean hasError(String cell) {
    Matcher parts = WITH_ERROR.matcher(cell);
    return parts.matches()
        && Printed.parse(parts.group(1)).isPresent()
        && Printed.parse(parts.group(2)).isPresent();
  }

  /** Puts standard errors on a row of their own, whose key is that of the row above with _se. */
  static List<Grid.Line> withErrorRows(List<Grid.Line> body, int stub) {
    List<Grid.Line> lines = new ArrayList<>();
    String key = "";
    int below = 0;
    for (Grid.Line line : body) {
      if (line.isPanel() || line.cells().size() <= stub) {
        lines.add(line);
        continue;
      }
      List<String> cells = new ArrayList<>(line.cells());
      List<String> errors = new ArrayList<>(Collections.nCopies(cells.size(), ""));
      for (int c = stub; c < cells.size(); c++) {
        Matcher parts = WITH_ERROR.matcher(cells.get(c));
        if (hasError(cells.get(c)) && parts.matches()) {
          cells.set(c, parts.group(1));
          errors.set(c, parts.group(2));
        }
      }
      for (List<String> row :
          String.join("", errors).isEmpty() ? List.of(cells) : List.of(cells, errors)) {
        if (!String.join("", row.subList(0, stub)).isEmpty()) {
          key = KEY.matcher(row.get(stub - 1)).replaceFirst("$1").strip();
          below = 0;
        } else if (!key.isEmpty()) {
          below++;
          row.set(stub - 1, keyed("", key + "_se" + (below > 1 ? below : "")));
        }
        lines.add(new Grid.Line(row, false, line.place()));
      }
    }
    return lines;
  }

  private static String keyed(String text, String key) {
    return text + " {#" + key.replace('{', '(').replace('}', ')') + "}";
  }

  /**
   * Gives each column a key where the lowest headings do not tell them apart: the lowest line of
   * headings that does, or else all its headings together.
   */
  static List<Grid.Line> withColumnKeys(List<Grid.Line> head, int stub) {
    int width = head.get(0).cells().size();
    List<List<String>> candidates = new ArrayList<>();
    for (Grid.Line line : head) {
      if (line.cells().size() != width
          || width <= stub
          || line.cells().stream().anyMatch(KEY.asMatchPredicate())) {
        return head;
      }
      candidates.add(0, line.cells().subList(stub, width));
    }
    if (head.size() == 1 || areKeys(candidates.get(0))) {
      return head;
    }
    return candidates.stream()
        .filter(TableLines::areKeys)
        .findFirst()
        .map(keys -> withKeys(head, keys))
        .orElse(head);
  }

  private static boolean areKeys(List<String> texts) {
    return texts.stream().filter(text -> !text.isEmpty()).map(Keys::fold).distinct().count()
        == texts.size();
  }

  private static List<Grid.Line> withKeys(List<Grid.Line> head, List<String> keys) {
    List<Grid.Line> lines = new ArrayList<>(head);
    Grid.Line last = lines.remove(lines.size() - 1);
    List<String> cells = new ArrayList<>(last.cells());
    int stub = cells.size() - keys.size();
    for (int c = stub; c < cells.size(); c++) {
      cells.set(c, keyed(cells.get(c), keys.get(c - stub)));
    }
    lines.add(new Grid.Line(cells, false, last.place()));
    return lines;
  }

  /** A table that a program wrote. Nobody can add keys to it, so every row and column gets one. */
  static Grid imported(TextTable table, int givenStub, Map<String, String> labels, Place place) {
    TableShape shape = new TableShape(table);
    int from = shape.stub().from();
    int stub = givenStub > 0 ? givenStub : Math.max(1, shape.stub().to() - from);
    if (shape.width() <= from + stub || shape.body().isEmpty()) {
      throw place.error(
          "this table needs a column of labels, and at least one row and one column of values.");
    }
    List<Grid.Line> body = new ArrayList<>();
    List<TableShape.RowLabel> rows = shape.labels(new TableShape.Stub(from, from + stub));
    Map<List<String>, Long> counts =
        rows.stream()
            .filter(row -> row.continued() == 0)
            .collect(
                Collectors.groupingBy(row -> Keys.foldAll(row.parts()), Collectors.counting()));
    Map<List<String>, Integer> seen = new HashMap<>();
    String panel = "";
    for (TableShape.RowLabel row : rows) {
      if (!row.panel().equals(panel)) {
        panel = row.panel();
        body.add(new Grid.Line(List.of(panel.replace("$", "\\$")), true, place));
      }
      List<String> cells = new ArrayList<>();
      for (int c = from; c < shape.width(); c++) {
        Span cell = shape.span(row.row(), c);
        cells.add(
            c >= from + stub
                ? value(cell.text())
                : cell.text().isEmpty() ? "" : keyed(cell.marked(), cell.text()));
      }
      if (row.continued() == 0 && counts.getOrDefault(Keys.foldAll(row.parts()), 0L) > 1) {
        String key = (panel.isEmpty() ? "" : panel + ": ") + row.parts().get(stub - 1);
        List<String> whole = new ArrayList<>(row.parts());
        whole.add(panel);
        int nth = seen.merge(Keys.foldAll(whole), 1, Integer::sum);
        cells.set(
            stub - 1,
            keyed(
                shape.span(row.row(), from + stub - 1).marked(), nth > 1 ? key + "_" + nth : key));
      }
      body.add(new Grid.Line(cells, false, place));
    }
    return Grid.of(head(shape, from, from + stub, place), withErrorRows(body, stub), stub, labels);
  }

  /** A cell that is not one number, such as an interval, is shown and is no claim. */
  private static String value(String text) {
    String cell =
        text.replaceFirst(" ?\\(df ?=[^)]*\\)$", "").replaceFirst("(?<=\\d)\\+(?= |$)", "†");
    boolean isKept =
        Printed.parse(cell).isPresent() || hasError(cell) || !cell.matches(".*[\\d?].*");
    return isKept ? cell : "\"" + text + "\"";
  }

  private static List<Grid.Line> head(TableShape shape, int from, int values, Place place) {
    List<Grid.Line> head = new ArrayList<>();
    List<List<String>> candidates = new ArrayList<>();
    IntFunction<List<String>> names = c -> shape.heading(c).stream().map(Span::text).toList();
    for (int row : shape.headings()) {
      head.add(
          new Grid.Line(
              IntStream.range(from, shape.width())
                  .mapToObj(c -> shape.span(row, c).marked())
                  .toList(),
              false,
              place));
      candidates.add(
          0,
          IntStream.range(values, shape.width()).mapToObj(c -> shape.span(row, c).text()).toList());
    }
    candidates.add(
        IntStream.range(values, shape.width())
            .mapToObj(c -> String.join(" ", names.apply(c)))
            .toList());
    List<String> numbers =
        IntStream.rangeClosed(1, shape.width() - values).mapToObj(n -> "(" + n + ")").toList();
    if (head.isEmpty()) {
      head.add(new Grid.Line(Collections.nCopies(shape.width() - from, ""), false, place));
    }
    return withKeys(
        head, candidates.stream().filter(TableLines::areKeys).findFirst().orElse(numbers));
  }
}
