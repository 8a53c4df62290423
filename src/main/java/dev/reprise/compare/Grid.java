package dev.reprise.compare;

import dev.reprise.claims.JudgedExhibit;
import dev.reprise.text.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A printed table in the paper's layout.
 *
 * @param stub how many columns hold labels
 * @param head the lines of headings, each with one text a column
 */
record Grid(int stub, List<List<String>> head, List<Heading> columns, List<Row> rows) {
  private static final Pattern KEYED = Pattern.compile("(?s)(.*?)\\s*\\{#([^{}]+)}");

  /** What is shown, and what queries call it. */
  record Heading(String text, String key) {}

  /**
   * @param panel the title of the panel that starts at this row, if any
   * @param labels as printed, so empty where they repeat
   * @param label what names the row outside the table
   */
  record Row(
      String panel,
      List<String> labels,
      List<String> key,
      String label,
      List<String> cells,
      Place place) {}

  /** One typed line: its cells, or a panel's title. */
  record Line(List<String> cells, boolean isPanel, Place place) {}

  static Grid of(List<Line> headings, List<Line> body, int stub, Map<String, String> labels) {
    Line last = headings.get(headings.size() - 1);
    int width = headings.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    if (width <= stub) {
      throw last.place()
          .error(
              "a printed table needs "
                  + stub
                  + " label column(s) and then its numbers. Part the cells with '|'.");
    }
    List<List<Heading>> head = new ArrayList<>();
    for (Line line : headings) {
      head.add(
          IntStream.range(0, width)
              .mapToObj(i -> heading(i < line.cells().size() ? line.cells().get(i) : "", labels))
              .toList());
    }
    return new Grid(
        stub,
        head.stream().map(line -> line.stream().map(Heading::text).toList()).toList(),
        columns(head, stub, last.place()),
        rows(body, stub, width, labels));
  }

  /** What a report needs to show it again. */
  JudgedExhibit.Layout layout(String exhibit) {
    List<JudgedExhibit.Line> lines = new ArrayList<>();
    for (Row row : rows) {
      List<String> texts = row.cells().stream().map(Grid::unquoted).toList();
      List<String> ids =
          columns.stream().map(column -> Keys.cellId(exhibit, row.key(), column.key())).toList();
      lines.add(new JudgedExhibit.Line(row.panel(), row.labels(), texts, ids));
    }
    return new JudgedExhibit.Layout(stub, head, lines);
  }

  private static String unquoted(String cell) {
    return ExhibitReader.isQuoted(cell) ? cell.substring(1, cell.length() - 1) : cell;
  }

  private static Heading heading(String cell, Map<String, String> labels) {
    Matcher keyed = KEYED.matcher(cell);
    Heading typed =
        keyed.matches()
            ? new Heading(keyed.group(1), keyed.group(2).strip())
            : new Heading(cell, cell);
    return new Heading(labels.getOrDefault(Keys.fold(typed.key()), typed.text()), typed.key());
  }

  /** Each column under its full name, with the key of its lowest heading. */
  private static List<Heading> columns(List<List<Heading>> head, int stub, Place place) {
    List<Heading> columns = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    String[] above = new String[head.size()];
    Arrays.fill(above, "");
    for (int column = stub; column < head.get(0).size(); column++) {
      String key = "";
      for (int level = 0; level < head.size(); level++) {
        Heading heading = head.get(level).get(column);
        if (!heading.key().isEmpty()) {
          key = heading.key();
          Arrays.fill(above, level, above.length, "");
          above[level] = heading.text();
        }
      }
      if (key.isEmpty() || !keys.add(Keys.fold(key))) {
        throw place.error(
            "column "
                + (column + 1)
                + " has no key of its own. Add one to its heading, as in 'T = 15 {#gamma15}'.");
      }
      columns.add(new Heading(joined(Arrays.asList(above), key), key));
    }
    return columns;
  }

  private static List<Row> rows(List<Line> body, int stub, int width, Map<String, String> labels) {
    List<Row> rows = new ArrayList<>();
    Set<List<String>> keys = new HashSet<>();
    List<Heading> current = new ArrayList<>(Collections.nCopies(stub, new Heading("", "")));
    String panel = "";
    boolean startsPanel = false;
    for (Line line : body) {
      if (line.isPanel()) {
        panel = line.cells().get(0);
        startsPanel = true;
        continue;
      }
      if (line.cells().size() != width) {
        throw line.place()
            .error(
                "this row has "
                    + line.cells().size()
                    + " cells and the headings have "
                    + width
                    + ". Write '-' for an empty one.");
      }
      List<Heading> typed =
          line.cells().subList(0, stub).stream().map(cell -> heading(cell, labels)).toList();
      boolean repeats = true;
      for (int i = 0; i < stub; i++) {
        repeats &= typed.get(i).key().isEmpty();
        current.set(i, repeats ? current.get(i) : typed.get(i));
      }
      List<String> key = current.stream().map(Heading::key).toList();
      if (!keys.add(Keys.foldAll(key))) {
        throw line.place()
            .error(
                "the row key '"
                    + String.join(".", key)
                    + "' is taken. Give this row its own, as in 'Mean {#mean2}'.");
      }
      String label = joined(current.stream().map(Heading::text).toList(), String.join(", ", key));
      rows.add(
          new Row(
              startsPanel ? panel : "",
              typed.stream().map(Heading::text).toList(),
              key,
              panel.isEmpty() ? label : panel + ": " + label,
              line.cells().subList(stub, width),
              line.place()));
      startsPanel = false;
    }
    return rows;
  }

  private static String joined(List<String> parts, String otherwise) {
    String text = parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    return text.isEmpty() ? otherwise : text;
  }
}
