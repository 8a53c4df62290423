package dev.reprise.ingest.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or a sheet, before anything is known of titles and header. */
public interface Rows extends Closeable {
  /** The next row, valid until the next call; null at the end. Blank rows may be left out. */
  @Nullable Row next() throws IOException;

  /** As {@link TableReader#format}. */
  String format();

  /** The row being read, from 1. */
  long number();

  /** Whether the row just read is {@code ""}, as a missing value in a table of one column is. */
  default boolean isEmptyCell() {
    return false;
  }

  /** The separator of a CSV file; empty for a sheet. */
  default Optional<Character> separator() {
    return Optional.empty();
  }
}
