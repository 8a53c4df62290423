package dev.reprise.table.sql;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Quoting for the few places where DuckDB takes no bound parameter. */
public final class Sql {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");

  private Sql() {}

  public static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** A name that may have a schema before a dot. */
  public static String tableName(String name) {
    int dot = name.indexOf('.');
    return dot < 0
        ? identifier(name)
        : identifier(name.substring(0, dot)) + "." + identifier(name.substring(dot + 1));
  }

  public static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  public static String literal(Path file) {
    return literal(file.toAbsolutePath().toString());
  }

  /** A file's path for DuckDB's readers, which would take {@code * ? [} in it as a pattern. */
  public static String readablePath(Path file) {
    return literal(WILDCARD.matcher(file.toAbsolutePath().toString()).replaceAll("[$0]"));
  }

  /** A scan of one Parquet file that takes no columns from folder names such as {@code a=1}. */
  public static String scan(Path parquet) {
    return "read_parquet(" + readablePath(parquet) + ", hive_partitioning = false)";
  }
}
