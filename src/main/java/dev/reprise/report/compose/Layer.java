package dev.reprise.report.compose;

import dev.reprise.report.chart.Series;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import dev.reprise.text.Node;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One layer of a figure: its description, and the rows of its query. */
record Layer(Node yaml, Series.Mark mark, Table table) {
  private static final int MOST_POINTS = 20_000;
  private static final double LARGEST = 1e300;
  private static final int USUAL_BINS = 40;
  static final List<String> MARKS = Stream.of(Series.Mark.values()).map(Layer::key).toList();

  private static String key(Series.Mark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }

  static Series.Mark markOf(Node yaml) {
    yaml.allowOnly(Stream.concat(MARKS.stream(), Stream.of("label", "style", "bins")).toList());
    List<Series.Mark> given =
        Stream.of(Series.Mark.values()).filter(mark -> yaml.find(key(mark)).isPresent()).toList();
    if (given.size() != 1) {
      throw yaml.error(
          "a layer needs exactly one of " + String.join(", ", MARKS) + ", with its query.");
    }
    return given.get(0);
  }

  static Node queryOf(Node yaml) {
    return yaml.get(key(markOf(yaml)));
  }

  Layer {
    List<String> needed =
        switch (mark) {
          case BAND -> List.of("x", "low", "high");
          case HISTOGRAM -> List.of("x");
          case RULE -> List.of(table.has("x") ? "x" : "y");
          default ->
              table.has("low") || table.has("high")
                  ? List.of("x", "y", "low", "high")
                  : List.of("x", "y");
        };
    if (!needed.stream().allMatch(table::has)) {
      throw queryOf(yaml)
          .error(
              "this layer needs the columns " + String.join(", ", needed) + ". Name them with AS.");
    }
    if (mark != Series.Mark.HISTOGRAM && table.rowCount() > MOST_POINTS) {
      throw queryOf(yaml)
          .error(
              "this layer has "
                  + table.rowCount()
                  + " rows, and the limit is "
                  + MOST_POINTS
                  + ". Thin or aggregate them.");
    }
  }

  String name(int row, String column) {
    return table.has(column) ? DisplayNames.nameOf(table.value(row, column)) : "";
  }

  /** The distinct names in a column, in order of appearance; none if the query lacks it. */
  List<String> names(String column) {
    return IntStream.range(0, table.has(column) ? table.rowCount() : 0)
        .mapToObj(row -> name(row, column))
        .distinct()
        .toList();
  }

  /** A layer without a panel column is drawn in every panel. */
  Map<String, List<Integer>> seriesIn(String panel) {
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      if (!table.has("panel") || name(row, "panel").equals(panel)) {
        rows.computeIfAbsent(name(row, "series"), unused -> new ArrayList<>()).add(row);
      }
    }
    return rows;
  }

  String label() {
    return yaml.find("label").map(Node::text).orElse("");
  }

  boolean hasCategories() {
    return table.columns().stream()
        .anyMatch(column -> column.name().equalsIgnoreCase("x") && column.type() == Type.TEXT);
  }

  Series series(List<Integer> rows, Series.Look look, List<String> categories) {
    int bins = yaml.find("bins").map(Node::integer).orElse(USUAL_BINS);
    if (bins < 2 || bins > 1000) {
      throw yaml.get("bins").error("a histogram has from 2 to 1000 bins.");
    }
    double[] x =
        categories.isEmpty() || !table.has("x") || (mark == Series.Mark.RULE && !hasCategories())
            ? numbers(rows, "x")
            : rows.stream().mapToDouble(row -> categories.indexOf(name(row, "x"))).toArray();
    Series.Mark drawn = mark == Series.Mark.LINE && rows.size() == 1 ? Series.Mark.POINTS : mark;
    return new Series(
        drawn, look, x, numbers(rows, "y"), numbers(rows, "low"), numbers(rows, "high"), bins);
  }

  private double[] numbers(List<Integer> rows, String column) {
    return table.has(column)
        ? rows.stream().mapToDouble(row -> number(table.value(row, column), column)).toArray()
        : new double[0];
  }

  /** A date counts in years. */
  private double number(@Nullable Object value, String column) {
    Object plain = value instanceof LocalDate date ? date.atStartOfDay() : value;
    if (plain instanceof LocalDateTime time) {
      double days = time.getDayOfYear() - 1 + time.toLocalTime().toSecondOfDay() / 86_400.0;
      return time.getYear() + days / time.toLocalDate().lengthOfYear();
    }
    if (plain != null && !(plain instanceof Number)) {
      throw queryOf(yaml)
          .error("the column '" + column + "' must hold numbers, and holds '" + value + "'.");
    }
    double number = plain instanceof Number given ? given.doubleValue() : Double.NaN;
    if (Double.isFinite(number) && Math.abs(number) > LARGEST) {
      throw queryOf(yaml)
          .error(
              "the column '"
                  + column
                  + "' holds "
                  + value
                  + ", which no axis can show. Filter it out.");
    }
    return number;
  }
}
