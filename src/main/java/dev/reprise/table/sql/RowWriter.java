package dev.reprise.table.sql;

import dev.reprise.table.Table;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.duckdb.DuckDBAppender;
import org.jspecify.annotations.Nullable;

/** Hands a table's rows to DuckDB. */
final class RowWriter {
  private RowWriter() {}

  static void append(Table table, DuckDBAppender appender) throws SQLException {
    for (int row = 0; row < table.rowCount(); row++) {
      appender.beginRow();
      for (int column = 0; column < table.columns().size(); column++) {
        append(table.value(row, column), appender);
      }
      appender.endRow();
    }
  }

  private static void append(@Nullable Object value, DuckDBAppender appender) throws SQLException {
    if (value == null) {
      appender.appendNull();
    } else if (value instanceof Double number) {
      appender.append(number.doubleValue());
    } else if (value instanceof Long number) {
      appender.append(number.longValue());
    } else if (value instanceof Boolean flag) {
      appender.append(flag.booleanValue());
    } else if (value instanceof LocalDate date) {
      appender.append(date);
    } else if (value instanceof LocalDateTime time) {
      appender.append(time);
    } else {
      appender.append((String) value);
    }
  }
}
