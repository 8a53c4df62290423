package dev.reprise.table;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Reads a numeric result as primitives, for results too large to box. */
public final class NumberRows {
  private NumberRows() {}

  /** One array a row, with NaN for missing values. */
  public static double[][] query(Database database, String sql) {
    return query(database, sql, (index, row) -> row.clone());
  }

  /** Keeps what {@code convert} makes of each row and its index. It may not keep the row itself. */
  public static double[][] query(
      Database database, String sql, BiFunction<Integer, double[], double[]> convert) {
    return database.read(sql, results -> read(results, convert));
  }

  private static double[][] read(ResultSet results, BiFunction<Integer, double[], double[]> convert)
      throws SQLException {
    double[] row = new double[results.getMetaData().getColumnCount()];
    List<double[]> rows = new ArrayList<>();
    while (results.next()) {
      for (int i = 0; i < row.length; i++) {
        double value = results.getDouble(i + 1);
        row[i] = results.wasNull() ? Double.NaN : value;
      }
      rows.add(convert.apply(rows.size(), row));
    }
    return rows.toArray(double[][]::new);
  }
}
