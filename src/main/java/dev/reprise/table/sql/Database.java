package dev.reprise.table.sql;

import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.parquet.OwnParquet;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;
import org.duckdb.DuckDBPreparedStatement;
import org.jspecify.annotations.Nullable;

/**
 * A private DuckDB instance. It runs on one thread, in UTC and with a fixed seed: with more threads
 * the order of groups and ties, and so sums of doubles, would vary from run to run.
 */
public final class Database implements AutoCloseable {
  private static final int CELLS_PER_ROW_GROUP = 4_000_000;

  private final DuckDBConnection connection;
  private boolean hasFunctions;

  private Database(@Nullable Path spillFolder, boolean streams) {
    Properties settings = new Properties();
    settings.setProperty("threads", "1");
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("autoload_known_extensions", "false");
    settings.setProperty("temp_directory", spillFolder == null ? "" : spillFolder.toString());
    settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, String.valueOf(streams));
    try {
      connection = (DuckDBConnection) new DuckDBDriver().connect("jdbc:duckdb:", settings);
    } catch (SQLException e) {
      throw failure(e);
    }
    execute("SET TimeZone = 'UTC'; SET Calendar = 'gregorian'; SELECT setseed(0)");
  }

  /** A database in memory that writes nothing of its own to disk. */
  public static Database inMemory() {
    return new Database(null, true);
  }

  /**
   * The same, for a user's queries with small results. Each is computed whole before it is read,
   * because the driver takes an error in a late row of a stream for the end of the result.
   */
  public static Database withoutStreaming() {
    return new Database(null, false);
  }

  /** A database in memory that spills into a new folder under {@code scratch} when it must. */
  public static Database spillingTo(Path scratch) {
    return new Database(scratch.resolve("spill-" + UUID.randomUUID()), true);
  }

  /** Makes a Parquet file readable as {@code name} or {@code schema.name}. */
  public void view(String name, Path parquet) {
    view(name, "SELECT * FROM " + Sql.scan(parquet));
  }

  public void view(String name, String select) {
    int dot = name.indexOf('.');
    if (dot > 0) {
      execute("CREATE SCHEMA IF NOT EXISTS " + Sql.identifier(name.substring(0, dot)));
    }
    execute("CREATE OR REPLACE VIEW " + Sql.tableName(name) + " AS " + select);
  }

  /** Binds a parameter's value, for {@code getvariable} to read. */
  public void setVariable(String name, Object value) {
    BoundValue bound = BoundValue.of(value);
    execute(
        "SET VARIABLE " + Sql.identifier(name) + " = " + bound.expression(),
        bound.arguments().toArray());
  }

  /** From now on, and for good, SQL can touch no file but these. */
  public void confineTo(Collection<Path> files) {
    Set<String> allowed = new TreeSet<>();
    for (Path file : files) {
      allowed.add(Sql.literal(file));
      allowed.add(Sql.readablePath(file));
    }
    execute("SET allowed_paths = [" + String.join(", ", allowed) + "]::VARCHAR[]");
    execute("SET enable_external_access = false; SET lock_configuration = true");
  }

  /** Runs SQL with {@code ?} bound to the arguments. */
  public void execute(String sql, @Nullable Object... arguments) {
    try {
      start(sql, arguments).close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  public Table query(String sql, @Nullable Object... arguments) {
    return read(sql, Results::toTable, arguments);
  }

  /**
   * Each row by column name, with lists as lists, structs as maps and NULL as an empty Optional.
   */
  public List<Map<String, Object>> records(String sql) {
    return read(sql, Results::toRecords);
  }

  /** Streams a query's rows. Close the cursor before running anything else. */
  public Cursor open(String select) {
    execute("BEGIN");
    try {
      return new Cursor(start(select), this, select);
    } catch (SQLException e) {
      execute("ROLLBACK");
      throw failure(e);
    }
  }

  /** The SQL type of each column of a query, in order. */
  public Map<String, String> describe(String select) {
    Table description = query("DESCRIBE " + select);
    List<String> names = description.texts("column_name");
    List<String> sqlTypes = description.texts("column_type");
    Map<String, String> types = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      types.put(names.get(i), sqlTypes.get(i));
    }
    return types;
  }

  /** The same of a Parquet file. DuckDB takes long to describe thousands of columns. */
  public Map<String, String> describe(Path parquet) {
    return OwnParquet.open(parquet)
        .map(OwnParquet::sqlTypes)
        .orElseGet(() -> describe("SELECT * FROM " + Sql.scan(parquet)));
  }

  /** Writes a query's result as Parquet. */
  public void save(String select, Path parquet) {
    save(select, parquet, Map.of());
  }

  /** Writes a query's result as Parquet, with key-value metadata in the file's footer. */
  public void save(String select, Path parquet, Map<String, String> metadata) {
    Map<String, String> types = describe(select);
    StringJoiner columns = new StringJoiner(", ");
    // Parquet has no 128-bit integer, and DuckDB would round sum(integer) to a double.
    types.forEach(
        (name, type) -> {
          String quoted = Sql.identifier(name);
          columns.add(type.equals("HUGEINT") ? quoted + "::BIGINT AS " + quoted : quoted);
        });
    StringJoiner footer = new StringJoiner(", ", ", KV_METADATA {", "}").setEmptyValue("");
    new TreeMap<>(metadata).forEach((k, v) -> footer.add(Sql.literal(k) + ": " + Sql.literal(v)));
    int rowsPerGroup = Math.max(2048, Math.min(122_880, CELLS_PER_ROW_GROUP / types.size()));
    execute(
        "COPY (SELECT "
            + columns
            + " FROM ("
            + select
            + "\n)) TO "
            + Sql.literal(parquet)
            + " (FORMAT parquet, USE_TMP_FILE false, ROW_GROUP_SIZE "
            + rowsPerGroup
            + footer
            + ")");
  }

  /** Copies a table from memory into this database. */
  public void load(String name, Table table) {
    StringJoiner definitions = new StringJoiner(", ");
    table.columns().forEach(c -> definitions.add(Sql.identifier(c.name()) + " " + c.type().sql()));
    execute("CREATE TABLE " + Sql.identifier(name) + " (" + definitions + ")");
    try (DuckDBAppender appender =
        connection.createAppender(DuckDBConnection.DEFAULT_SCHEMA, name)) {
      RowWriter.append(table, appender);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  interface ResultReader<T> {
    T read(ResultSet results) throws SQLException;
  }

  <T> T read(String sql, ResultReader<T> reader, @Nullable Object... arguments) {
    try (Statement statement = start(sql, arguments);
        ResultSet results = Results.of(statement)) {
      return reader.read(results);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  DuckDBPreparedStatement prepare(String select) throws SQLException {
    return (DuckDBPreparedStatement) connection.prepareStatement(select);
  }

  /** DuckDB plans a prepared statement twice, so only one with arguments is prepared. */
  private Statement start(String sql, @Nullable Object... arguments) throws SQLException {
    if (!hasFunctions && SqlFunctions.areNamedIn(sql)) {
      SqlFunctions.register(connection);
      hasFunctions = true;
    }
    Statement statement =
        arguments.length == 0 ? connection.createStatement() : connection.prepareStatement(sql);
    try {
      if (statement instanceof PreparedStatement prepared && arguments.length > 0) {
        for (int i = 0; i < arguments.length; i++) {
          prepared.setObject(i + 1, arguments[i]);
        }
        prepared.execute();
      } else {
        statement.execute(sql);
      }
      return statement;
    } catch (SQLException e) {
      statement.close();
      throw e;
    }
  }

  static TableException failure(SQLException e) {
    String message = String.valueOf(e.getMessage()).replace("java.sql.SQLException: ", "");
    return new TableException(
        SqlFunctions.withoutTrace(
            message.replaceFirst("(?s)^.*pending query result\\s*Error: ", "")),
        e);
  }
}
