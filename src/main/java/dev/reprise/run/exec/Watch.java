package dev.reprise.run.exec;

import dev.reprise.files.FileHashes;
import dev.reprise.files.FileStamp;
import dev.reprise.files.Globs;
import dev.reprise.run.plan.Job;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Makes sure that the files a task read in place were, all along, those that its key names. */
final class Watch {
  private final Job job;
  private final FileHashes hashes;
  private final Map<Path, FileStamp> stamps = new HashMap<>();

  Watch(Job job, FileHashes hashes) throws IOException {
    this.job = job;
    this.hashes = hashes;
    for (Path file : job.watched().keySet()) {
      stamps.put(file, FileStamp.of(file));
    }
  }

  /** The stamp catches an edit that was undone in time, and the hash one made before the start. */
  void check() throws IOException {
    for (Map.Entry<Path, String> file : job.watched().entrySet()) {
      if (!hashes.matches(file.getKey(), file.getValue())
          || !FileStamp.of(file.getKey()).equals(stamps.get(file.getKey()))) {
        throw changed(file.getKey());
      }
    }
    for (Path tracked : job.stage().trackedPaths()) {
      for (Path file : Globs.filesUnder(tracked)) {
        if (!stamps.containsKey(file)) {
          throw changed(file);
        }
      }
    }
  }

  private static StageException changed(Path file) {
    return new StageException(
        file + " changed while the stage ran, so its result was discarded. Run again.");
  }
}
