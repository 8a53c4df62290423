package dev.reprise.ingest;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a stage declares must hold of its table. */
record Checks(
    List<String> unique,
    List<String> required,
    Map<String, Bounds> ranges,
    Optional<Bounds> rows,
    Optional<Gaps> gaps) {
  private static final String CURE = " Check that this is the right file, or change 'checks'.";

  /** Both ends are included. */
  record Bounds(double low, double high) {
    static Bounds of(Node node) {
      List<Node> ends = node.items();
      if (ends.isEmpty() || ends.size() > 2) {
        throw node.error("expected [lowest, highest], or one exact number.");
      }
      Bounds bounds = new Bounds(ends.get(0).number(), ends.get(ends.size() - 1).number());
      if (!(bounds.low <= bounds.high)) {
        throw node.error("write the lowest value first.");
      }
      return bounds;
    }

    @Override
    public String toString() {
      return low == high
          ? Numerals.spell(low)
          : Numerals.spell(low) + " to " + Numerals.spell(high);
    }
  }

  static Checks of(Node stage) {
    Optional<Node> checks = stage.find("checks");
    if (checks.isEmpty()) {
      return new Checks(List.of(), List.of(), Map.of(), Optional.empty(), Optional.empty());
    }
    Node yaml = checks.get().allowOnly("unique", "required", "ranges", "rows", "warn_if_missing");
    Map<String, Bounds> ranges = new TreeMap<>();
    yaml.entries("ranges").forEach((name, ends) -> ranges.put(Names.tidy(name), Bounds.of(ends)));
    return new Checks(
        names(yaml.items("unique")),
        names(yaml.items("required")),
        ranges,
        yaml.find("rows").map(Bounds::of),
        yaml.find("warn_if_missing").map(Gaps::of));
  }

  /** Checks the kept columns of one file. */
  void requireColumns(Set<String> present) {
    List<String> absent = required.stream().filter(name -> !present.contains(name)).toList();
    if (!absent.isEmpty()) {
      throw new BadData(
          "these required columns are absent: " + Suggestions.some(absent) + "." + CURE);
    }
  }

  /** Checks the finished table, and reports every failure at once. */
  void verify(Path table, List<Column> columns, long rowCount, String files, Path scratch) {
    Map<String, Type> types = new HashMap<>();
    columns.forEach(column -> types.put(column.name(), column.type()));
    for (String name : Stream.concat(unique.stream(), ranges.keySet().stream()).toList()) {
      if (!types.containsKey(name)) {
        throw new StageException(
            "'checks' names '"
                + name
                + "', which is not a column of the table."
                + Suggestions.among(name, types.keySet()));
      }
    }
    List<String> failures = new ArrayList<>();
    rows.filter(bounds -> rowCount < bounds.low || rowCount > bounds.high)
        .ifPresent(bounds -> failures.add("There are " + rowCount + " rows, not " + bounds + "."));
    if (!unique.isEmpty() || !ranges.isEmpty()) {
      try (Database database = Database.spillingTo(scratch)) {
        database.view("checked", table);
        if (!unique.isEmpty()) {
          checkKey(database, failures);
        }
        ranges.forEach(
            (name, bounds) -> {
              if (types.get(name) == Type.INTEGER || types.get(name) == Type.NUMBER) {
                checkRange(database, name, bounds, failures);
              } else {
                failures.add("'" + name + "' has a range but does not hold numbers; see 'types'.");
              }
            });
      }
    }
    if (!failures.isEmpty()) {
      throw new StageException(files + " fails its checks. " + String.join(" ", failures) + CURE);
    }
  }

  private void checkKey(Database database, List<String> failures) {
    List<String> quoted = unique.stream().map(Sql::identifier).toList();
    String key = String.join(", ", quoted);
    String name = "The key (" + String.join(", ", unique) + ")";
    String anyNull = String.join(" IS NULL OR ", quoted) + " IS NULL";
    Object gaps = database.query("SELECT count(*) FROM checked WHERE " + anyNull).value(0, 0);
    if (!Long.valueOf(0).equals(gaps)) {
      failures.add(name + " has a missing value in " + gaps + " of the rows.");
    }
    Table repeated =
        database.query(
            "SELECT concat_ws(', ', %s), count(*), count(*) OVER () FROM checked WHERE NOT (%s) GROUP BY %s HAVING count(*) > 1 ORDER BY %s LIMIT 1"
                .formatted(key, anyNull, key, key));
    if (repeated.rowCount() > 0) {
      failures.add(
          "%s is not unique: (%s) occurs %s times; repeated keys: %s."
              .formatted(name, repeated.value(0, 0), repeated.value(0, 1), repeated.value(0, 2)));
    }
  }

  private static void checkRange(
      Database database, String name, Bounds bounds, List<String> failures) {
    Table outside =
        database.query(
            "SELECT count(*), min(n), arg_min(x, n) FROM (SELECT row_number() OVER () AS n, "
                + Sql.identifier(name)
                + "::DOUBLE AS x FROM checked) WHERE x < ? OR x > ?",
            bounds.low,
            bounds.high);
    if (outside.value(0, 2) instanceof Double first) {
      failures.add(
          "'%s' lies outside %s in %s of the rows, first in row %s with %s."
              .formatted(
                  name, bounds, outside.value(0, 0), outside.value(0, 1), Numerals.spell(first)));
    }
  }

  private static List<String> names(List<Node> nodes) {
    return nodes.stream().map(node -> Names.tidy(node.text())).toList();
  }
}
