package dev.reprise.table.sql;

import dev.reprise.table.Table;
import dev.reprise.table.parquet.OwnParquet;
import dev.reprise.table.parquet.ParquetWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** Whole tables to and from Parquet files. */
public final class ParquetTables {
  /** Opening an instance costs more than reading a small table, so idle ones are kept. */
  private static final Queue<Database> IDLE = new ConcurrentLinkedQueue<>();

  private ParquetTables() {}

  public static Table read(Path file) {
    return OwnParquet.open(file)
        .map(OwnParquet::table)
        .orElseGet(
            () -> withDatabase(database -> database.query("SELECT * FROM " + Sql.scan(file))));
  }

  /** See {@link Database#records}. */
  public static List<Map<String, Object>> records(Path file) {
    return withDatabase(database -> database.records("SELECT * FROM " + Sql.scan(file)));
  }

  public static void write(Table table, Path file) {
    try (ParquetWriter writer = new ParquetWriter(file, table.columns())) {
      for (int row = 0; row < table.rowCount(); row++) {
        for (int column = 0; column < table.columns().size(); column++) {
          writer.column(column).value(table.value(row, column));
        }
        writer.endRow();
      }
      writer.finish(new TreeMap<>());
    } catch (IOException e) {
      throw ParquetWriter.unwritable(e);
    }
  }

  public static TableDigest digest(Path file) {
    return OwnParquet.open(file)
        .map(own -> TableDigest.ofBytes(own.sqlTypes(), file))
        .orElseGet(() -> withDatabase(database -> TableDigest.of(database, file)));
  }

  /** Whether two files hold the same table, even if different releases encoded them. */
  public static boolean areSame(Path one, Path other) {
    return digest(one).equals(digest(other))
        || withDatabase(
            database -> TableDigest.of(database, one).equals(TableDigest.of(database, other)));
  }

  private static <T> T withDatabase(Function<Database, T> work) {
    Database database = IDLE.poll();
    if (database == null) {
      database = Database.inMemory();
      database.execute("SET enable_external_file_cache = false");
    }
    try {
      T result = work.apply(database);
      IDLE.add(database);
      return result;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }
}
