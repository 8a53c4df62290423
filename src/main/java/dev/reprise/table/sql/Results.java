package dev.reprise.table.sql;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.duckdb.DuckDBStruct;
import org.jspecify.annotations.Nullable;

/** Turns JDBC results into plain Java values. */
final class Results {
  private Results() {}

  /** The rows of a statement that has run. */
  static ResultSet of(Statement statement) throws SQLException {
    ResultSet results = statement.getResultSet();
    if (results == null) {
      throw new SQLException("This statement gives no rows. Write a SELECT.");
    }
    return results;
  }

  static List<Column> columns(ResultSet results) throws SQLException {
    ResultSetMetaData meta = results.getMetaData();
    List<Column> columns = new ArrayList<>();
    for (int i = 1; i <= meta.getColumnCount(); i++) {
      columns.add(new Column(meta.getColumnLabel(i), Type.ofSql(meta.getColumnTypeName(i))));
    }
    return columns;
  }

  static Table toTable(ResultSet results) throws SQLException {
    List<Column> columns = columns(results);
    Table.Builder table = Table.builder(columns);
    @Nullable Object[] row = new Object[columns.size()];
    while (results.next()) {
      for (int i = 0; i < row.length; i++) {
        row[i] = cell(results, i + 1, columns.get(i).type());
      }
      table.row(row);
    }
    return table.build();
  }

  /** A missing value is an empty Optional. */
  static List<Map<String, Object>> toRecords(ResultSet results) throws SQLException {
    ResultSetMetaData meta = results.getMetaData();
    List<Map<String, Object>> records = new ArrayList<>();
    while (results.next()) {
      Map<String, Object> row = new LinkedHashMap<>();
      for (int i = 1; i <= meta.getColumnCount(); i++) {
        Object value = results.getObject(i);
        row.put(meta.getColumnLabel(i), value == null ? Optional.empty() : plain(value));
      }
      records.add(row);
    }
    return records;
  }

  static @Nullable Object cell(ResultSet results, int index, Type type) throws SQLException {
    Object value =
        switch (type) {
          case BOOLEAN -> results.getBoolean(index);
          case INTEGER ->
              results.getObject(index) instanceof BigInteger wide
                  ? narrow(wide)
                  : results.getLong(index);
          case NUMBER -> results.getDouble(index);
          case TEXT -> results.getString(index);
          case DATE -> results.getObject(index, LocalDate.class);
          case TIMESTAMP -> results.getObject(index, LocalDateTime.class);
        };
    return results.wasNull() ? null : value;
  }

  /** DuckDB gives sum(integer) 128 bits. */
  private static long narrow(BigInteger wide) {
    if (wide.bitLength() >= Long.SIZE) {
      throw new TableException(
          wide + " does not fit a 64-bit integer. Cast it to DOUBLE or VARCHAR.");
    }
    return wide.longValue();
  }

  private static Object plain(@Nullable Object value) throws SQLException {
    if (value == null) {
      throw new TableException("A list or struct holds a missing value. Filter or fill it first.");
    }
    if (value instanceof Array array) {
      List<Object> items = new ArrayList<>();
      for (Object item : (Object[]) array.getArray()) {
        items.add(plain(item));
      }
      return items;
    }
    if (value instanceof DuckDBStruct struct) {
      Map<String, Object> fields = new TreeMap<>();
      for (Map.Entry<String, Object> field : struct.getMap().entrySet()) {
        fields.put(field.getKey(), plain(field.getValue()));
      }
      return fields;
    }
    if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
      return ((Number) value).doubleValue();
    }
    if (value instanceof Number number) {
      return number.longValue();
    }
    return value instanceof Boolean ? value : value.toString();
  }
}
