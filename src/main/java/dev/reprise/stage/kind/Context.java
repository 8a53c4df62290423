package dev.reprise.stage.kind;

import dev.reprise.stage.Workers;
import dev.reprise.table.sql.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What one execution of a stage may read and write. */
public interface Context extends Workers {
  /** The stage's parameters, with this combination's if it is a sweep, in order of name. */
  Map<String, Object> params();

  /** By local name. Absent ones occur only if they are optional or tolerated. */
  Map<String, Input> inputs();

  /** What {@link Task#locate} found. */
  List<RawFile> rawFiles();

  /** Empty unless the stage declared {@link Definition#usesProvenance}. */
  Provenance provenance();

  /** An empty folder that is removed afterwards. */
  Path scratch();

  /** A new database that keeps within the job's share of memory, and spills to disk beyond it. */
  Database database();

  /** Where to write a declared table as Parquet. */
  Path tableFile(String name);

  /** Where to write an output file, given with forward slashes. Its folder exists. */
  Path outputFile(String relativePath) throws IOException;

  /** Makes an output file that neither the task nor its programs will read. */
  void writeOutput(String relativePath, byte[] content) throws IOException;

  /** Where to run a user's program. */
  Sandbox sandbox() throws IOException;

  /** A file for the output of child processes, kept whether or not the stage succeeds. */
  Path logFile() throws IOException;

  /** Something the user should know. It is kept with the result and shown when the stage runs. */
  void warn(String message);

  /** Something for which {@code run --strict} exits with 1. It is kept with the result. */
  void object(String message);
}
