package dev.reprise.table;

/** The type of a column, and the Java class of its values. */
public enum Type {
  /** {@link Boolean}. */
  BOOLEAN("BOOLEAN"),
  /** {@link Long}. */
  INTEGER("BIGINT"),
  /** {@link Double}. */
  NUMBER("DOUBLE"),
  /** {@link String}. */
  TEXT("VARCHAR"),
  /** {@link java.time.LocalDate}. */
  DATE("DATE"),
  /** {@link java.time.LocalDateTime}, in no time zone. */
  TIMESTAMP("TIMESTAMP");

  private final String sql;

  Type(String sql) {
    this.sql = sql;
  }

  public String sql() {
    return sql;
  }

  /** The type that holds values of a DuckDB type. Lists, structs and the like are read as text. */
  public static Type ofSql(String name) {
    if (name.endsWith("]")) {
      return TEXT;
    }
    return switch (name) {
      case "BOOLEAN" -> BOOLEAN;
      case "TINYINT",
          "SMALLINT",
          "INTEGER",
          "BIGINT",
          "UTINYINT",
          "USMALLINT",
          "UINTEGER",
          "HUGEINT" ->
          INTEGER;
      case "FLOAT", "DOUBLE", "UBIGINT" -> NUMBER;
      case "DATE" -> DATE;
      case "TIMESTAMP" -> TIMESTAMP;
      default -> name.startsWith("DECIMAL") ? NUMBER : TEXT;
    };
  }
}
