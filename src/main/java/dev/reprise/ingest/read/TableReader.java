package dev.reprise.ingest.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One pass over one file. Faults are thrown as {@link BadData}. */
public interface TableReader extends Closeable {
  List<Field> fields();

  /** The format in words, such as "Stata, format 118". */
  String format();

  /** The line, sheet row or observation being read, from 1; or 0 before the first. */
  long rowNumber();

  /** What this format calls a row. */
  String rowName();

  /** The labels of a field's codes. Known once every row is read. */
  default SortedMap<Code, String> codeLabels(int field) {
    return Collections.emptySortedMap();
  }

  /** A file that stores values with their types. */
  interface Typed extends TableReader {
    /** Gives each sink its field of the next row, unless it is missing. False at the end. */
    boolean next(ValueSink[] sinks) throws IOException;

    @Override
    default String rowName() {
      return "observation";
    }
  }

  /** A file of text cells, whose types are known only once all of it is read. */
  interface Textual extends TableReader {
    /** The next row, valid until the next call; null at the end. */
    @Nullable Row next() throws IOException;

    /** The separator of a CSV file; empty where numbers have a decimal point by construction. */
    default Optional<Character> separator() {
      return Optional.empty();
    }
  }
}
