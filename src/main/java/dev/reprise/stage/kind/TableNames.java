package dev.reprise.stage.kind;

import dev.reprise.table.sql.BoundValue;
import dev.reprise.table.sql.Database;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables that a query names, by DuckDB's own parser. */
final class TableNames {
  private static final int MOST_AT_ONCE = 200;
  private static final Pattern BASE_TABLE =
      Pattern.compile("\"schema_name\":\"([^\"]*)\",\"table_name\":\"([^\"]*)\"");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+(\\.[\\p{L}\\d_]+)?");

  private final Database database;
  private final Map<String, Set<String>> known = new HashMap<>();

  TableNames(Database database) {
    this.database = database;
  }

  Set<String> in(String select) {
    if (!known.containsKey(select)) {
      parse(List.of(select));
    }
    return Objects.requireNonNull(known.get(select));
  }

  /** One statement parses many queries in little more time than it takes for one. */
  void parse(List<String> selects) {
    for (int from = 0; from < selects.size(); from += MOST_AT_ONCE) {
      List<String> some = selects.subList(from, Math.min(selects.size(), from + MOST_AT_ONCE));
      BoundValue bound = BoundValue.of(some);
      List<String> trees =
          database
              .query(
                  "SELECT json_serialize_sql(unnest(" + bound.expression() + "))::VARCHAR AS tree",
                  bound.arguments().toArray())
              .texts("tree");
      for (int i = 0; i < some.size(); i++) {
        known.put(some.get(i), names(some.get(i), trees.get(i)));
      }
    }
  }

  /** The parser cannot describe a PIVOT, in which every word counts. */
  private static Set<String> names(String select, String tree) {
    Set<String> names = new TreeSet<>();
    if (tree.startsWith("{\"error\":true")) {
      WORD.matcher(select).results().forEach(word -> names.add(word.group()));
      return names;
    }
    for (Matcher found = BASE_TABLE.matcher(tree); found.find(); ) {
      names.add(found.group(1).isEmpty() ? found.group(2) : found.group(1) + "." + found.group(2));
    }
    return names;
  }
}
