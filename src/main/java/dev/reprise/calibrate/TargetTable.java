package dev.reprise.calibrate;

import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import dev.reprise.text.Place;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The targets, and which moment each of them meets.
 *
 * @param name the table's, for messages
 */
record TargetTable(String name, Table table) {
  private static final int MOST_TARGETS = 2000;
  private static final Set<String> VALUES = Set.of("estimate", "se", "observations");

  /** What the tables of fit and sensitivity call their own columns. */
  private static final Set<String> TAKEN = Set.of("target", "model", "parameter", "value");

  TargetTable {
    if (table.rowCount() > MOST_TARGETS) {
      throw new StageException(
          name
              + " has "
              + table.rowCount()
              + " rows, and a calibration has a limit of "
              + MOST_TARGETS
              + " targets. Summarise them.");
    }
  }

  int count() {
    return table.rowCount();
  }

  double[] estimates() {
    return table.numbers("estimate");
  }

  /** The columns that tell one target from another. */
  List<Column> labels() {
    return table.columns().stream().filter(column -> !VALUES.contains(lower(column))).toList();
  }

  /** Those of them that the moments have too. */
  List<Column> keysShared(Table moments, Place query) {
    if (moments.columns().stream().noneMatch(TargetTable::isEstimate)) {
      throw new StageException(
          query.lineError(
              "'moments' must give a column of numbers named 'estimate'. Its columns are "
                  + names(moments.columns())
                  + "."));
    }
    List<Column> keys = labels().stream().filter(column -> moments.has(column.name())).toList();
    for (Column key : keys) {
      if (TAKEN.contains(lower(key))) {
        throw new StageException(
            query.lineError(
                "'"
                    + key.name()
                    + "' cannot be a key, because the tables of a calibration have such a column."
                    + " Rename it here and in "
                    + name
                    + "."));
      }
    }
    Map<List<String>, Integer> seen = new HashMap<>();
    for (int row = 0; row < count(); row++) {
      Integer earlier = seen.put(key(table, row, keys, ""), row);
      if (earlier != null) {
        throw new StageException(
            query.lineError(
                "rows "
                    + (earlier + 1)
                    + " and "
                    + (row + 1)
                    + " of "
                    + name
                    + " would meet the same moment. They share "
                    + (keys.isEmpty() ? "no key" : "the keys " + names(keys))
                    + " with 'moments'. Give both tables the columns that tell the targets apart."));
      }
    }
    return keys;
  }

  private static boolean isEstimate(Column column) {
    return lower(column).equals("estimate")
        && (column.type() == Type.NUMBER || column.type() == Type.INTEGER);
  }

  /** For each target its moment, which is NaN if it is missing. */
  double[] met(Table moments, List<Column> keys, Place query) {
    Map<List<String>, List<Integer>> rows =
        IntStream.range(0, moments.rowCount())
            .boxed()
            .collect(Collectors.groupingBy(row -> key(moments, row, keys, "")));
    double[] estimates = moments.numbersOrNaN("estimate");
    double[] met = new double[count()];
    for (int row = 0; row < count(); row++) {
      List<Integer> found = rows.getOrDefault(key(table, row, keys, ""), List.of());
      if (found.size() != 1) {
        throw new StageException(
            query.lineError(
                "'moments' gives "
                    + found.size()
                    + " rows for "
                    + describe(row, keys)
                    + " of "
                    + name
                    + ", and must give one. "
                    + (found.isEmpty()
                        ? "Add that moment, or remove the target in a sql stage."
                        : "Aggregate them, or give both tables a column that tells them apart.")));
      }
      met[row] = estimates[found.get(0)];
    }
    return met;
  }

  /**
   * A row's values in these columns, as texts in which 30 and 30.0 are alike, as are two spellings
   * of an accent.
   */
  static List<String> key(Table source, int row, List<Column> columns, String prefix) {
    List<String> key = new ArrayList<>();
    columns.forEach(column -> key.add(text(source.value(row, prefix + column.name()))));
    return key;
  }

  private static String text(@Nullable Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
        : value == null ? "NULL" : Normalizer.normalize(value.toString(), Normalizer.Form.NFC);
  }

  /** Such as "the target statistic=ratio, age=30". */
  String describe(int row, List<Column> columns) {
    return columns.stream()
        .map(column -> column.name() + "=" + text(table.value(row, column.name())))
        .collect(Collectors.joining(", ", "the target ", ""))
        .strip();
  }

  private static String names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining(", "));
  }

  private static String lower(Column column) {
    return column.name().toLowerCase(Locale.ROOT);
  }
}
