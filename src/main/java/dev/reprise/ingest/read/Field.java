package dev.reprise.ingest.read;

import dev.reprise.table.Type;
import org.jspecify.annotations.Nullable;

/**
 * A column as one file has it.
 *
 * @param type null if only the column's cells can tell
 * @param padded whether zeros in front of a number only fill its width, and so mark no code
 */
public record Field(String name, @Nullable Type type, String label, boolean padded) {
  public Field(String name, @Nullable Type type, String label) {
    this(name, type, label, false);
  }
}
