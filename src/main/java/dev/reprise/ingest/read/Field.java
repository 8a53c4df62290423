package dev.reprise.ingest.read;

import dev.reprise.table.Type;
import org.jspecify.annotations.Nullable;

/**
 * A column as one file has it.
 *
 * @param type null if only the column's cells can tell
 */
public record Field(String name, @Nullable Type type, String label) {}
