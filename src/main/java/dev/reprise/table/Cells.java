package dev.reprise.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a {@link Table} holds its values. */
public interface Cells {
  int rowCount();

  @Nullable Object value(int row, int column);

  /** A numeric column with NaN where missing, if there is a quicker way than cell by cell. */
  default Optional<double[]> numbers(int column) {
    return Optional.empty();
  }

  /** One array of objects a row. */
  record Rows(List<@Nullable Object[]> rows) implements Cells {
    @Override
    public int rowCount() {
      return rows.size();
    }

    @Override
    public @Nullable Object value(int row, int column) {
      return rows.get(row)[column];
    }
  }
}
