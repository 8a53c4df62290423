package dev.reprise.table.sql;

import dev.reprise.table.Column;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query's rows one at a time, for results too large to hold. */
public final class Cursor implements AutoCloseable {
  private final Statement statement;
  private final ResultSet results;
  private final List<Column> columns;

  Cursor(Statement statement) throws SQLException {
    this.statement = statement;
    results = Results.of(statement);
    columns = Results.columns(results);
  }

  public List<Column> columns() {
    return columns;
  }

  public boolean next() {
    try {
      return results.next();
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  /** Null, or a value of the class that the column's {@link Type} names. Columns count from 0. */
  public @Nullable Object value(int column) {
    try {
      return Results.cell(results, column + 1, columns.get(column).type());
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  @Override
  public void close() {
    try {
      statement.close();
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }
}
