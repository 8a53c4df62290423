package dev.reprise.stage.kind;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A folder outside the project in which a user's program works on copies of its files. If the stage
 * fails, the folder is kept beside the log until the stage next runs.
 */
public interface Sandbox {
  /** An empty folder that stands for the project's own. Its parent is private to this job too. */
  Path root();

  /** Whether the file is in this job's key. */
  boolean isTracked(Path file);

  /** Copies such a file, and makes sure that the copy is what the key names. */
  void copyTracked(Path file, Path target) throws IOException;

  /** Makes a file or an empty folder an output. It is collected when the task has ended. */
  void output(Path source, String relativePath);

  /** Lets stages that tolerate absent inputs read the outputs, should the task now fail. */
  void shareOutputsOnFailure();
}
