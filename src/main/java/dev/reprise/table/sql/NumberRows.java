package dev.reprise.table.sql;

import dev.reprise.table.parquet.OwnParquet;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Reads a numeric result as primitives, for results too large to box. */
public final class NumberRows {
  private NumberRows() {}

  /** One array a row, with NaN for missing values. */
  public static double[][] query(Database database, String sql) {
    return database.read(sql, results -> read(results, (index, row) -> row.clone()));
  }

  /**
   * Reads numeric columns of a file, named in lower case. It keeps what {@code convert} makes of
   * each row and its index, which may not be the row itself.
   */
  public static double[][] read(
      Database database,
      Path parquet,
      List<String> columns,
      BiFunction<Integer, double[], double[]> convert) {
    String list =
        columns.stream()
            .map(name -> Sql.identifier(name) + "::DOUBLE")
            .collect(Collectors.joining(", "));
    String select = "SELECT " + list + " FROM " + Sql.scan(parquet);
    return OwnParquet.open(parquet)
        .map(own -> own.numberRows(columns, convert))
        .orElseGet(() -> database.read(select, results -> read(results, convert)));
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
