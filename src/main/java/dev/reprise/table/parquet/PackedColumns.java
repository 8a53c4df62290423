package dev.reprise.table.parquet;

import dev.reprise.table.Cells;
import dev.reprise.table.Column;
import dev.reprise.table.Type;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table's values as they were stored, one primitive array a column. An object for each cell takes
 * three times the memory, and longer to make than most models take to use it.
 */
final class PackedColumns implements Cells {
  private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

  private final Type[] types;
  private final int rowCount;

  /** As in {@link ColumnWriter#values}, but a text is an index into {@link #texts}. */
  private final long[][] values;

  private final byte[][] present;
  private final List<String> texts = new ArrayList<>();

  PackedColumns(List<Column> columns, int rowCount) {
    this.types = columns.stream().map(Column::type).toArray(Type[]::new);
    this.rowCount = rowCount;
    values = new long[types.length][rowCount];
    present = new byte[types.length][rowCount];
  }

  /** Fills a column from row {@code first} on. */
  void put(int column, int first, ColumnChunk chunk) {
    chunk.copyTo(values[column], present[column], first, texts);
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public @Nullable Object value(int row, int column) {
    if (present[column][row] == 0) {
      return null;
    }
    long value = values[column][row];
    return switch (types[column]) {
      case BOOLEAN -> value != 0;
      case INTEGER -> value;
      case NUMBER -> {
        double number = Double.longBitsToDouble(value);
        yield Double.isNaN(number) ? null : Double.valueOf(number);
      }
      case TEXT -> texts.get((int) value);
      case DATE -> LocalDate.ofEpochDay(value);
      case TIMESTAMP -> EPOCH.plus(value, ChronoUnit.MICROS);
    };
  }

  @Override
  public Optional<double[]> numbers(int column) {
    boolean real = types[column] == Type.NUMBER;
    if (!real && types[column] != Type.INTEGER) {
      return Optional.empty();
    }
    long[] stored = values[column];
    byte[] has = present[column];
    double[] numbers = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      double number = real ? Double.longBitsToDouble(stored[row]) : (double) stored[row];
      numbers[row] = has[row] == 0 ? Double.NaN : number;
    }
    return Optional.of(numbers);
  }
}
