package dev.reprise.stage.kind;

import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Lets a kind read raw files as an {@code ingest} stage does. A kind that is handed one declares
 * its class to {@link Definition#trackCode}.
 */
public interface RawReader {
  /** Checks {@code yaml}, which holds the keys that a user would give an ingest stage. */
  Reading reading(Node yaml);

  /** One such request. */
  interface Reading {
    /** For {@link Task#rawSearches}. */
    RawSearch search();

    /** As {@link Task#locate}. */
    Sources locate(Surroundings surroundings) throws IOException, InterruptedException;

    /** Reads {@link Context#rawFiles} into one Parquet file in the scratch folder, and gives it. */
    Path read(Context context) throws IOException, InterruptedException;

    /**
     * For a stage with several requests: as {@link #read}, for the files that this one names.
     *
     * @throws NeedsDataException if there are none
     */
    Path readOwn(Context context) throws IOException, InterruptedException;
  }
}
