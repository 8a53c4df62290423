package dev.reprise.table;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Reads a numeric result as primitives, for results too large to box. */
public final class NumberRows {
  private NumberRows() {}

  /** One array a row, with NaN for missing values. */
  public static double[][] query(Database database, String sql) {
    return database.read(sql, NumberRows::read);
  }

  private static double[][] read(ResultSet results) throws SQLException {
    int width = results.getMetaData().getColumnCount();
    List<double[]> rows = new ArrayList<>();
    while (results.next()) {
      double[] row = new double[width];
      for (int i = 0; i < width; i++) {
        double value = results.getDouble(i + 1);
        row[i] = results.wasNull() ? Double.NaN : value;
      }
      rows.add(row);
    }
    return rows.toArray(double[][]::new);
  }
}
