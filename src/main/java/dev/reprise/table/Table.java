package dev.reprise.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable table in memory. Column names are matched in either case, as in SQL. */
public final class Table {
  private final String name;
  private final List<Column> columns;
  private final Cells cells;

  /** Takes over cells that already fit the columns. */
  /** For Reprise's own readers. It is not part of the plug-in API. */
  public Table(List<Column> columns, Cells cells) {
    this("The table", columns, cells);
  }

  private Table(String name, List<Column> columns, Cells cells) {
    this.name = name;
    this.columns = columns;
    this.cells = cells;
  }

  public static Builder builder(Column... columns) {
    return new Builder(List.of(columns));
  }

  public static Builder builder(List<Column> columns) {
    return new Builder(List.copyOf(columns));
  }

  /** The same table under the name that its error messages use. */
  public Table named(String newName) {
    return new Table(newName, columns, cells);
  }

  public List<Column> columns() {
    return columns;
  }

  public int rowCount() {
    return cells.rowCount();
  }

  public boolean has(String column) {
    return find(column) >= 0;
  }

  /** One cell, of the class that its column's {@link Type} names. Rows count from 0. */
  public @Nullable Object value(int row, String column) {
    return cells.value(row, indexOf(column));
  }

  public @Nullable Object value(int row, int column) {
    return cells.value(row, column);
  }

  /** A numeric column in which every value must be present and finite. */
  public double[] numbers(String column) {
    double[] values = numbersOrNaN(column);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isFinite(values[row])) {
        throw badCell(row, column, "a number");
      }
    }
    return values;
  }

  /** A numeric column, with NaN for its missing values. */
  public double[] numbersOrNaN(String column) {
    int index = indexOf(column);
    Optional<double[]> packed = cells.numbers(index);
    if (packed.isPresent()) {
      return packed.get();
    }
    double[] values = new double[cells.rowCount()];
    for (int row = 0; row < values.length; row++) {
      Object value = cells.value(row, index);
      if (value != null && !(value instanceof Number)) {
        throw badCell(row, column, "a number");
      }
      values[row] = value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
    return values;
  }

  /** A column in which every value must be a whole number. */
  public long[] integers(String column) {
    int index = indexOf(column);
    long[] values = new long[cells.rowCount()];
    for (int row = 0; row < values.length; row++) {
      if (!(cells.value(row, index) instanceof Number number)
          || number.doubleValue() != (double) number.longValue()) {
        throw badCell(row, column, "a whole number");
      }
      values[row] = number.longValue();
    }
    return values;
  }

  /** A column of any type as text, in which every value must be present. */
  public List<String> texts(String column) {
    int index = indexOf(column);
    List<String> values = new ArrayList<>(cells.rowCount());
    for (int row = 0; row < cells.rowCount(); row++) {
      Object value = cells.value(row, index);
      if (value == null) {
        throw badCell(row, column, "a value");
      }
      values.add(value.toString());
    }
    return values;
  }

  private int find(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equalsIgnoreCase(column)) {
        return i;
      }
    }
    return -1;
  }

  public int indexOf(String column) {
    int index = find(column);
    if (index < 0) {
      String known = columns.stream().map(Column::name).collect(Collectors.joining(", "));
      throw new TableException(
          name
              + " has no column '"
              + column
              + "'. Its columns are "
              + known
              + ". Add or rename one in the stage that makes it.");
    }
    return index;
  }

  /** The error to throw for a cell that is not what is {@code wanted}, such as "a number". */
  public TableException badCell(int row, String column, String wanted) {
    Object value = value(row, column);
    return new TableException(
        name
            + ", row "
            + (row + 1)
            + ", column '"
            + column
            + "': expected "
            + wanted
            + ", found "
            + (value == null ? "a missing value" : "'" + value + "'")
            + ". Correct or filter that row in the stage that makes the table.");
  }

  /** Collects rows in order. Not for use by several threads. */
  public static final class Builder {
    private final List<Column> columns;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    private Builder(List<Column> columns) {
      this.columns = columns;
    }

    /** Adds a row with one value a column. NaN is stored as a missing value. */
    public Builder row(@Nullable Object... values) {
      if (values.length != columns.size()) {
        throw new IllegalArgumentException(
            "a row of " + values.length + " values was given for the columns " + columns);
      }
      @Nullable Object[] row = new Object[values.length];
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        row[i] = value == null ? null : convert(value, columns.get(i));
      }
      rows.add(row);
      return this;
    }

    public Table build() {
      return new Table(columns, new Cells.Rows(List.copyOf(rows)));
    }

    private static @Nullable Object convert(Object value, Column column) {
      Type type = column.type();
      if (type == Type.NUMBER && value instanceof Number number) {
        return Double.isNaN(number.doubleValue()) ? null : Double.valueOf(number.doubleValue());
      }
      if (type == Type.INTEGER && value instanceof Integer number) {
        return Long.valueOf(number.longValue());
      }
      boolean fits =
          switch (type) {
            case BOOLEAN -> value instanceof Boolean;
            case INTEGER -> value instanceof Long;
            case NUMBER -> false;
            case TEXT -> value instanceof String;
            case DATE -> value instanceof LocalDate;
            case TIMESTAMP -> value instanceof LocalDateTime;
          };
      if (!fits) {
        throw new IllegalArgumentException("'" + value + "' does not fit " + column);
      }
      return value;
    }
  }
}
