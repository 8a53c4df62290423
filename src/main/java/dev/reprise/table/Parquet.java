package dev.reprise.table;

import java.nio.file.Path;

/** Whole tables to and from Parquet files. */
public final class Parquet {
  private Parquet() {}

  public static Table read(Path file) {
    try (Database database = Database.inMemory()) {
      return database.query("SELECT * FROM " + Sql.scan(file));
    }
  }

  public static void write(Table table, Path file) {
    try (Database database = Database.inMemory()) {
      database.load("result", table);
      database.save("SELECT * FROM result", file);
    }
  }
}
