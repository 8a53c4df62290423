package dev.reprise.script;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables into and out of a command's scratch folder. */
final class CommandTables {
  private CommandTables() {}

  static boolean isTabular(String path) {
    String name = path.toLowerCase(Locale.ROOT);
    return name.endsWith(".csv") || name.endsWith(".parquet");
  }

  /** The file's name without folder and extension, fit for SQL. */
  static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'))
        .replaceAll("[^\\p{L}\\d_]", "_");
  }

  static void toCsv(Path parquet, Path csv, Path scratch) {
    try (Database database = Database.spillingTo(scratch)) {
      database.execute(
          "COPY (SELECT * FROM "
              + Sql.scan(parquet)
              + ") TO "
              + Sql.literal(csv)
              + " (FORMAT csv, HEADER)");
    }
  }

  /** Types come from every row: DuckDB's own sample would round a late 2.6 among whole numbers. */
  static void toParquet(Path file, String name, Path parquet, Context context) throws IOException {
    if (Files.size(file) == 0) {
      throw new StageException(
          "The output " + name + " is empty. A table needs at least its column names.");
    }
    try (Database database = context.database()) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".parquet")) {
        database.save("SELECT * FROM " + Sql.scan(file), parquet);
      } else {
        saveCsv(file, parquet, database);
      }
    } catch (TableException e) {
      String cause =
          String.valueOf(e.getMessage())
              .replace(file.toString(), name)
              .lines()
              .limit(3)
              .collect(Collectors.joining("\n"));
      throw new StageException(
          "The output "
              + name
              + " cannot be read as a table. Write Parquet, or UTF-8 CSV with a header and as many fields in every row.\n"
              + cause,
          e);
    }
  }

  private static void saveCsv(Path csv, Path parquet, Database database) throws IOException {
    String read =
        "FROM read_csv("
            + Sql.readablePath(csv)
            + ", header = true, delim = "
            + Sql.literal(separatorOf(csv))
            + ", quote = '\"', escape = '\"', skip = 0, comment = '',"
            + " sample_size = -1, hive_partitioning = false, nullstr = ['', 'NA'], allow_quoted_nulls = false,"
            + " dateformat = '%Y-%m-%d', auto_type_candidates = ['BOOLEAN', 'BIGINT', 'DOUBLE', 'DATE', 'VARCHAR']";
    database.execute("CREATE TABLE typed AS " + read + ")");
    StringJoiner texts = new StringJoiner(", ", ", types = {", "}").setEmptyValue("");
    database
        .describe("FROM typed")
        .forEach(
            (name, type) -> {
              if (isMisread(Sql.identifier(name), type, read + ", all_varchar = true)", database)) {
                texts.add(Sql.literal(name) + ": 'VARCHAR'");
              }
            });
    database.save("SELECT * " + (texts.length() == 0 ? "FROM typed" : read + texts + ")"), parquet);
  }

  /** DuckDB takes a sex of "F" or a "yes" for a boolean, and rounds identifiers of 20 digits. */
  private static boolean isMisread(String column, String type, String asText, Database database) {
    Predicate<String> some = rows -> database.query(rows + " LIMIT 1").rowCount() > 0;
    return switch (type) {
      case "BOOLEAN" ->
          some.test(
              "SELECT 1 " + asText + " WHERE lower(trim(" + column + ")) NOT IN ('true', 'false')");
      case "DOUBLE" ->
          some.test("SELECT 1 FROM typed WHERE isfinite(" + column + ") AND " + column + " > 9e18")
              && !some.test(
                  "SELECT 1 " + asText + " WHERE NOT regexp_full_match(" + column + ", '[0-9]+')");
      default -> false;
    };
  }

  /** A comma, unless the header has none and has a semicolon or tab. */
  private static String separatorOf(Path csv) throws IOException {
    try (BufferedReader reader = Files.newBufferedReader(csv, StandardCharsets.ISO_8859_1)) {
      String header = String.valueOf(reader.readLine()).replaceAll("\"[^\"]*\"", "");
      return Stream.of(",", ";", "\t").filter(header::contains).findFirst().orElse(",");
    }
  }
}
