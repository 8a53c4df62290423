package dev.reprise.ingest.excel;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An Excel file as a stream of cells, row by row. */
interface Workbook extends Closeable {
  /**
   * Rows count from 1 and columns from 0. The text is as {@link CellStyle} spells it, and null for
   * a formula without a stored result.
   */
  record Cell(int row, int column, @Nullable String text) {}

  List<String> sheetNames();

  boolean isHidden(int sheet);

  /** Goes to the top of a sheet, counted from 0. */
  void select(int sheet) throws IOException;

  /** The sheet's next cell that is not empty; null at its end. */
  @Nullable Cell next() throws IOException;
}
