package dev.reprise.publish;

import dev.reprise.pipeline.Link;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.table.Type;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Looks for published cells that rest on so few restricted records that they may disclose one. It
 * can only go by the counts that the tables hold.
 */
public final class Disclosure {
  private static final int FEWEST_RECORDS = 5;
  private static final String FEW = " fewer than five records of restricted data";

  /** What Reprise's own kinds call a count of records. */
  private static final Pattern OWN_COUNT = Pattern.compile("observations|moves");

  private static final Pattern ANY_COUNT =
      Pattern.compile(
          "observations|moves|n|n_?obs|obs|count|count_star\\(\\)|count\\(.*\\)|records|freq"
              + "|(n_)?(households|people|persons|individuals|respondents|firms)",
          Pattern.CASE_INSENSITIVE);

  private final Map<Stage, Release.Item> items = new HashMap<>();
  private final Database database;

  private Disclosure(Release release, Database database) {
    release.stages().forEach(item -> items.put(item.stage(), item));
    this.database = database;
  }

  public static List<String> warnings(Release release) {
    List<Release.Item> aggregates =
        release.stages().stream().filter(Release.Item::sumsUpRestricted).toList();
    if (aggregates.isEmpty()) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    try (Database database = Database.inMemory()) {
      Disclosure disclosure = new Disclosure(release, database);
      for (Release.Item item : aggregates) {
        disclosure.check(item).forEach(warning -> warnings.add(warning + cure(item)));
      }
    }
    return warnings;
  }

  private static String cure(Release.Item item) {
    return ". Merge or drop such groups, or remove 'aggregate' from " + item.stage().id() + ".";
  }

  private List<String> check(Release.Item item) {
    List<String> warnings = new ArrayList<>();
    boolean counted = false;
    for (Map.Entry<String, Path> table : item.tables().entrySet()) {
      for (String column : counts(item.stage(), table.getValue(), ANY_COUNT)) {
        counted = true;
        long rows = smallRows(table.getValue(), column);
        if (rows > 0) {
          warnings.add(
              "%s is published, and %d of its rows %s on%s (see its column '%s')"
                  .formatted(table.getKey(), rows, rows == 1 ? "rests" : "rest", FEW, column));
        }
      }
    }
    if (!counted) {
      smallSource(item.stage())
          .ifPresent(
              source ->
                  warnings.add(
                      "%s is published, and may rest on%s, since %s"
                          .formatted(item.stage().id(), FEW, source)));
    }
    return warnings;
  }

  /** For a stage whose tables hold no count of their own. */
  private Optional<String> smallSource(Stage stage) {
    for (Stage upstream : Pipeline.withUpstream(List.of(stage))) {
      Release.Item source = Objects.requireNonNull(items.get(upstream));
      for (Map.Entry<String, Path> table : source.tables().entrySet()) {
        if (source.restricted()
            && counts(upstream, table.getValue(), OWN_COUNT).stream()
                .anyMatch(column -> smallRows(table.getValue(), column) > 0)) {
          return Optional.of("some rows of " + table.getKey() + " do");
        }
      }
    }
    for (Link link : stage.links()) {
      Release.Item source = Objects.requireNonNull(items.get(link.source()));
      Path file = source.tables().get(link.name());
      if (source.restricted() && file != null && counts(link.source(), file, OWN_COUNT).isEmpty()) {
        long rows = count(Sql.scan(file));
        if (rows > 0 && rows < FEWEST_RECORDS) {
          return Optional.of(link.name() + " has only " + rows + (rows == 1 ? " row" : " rows"));
        }
      }
    }
    return Optional.empty();
  }

  private List<String> counts(Stage stage, Path table, Pattern names) {
    return database.describe(table).entrySet().stream()
        .filter(
            column -> List.of(Type.INTEGER, Type.NUMBER).contains(Type.ofSql(column.getValue())))
        .map(Map.Entry::getKey)
        .filter(name -> names.matcher(name).matches() && !stage.matrix().containsKey(name))
        .toList();
  }

  private long smallRows(Path table, String column) {
    String name = Sql.identifier(column);
    return count(Sql.scan(table) + " WHERE " + name + " > 0 AND " + name + " < " + FEWEST_RECORDS);
  }

  private long count(String rows) {
    return (long) database.query("SELECT count(*)::DOUBLE AS n FROM " + rows).numbers("n")[0];
  }
}
