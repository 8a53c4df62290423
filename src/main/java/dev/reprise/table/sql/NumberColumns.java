package dev.reprise.table.sql;

import dev.reprise.table.TableException;
import java.sql.SQLException;
import org.duckdb.DuckDBChunkedResult;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBPreparedStatement;
import org.duckdb.DuckDBReadableVector;

/** Reads long numeric columns from DuckDB's own chunks, with no JDBC call or object for a cell. */
public final class NumberColumns {
  private NumberColumns() {}

  /** Receives part of a result. The arrays, one a column, are used again for the next part. */
  public interface Receiver {
    void accept(double[][] columns, int firstRow, int rows);
  }

  /** A query of one DOUBLE column and so many rows. Null becomes NaN. */
  public static double[] query(Database database, String select, int rows) {
    double[] whole = new double[rows];
    scan(
        database,
        select,
        rows,
        (part, first, count) -> System.arraycopy(part[0], 0, whole, first, count));
    return whole;
  }

  /** The same for any number of DOUBLE columns, in parts. */
  public static void scan(Database database, String select, int expected, Receiver receiver) {
    try (DuckDBPreparedStatement statement = database.prepare(select);
        DuckDBChunkedResult result = statement.query()) {
      double[][] part = new double[(int) result.columnCount()][0];
      int first = 0;
      while (result.nextChunk()) {
        DuckDBDataChunkReader chunk = result.chunk();
        int rows = (int) chunk.rowCount();
        for (int c = 0; c < part.length; c++) {
          part[c] = part[c].length < rows ? new double[rows] : part[c];
          DuckDBReadableVector vector = chunk.vector(c);
          for (int row = 0; row < rows; row++) {
            part[c][row] = vector.getDouble(row, Double.NaN);
          }
        }
        receiver.accept(part, first, rows);
        first += rows;
      }
      // A query that stops early must not leave zeros in place of data.
      if (first != expected) {
        throw new TableException(
            "DuckDB gave "
                + first
                + " of "
                + expected
                + " rows. It may have run out of memory or disk space.");
      }
    } catch (SQLException e) {
      throw Database.failure(e);
    }
  }
}
