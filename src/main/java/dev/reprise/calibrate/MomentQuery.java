package dev.reprise.calibrate;

import dev.reprise.files.Disk;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.SqlScript;
import dev.reprise.text.Suggestions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Runs {@code moments} on one trial after another. Opening a database costs more than many a solve,
 * and it can be confined only once, so each trial's tables are copied to the same few paths. For
 * one thread.
 */
public final class MomentQuery implements Closeable {
  private static final int MOST_ROWS = 1_000_000;

  /** What would be wrong at every point, unlike the log of a negative number. */
  private static final Pattern MISTAKE =
      Pattern.compile("(Parser|Binder|Catalog|Permission) Error");

  private final Calibrate calibrate;
  private final SqlScript script;
  private final Set<String> names;
  private final Path folder;
  private final Database database = Database.withoutStreaming();
  private final Map<String, Path> copies = new TreeMap<>();
  private final Map<String, Path> copied = new HashMap<>();

  /** {@code names} are those of the tables that it may read. {@code folder} is made and removed. */
  public MomentQuery(Calibrate calibrate, Set<String> names, Path folder) throws IOException {
    this.calibrate = calibrate;
    this.script = SqlScript.parse(calibrate.moments().text());
    this.names = names;
    this.folder = Files.createDirectory(folder);
    for (String name : names) {
      if (mentions(name.substring(name.indexOf('.') + 1))) {
        copies.put(name, folder.resolve(copies.size() + ".parquet"));
      }
    }
    database.execute("SET enable_external_file_cache = false;" + calibrate.macros());
    database.confineTo(List.copyOf(copies.values()));
  }

  private boolean mentions(String word) {
    return calibrate
        .moments()
        .text()
        .toLowerCase(Locale.ROOT)
        .contains(word.toLowerCase(Locale.ROOT));
  }

  /**
   * The moments of one trial.
   *
   * @throws TableException if they cannot be computed at this point
   */
  public Table ask(Map<String, Path> tables, Map<String, Object> params) throws IOException {
    for (Map.Entry<String, Path> copy : copies.entrySet()) {
      Path source = Objects.requireNonNull(tables.get(copy.getKey()));
      if (!source.equals(copied.put(copy.getKey(), source))) {
        Files.copy(source, copy.getValue(), StandardCopyOption.REPLACE_EXISTING);
        database.view(copy.getKey(), copy.getValue());
      }
    }
    for (String name : script.parameters().keySet()) {
      Object value = params.get(name);
      if (value == null) {
        throw mistake("the SQL uses $" + name + "." + Suggestions.among(name, params.keySet()));
      }
      database.setVariable(name, value);
    }
    if (mentions("random") || mentions("sample")) {
      database.execute("SELECT setseed(0)");
    }
    try {
      Table moments =
          database.query(
              "FROM (" + script.statements().get(0).sql() + "\n) LIMIT " + (MOST_ROWS + 1));
      if (moments.rowCount() > MOST_ROWS) {
        throw mistake("this query gives more than the limit of a million rows. Aggregate them.");
      }
      return moments;
    } catch (TableException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)\\s*\\nLINE \\d+:.*", "");
      if (!MISTAKE.matcher(cause).lookingAt()) {
        throw new TableException("the moments could not be computed: " + cause, e);
      }
      throw mistake(
          e.absentTable()
              .map(
                  name ->
                      "'moments' reads this stage's tables and inputs, and '"
                          + name
                          + "' is neither."
                          + Suggestions.among(name, names))
              .orElse(cause));
    }
  }

  private StageException mistake(String message) {
    return new StageException(calibrate.moments().place().lineError(message));
  }

  @Override
  public void close() throws IOException {
    database.close();
    Disk.deleteTree(folder);
  }
}
