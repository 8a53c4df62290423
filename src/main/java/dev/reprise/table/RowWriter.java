package dev.reprise.table;

import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.duckdb.DuckDBAppender;
import org.jspecify.annotations.Nullable;

/** Streams rows into a table: {@link #beginRow}, one call a column in order, {@link #endRow}. */
public final class RowWriter implements AutoCloseable {
  private final DuckDBAppender appender;

  RowWriter(DuckDBAppender appender) {
    this.appender = appender;
  }

  public void beginRow() {
    try {
      appender.beginRow();
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  public void number(double value) {
    try {
      appender.append(value);
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  public void integer(long value) {
    try {
      appender.append(value);
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  /** Null, or a value of the class that the column's {@link Type} names. */
  public void value(@Nullable Object value) {
    try {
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
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  public void endRow() {
    try {
      appender.endRow();
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  @Override
  public void close() {
    try {
      appender.close();
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }
}
