package dev.reprise.table.sql;

import dev.reprise.table.Column;
import dev.reprise.table.TableException;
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
  private final Database database;
  private final String select;
  private boolean inTransaction = true;

  /** Takes over a transaction, in which the statement has started. */
  Cursor(Statement statement, Database database, String select) throws SQLException {
    this.database = database;
    this.select = select;
    this.statement = statement;
    results = Results.of(statement);
    columns = Results.columns(results);
  }

  public List<Column> columns() {
    return columns;
  }

  public boolean next() {
    try {
      if (inTransaction && !results.next()) {
        checkComplete();
      }
      return inTransaction;
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }

  /** The driver takes an error in a late row for the end. Only the aborted transaction tells. */
  private void checkComplete() {
    try {
      database.execute("SELECT 1");
      endTransaction();
    } catch (TableException aborted) {
      endTransaction();
      // This meets the error again, and reports it, without holding any row.
      database.execute("EXPLAIN ANALYZE " + select);
      throw new TableException("The query failed after some rows, so its result is incomplete.");
    }
  }

  private void endTransaction() {
    if (inTransaction) {
      inTransaction = false;
      database.execute("ROLLBACK");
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
      endTransaction();
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }
}
