package dev.reprise.ingest;

import dev.reprise.ingest.read.Names;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The check {@code warn_if_missing}: it names columns that a whole country, wave or table lacks.
 */
record Gaps(Optional<String> by, List<String> always, List<String> optional) {
  static Gaps of(Node yaml) {
    yaml.allowOnly("by", "columns", "optional_columns");
    return new Gaps(
        yaml.find("by").map(node -> Names.tidy(node.text())),
        yaml.get("columns").texts(),
        yaml.find("optional_columns").map(Node::texts).orElse(List.of()));
  }

  /** Of an {@code optional} column it is no news that no file has it. */
  void report(
      Path table,
      List<Column> columns,
      Map<String, Target> targets,
      Path scratch,
      Consumer<String> warn) {
    List<String> known = columns.stream().map(Column::name).toList();
    if (by.isPresent() && !known.contains(by.get())) {
      throw new StageException(
          "'checks' names '"
              + by.get()
              + "', which is not a column of the table."
              + Suggestions.among(by.get(), known));
    }
    String group = by.map(Sql::identifier).orElse("'all'::VARCHAR");
    Map<List<String>, List<String>> byGroups = new LinkedHashMap<>();
    try (Database database = Database.spillingTo(scratch)) {
      database.view("checked", table);
      for (Target target : targets.values()) {
        Predicate<String> matches = pattern -> Names.matcher(pattern).test(target.name);
        if (always.stream().anyMatch(matches)
            || (!target.filesWithIt.isEmpty() && optional.stream().anyMatch(matches))) {
          String query =
              "SELECT %1$s::VARCHAR AS g FROM checked WHERE %1$s IS NOT NULL GROUP BY %1$s HAVING count(%2$s) = 0 ORDER BY %1$s";
          List<String> groups =
              database.query(query.formatted(group, Sql.identifier(target.name))).texts("g");
          byGroups.computeIfAbsent(groups, g -> new ArrayList<>()).add(target.name);
        }
      }
    }
    byGroups.remove(List.of());
    byGroups.forEach(
        (groups, names) ->
            warn.accept(
                "%s %s missing in every row%s."
                    .formatted(
                        String.join(", ", names),
                        names.size() == 1 ? "is" : "are",
                        by.map(name -> " whose " + name + " is " + String.join(" or ", groups))
                            .orElse(""))));
  }
}
