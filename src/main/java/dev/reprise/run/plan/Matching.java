package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Json;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives a combination the rows of an input that have its values. For one thread. */
public final class Matching implements AutoCloseable {
  private final Cache cache;
  private final Map<String, Part> parts = new HashMap<>();
  private @Nullable Database database;

  /** Some rows of a table, as an input of their own, and the hash of what they hold. */
  public record Part(Input input, String content) {}

  public Matching(Cache cache) {
    this.cache = cache;
  }

  /** The type of each of the table's columns, by its name in either case. */
  public Map<String, String> columnsOf(Input table) {
    Map<String, String> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    types.putAll(database().describe(table.tableFile()));
    return types;
  }

  /** The rows in which the column of each name has its value. There must be some. */
  public Part rows(Input table, Map<String, Object> values) throws IOException {
    String wanted = table.name() + Json.write(values);
    Part part = parts.get(wanted);
    if (part == null) {
      part = select(table, values);
      parts.put(wanted, part);
    }
    return part;
  }

  private Part select(Input table, Map<String, Object> values) throws IOException {
    Map<String, String> types = columnsOf(table);
    StringJoiner tests = new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
    for (Map.Entry<String, Object> value : values.entrySet()) {
      String type = types.get(value.getKey());
      if (type == null) {
        throw new StageException(
            table.name()
                + " has no column '"
                + value.getKey()
                + "' to match."
                + Suggestions.among(value.getKey(), types.keySet()));
      }
      tests.add(test(value.getKey(), type, value.getValue()));
    }
    String select = "SELECT * FROM " + Sql.scan(table.tableFile()) + tests;
    if (database().query("SELECT 1 FROM (" + select + ") LIMIT 1").rowCount() == 0) {
      throw new StageException(
          table.name()
              + " has no rows with "
              + Json.write(values)
              + ". Sweep the stage that makes it over the same values.");
    }
    Path file = cache.disk().temporary();
    database().save(select, file);
    String content = ParquetTables.digest(file).content();
    Path stored = cache.store().object(cache.store().take(file));
    return new Part(
        new Input(
            table.name(),
            table.stage(),
            Optional.of(stored),
            Map.of(),
            Optional.empty(),
            table.restricted()),
        content);
  }

  /** A sweep over values of mixed types stores them as text, and Stata's 0.3 is a float. */
  private String test(String column, String type, Object value) {
    boolean asText = value instanceof String || List.of("VARCHAR", "DATE").contains(type);
    database()
        .setVariable(column, asText && !(value instanceof String) ? Json.write(value) : value);
    return Sql.identifier(column)
        + (asText ? "::VARCHAR" : "")
        + " = getvariable("
        + Sql.literal(column)
        + ")"
        + (!asText && type.equals("FLOAT") ? "::FLOAT" : "");
  }

  private Database database() {
    if (database == null) {
      database = Database.inMemory();
    }
    return database;
  }

  @Override
  public void close() {
    if (database != null) {
      database.close();
    }
  }
}
