package dev.reprise.inspect;

import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.Cursor;
import dev.reprise.table.sql.Database;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** SQL over the tables of the last run. It writes nothing. */
public final class Query {

  private Query() {}

  /** The stages whose tables the SQL may name. */
  public static List<StageRecord> mentioned(Workspace workspace, String sql) {
    Set<String> words = words(sql);
    return workspace.ledger().records().stream()
        .filter(
            record -> record.tables().keySet().stream().anyMatch(table -> isNamed(table, words)))
        .toList();
  }

  /** Takes a result row by row. */
  public interface RowReader {
    void read(Cursor rows) throws IOException;
  }

  /** Hands over the result of the last statement. {@code macros} are defined first. */
  public static void run(Workspace workspace, String macros, String sql, RowReader reader)
      throws IOException {
    if (workspace.ledger().records().isEmpty()) {
      throw new StageException("There are no tables yet. Run 'reprise run' first.");
    }
    Set<String> consistent = workspace.ledger().consistent();
    Set<String> words = words(sql);
    // Each view costs a look at its file, so all are made only when the query may be about all.
    boolean all =
        Stream.of("show", "information_schema", "duckdb_views", "duckdb_columns")
            .anyMatch(words::contains);
    Map<String, String> unavailable = new TreeMap<>();
    List<String> known = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    try (Database database = Database.inMemory()) {
      for (StageRecord record : workspace.ledger().records()) {
        for (String table : record.tables().keySet()) {
          known.add(table);
          if (all || isNamed(table, words)) {
            Optional<Path> file =
                consistent.contains(record.id())
                    ? workspace.tableFile(record, table)
                    : Optional.empty();
            file.ifPresentOrElse(
                path -> database.view(table, path),
                () -> unavailable.put(table, whyUnavailable(record, consistent)));
            file.ifPresent(files::add);
          }
        }
      }
      if (!macros.isEmpty()) {
        database.execute(macros);
      }
      database.confineTo(files);
      try (Cursor rows = database.open(sql)) {
        reader.read(rows);
      }
    } catch (TableException e) {
      throw explain(e, unavailable, known);
    }
  }

  private static StageException explain(
      TableException e, Map<String, String> unavailable, List<String> known) {
    if (e.absentTable().isEmpty()) {
      return new StageException(String.valueOf(e.getMessage()), e);
    }
    String name = e.absentTable().get();
    for (Map.Entry<String, String> table : unavailable.entrySet()) {
      if (("." + table.getKey())
          .toLowerCase(Locale.ROOT)
          .endsWith("." + name.toLowerCase(Locale.ROOT))) {
        return new StageException(
            table.getKey() + " has no current result: " + table.getValue(), e);
      }
    }
    return new StageException(
        "There is no table '" + name + "'." + Suggestions.among(name, known), e);
  }

  private static String whyUnavailable(StageRecord record, Set<String> consistent) {
    return switch (record.state()) {
      case NEEDS_DATA -> "it needs data. " + record.reason();
      case FAILED -> "its stage failed. " + record.reason();
      case BLOCKED -> "it is blocked. " + record.reason();
      case UNFINISHED -> record.reason() + ". Run 'reprise run'.";
      case DONE ->
          (consistent.contains(record.id())
                  ? "its file is damaged"
                  : "the last run has not caught up with it")
              + ". Run 'reprise run'.";
    };
  }

  private static Set<String> words(String sql) {
    String text = sql.toLowerCase(Locale.ROOT);
    Set<String> words = new HashSet<>(Arrays.asList(text.split("[^\\p{L}\\d_]+")));
    words.addAll(Arrays.asList(text.split("[^\\p{L}\\d_-]+")));
    return words;
  }

  private static boolean isNamed(String table, Set<String> words) {
    return words.containsAll(Arrays.asList(table.toLowerCase(Locale.ROOT).split("\\.")));
  }
}
