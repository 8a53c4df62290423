package dev.reprise.inspect;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists the cells in which two tables differ. */
public final class TableDiff {
  private TableDiff() {}

  /**
   * How two tables differ.
   *
   * @param count of all differences, of which {@code lines} may describe only the first
   */
  public record Differences(int count, List<String> lines) {}

  /**
   * Rows are paired by their first columns, where text and whole numbers there identify them, and
   * by position otherwise.
   *
   * @param tolerance numbers are equal within this fraction of the larger of 1 and their size
   */
  public static Differences between(Table before, Table after, double tolerance, int mostLines) {
    return between(before, after, column -> true, tolerance, mostLines);
  }

  /** The same in the columns that {@code counts}. */
  static Differences between(
      Table before, Table after, Predicate<String> counts, double tolerance, int mostLines) {
    List<String> lines = new ArrayList<>();
    int[] count = {0};
    Consumer<Supplier<String>> found =
        line -> {
          if (count[0]++ < mostLines) {
            lines.add(line.get());
          }
        };
    before.columns().stream()
        .filter(c -> counts.test(c.name()) && !after.has(c.name()))
        .forEach(c -> found.accept(() -> "column " + c.name() + " removed"));
    after.columns().stream()
        .filter(c -> counts.test(c.name()) && !before.has(c.name()))
        .forEach(c -> found.accept(() -> "column " + c.name() + " added"));
    List<String> shared =
        after.columns().stream().map(Column::name).filter(counts.and(before::has)).toList();
    List<String> key = keyOf(before, after, counts);
    Map<String, Integer> oldRows = rowsByLabel(before, key);
    int[] oldColumns = shared.stream().mapToInt(before::indexOf).toArray();
    int[] newColumns = shared.stream().mapToInt(after::indexOf).toArray();
    for (Map.Entry<String, Integer> row : rowsByLabel(after, key).entrySet()) {
      Integer oldRow = oldRows.remove(row.getKey());
      if (oldRow == null) {
        found.accept(() -> row.getKey() + ": added");
        continue;
      }
      for (int i = 0; i < shared.size(); i++) {
        String column = shared.get(i);
        Object old = before.value(oldRow, oldColumns[i]);
        Object now = after.value(row.getValue(), newColumns[i]);
        if (!same(old, now, tolerance)) {
          found.accept(() -> row.getKey() + ": " + column + " " + old + " -> " + now);
        }
      }
    }
    oldRows.keySet().forEach(label -> found.accept(() -> label + ": removed"));
    return new Differences(count[0], lines);
  }

  private static List<String> keyOf(Table before, Table after, Predicate<String> counts) {
    List<String> key = new ArrayList<>();
    List<Column> columns = after.columns().stream().filter(c -> counts.test(c.name())).toList();
    for (Column column : columns) {
      if (column.type() == Type.NUMBER
          || !before.has(column.name())
          || key.size() == columns.size() - 1) {
        break;
      }
      key.add(column.name());
      if (rowsByLabel(before, key).size() == before.rowCount()
          && rowsByLabel(after, key).size() == after.rowCount()) {
        return after.rowCount() == 1 && before.rowCount() == 1 ? List.of() : key;
      }
    }
    return List.of();
  }

  private static Map<String, Integer> rowsByLabel(Table table, List<String> key) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      StringJoiner label = new StringJoiner(", ").setEmptyValue("row " + (row + 1));
      for (String column : key) {
        Object value = table.value(row, column);
        label.add(value instanceof String text ? text : column + " " + value);
      }
      rows.put(label.toString(), row);
    }
    return rows;
  }

  private static boolean same(@Nullable Object old, @Nullable Object now, double tolerance) {
    if (old instanceof Number a
        && now instanceof Number b
        && (a instanceof Double || b instanceof Double)) {
      double size = Math.max(1, Math.min(Math.abs(a.doubleValue()), Math.abs(b.doubleValue())));
      double gap = Math.abs(a.doubleValue() - b.doubleValue());
      return a.doubleValue() == b.doubleValue()
          || (Double.isFinite(gap) && gap <= tolerance * size);
    }
    return Objects.equals(old, now);
  }
}
