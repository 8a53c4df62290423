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
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The check {@code warn_if_missing}: it names columns that a whole country or wave lacks. */
record Gaps(String by, List<String> always, List<String> optional) {
  static Gaps of(Node yaml) {
    yaml.allowOnly("by", "columns", "optional_columns");
    return new Gaps(
        Names.tidy(yaml.get("by").text()),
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
    if (!known.contains(by)) {
      throw new StageException(
          "'checks' names '"
              + by
              + "', which is not a column of the table."
              + Suggestions.among(by, known));
    }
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
              database
                  .query(query.formatted(Sql.identifier(by), Sql.identifier(target.name)))
                  .texts("g");
          byGroups.computeIfAbsent(groups, g -> new ArrayList<>()).add(target.name);
        }
      }
    }
    byGroups.remove(List.of());
    byGroups.forEach(
        (groups, names) ->
            warn.accept(
                "%s %s missing in every row whose %s is %s."
                    .formatted(
                        String.join(", ", names),
                        names.size() == 1 ? "is" : "are",
                        by,
                        String.join(" or ", groups))));
  }
}
