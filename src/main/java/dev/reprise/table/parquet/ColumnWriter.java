package dev.reprise.table.parquet;

import dev.reprise.table.Column;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One column of a {@link ParquetWriter}. A row in which it is given no value holds a null. */
public final class ColumnWriter {
  private final ParquetWriter table;
  final Column column;

  /** The present values of this row group: bits of a double, or an index into {@link #texts}. */
  long[] values = new long[16];

  int count;
  final BitSet missing = new BitSet(0);
  final Map<String, Integer> texts = new LinkedHashMap<>();
  private int nextRow;

  ColumnWriter(ParquetWriter table, Column column) {
    this.table = table;
    this.column = column;
  }

  public void integer(long value) {
    skipTo(table.rowInGroup);
    if (count == values.length) {
      values = Arrays.copyOf(values, Math.min(4 * count, table.rowsPerGroup));
    }
    values[count++] = value;
    nextRow++;
  }

  public void number(double value) {
    integer(Double.doubleToRawLongBits(value));
  }

  public void bool(boolean value) {
    integer(value ? 1 : 0);
  }

  public void date(LocalDate value) {
    integer(value.toEpochDay());
  }

  public void timestamp(LocalDateTime value) {
    integer(value.toEpochSecond(ZoneOffset.UTC) * 1_000_000 + value.getNano() / 1000);
  }

  public void text(String value) {
    Integer index = texts.get(value);
    if (index == null) {
      index = texts.size();
      texts.put(value, index);
      table.holdText(value);
    }
    integer(index);
  }

  /** Null, or a value of the class that the column's {@link Type} names. */
  public void value(@Nullable Object value) {
    if (value == null) {
      return;
    }
    switch (column.type()) {
      case BOOLEAN -> bool((Boolean) value);
      case INTEGER -> integer((Long) value);
      case NUMBER -> number((Double) value);
      case TEXT -> text((String) value);
      case DATE -> date((LocalDate) value);
      case TIMESTAMP -> timestamp((LocalDateTime) value);
    }
  }

  /** Marks as missing the rows before this one that were given no value. */
  void skipTo(int row) {
    if (nextRow != row) {
      missing.set(nextRow, row);
      nextRow = row;
    }
  }

  void clear() {
    count = 0;
    nextRow = 0;
    missing.clear();
    texts.clear();
  }
}
