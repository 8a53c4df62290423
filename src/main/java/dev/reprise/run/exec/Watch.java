package dev.reprise.run.exec;

import dev.reprise.files.Copies;
import dev.reprise.files.FileHashes;
import dev.reprise.files.FileStamp;
import dev.reprise.files.Sha256;
import dev.reprise.run.plan.Job;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Makes sure that the files a task read were those that its key names. */
final class Watch {
  private final Job job;
  private final FileHashes hashes;

  /** Of the files that the task may read in place. */
  private final Map<Path, FileStamp> stamps = new HashMap<>();

  Watch(Job job, FileHashes hashes) throws IOException {
    this.job = job;
    this.hashes = hashes;
    for (Path file : job.watched().keySet()) {
      stamps.put(file, FileStamp.of(file));
    }
  }

  /** Once a task has its own copy, saving the file unchanged cannot disturb it. */
  void copy(Path file, Path target) throws IOException {
    String hash = Objects.requireNonNull(job.watched().get(file));
    FileStamp before = FileStamp.of(file);
    Copies.copy(file, target);
    boolean undisturbed = hashes.matches(file, hash) && FileStamp.of(file).equals(before);
    if (!undisturbed && !Sha256.of(target).equals(hash)) {
      throw changed(file);
    }
    stamps.remove(file);
  }

  /** Fails if a file now differs from the key, or has been added to a tracked folder. */
  void check() throws IOException {
    for (Map.Entry<Path, String> file : job.watched().entrySet()) {
      if (!hashes.matches(file.getKey(), file.getValue())) {
        throw changed(file.getKey());
      }
    }
    for (Path file : job.stage().trackedFiles()) {
      if (!job.watched().containsKey(file)) {
        throw changed(file);
      }
    }
  }

  /** A file that was written while the task read it in place: an edit may have been undone. */
  Optional<Path> touched() throws IOException {
    for (Map.Entry<Path, FileStamp> file : stamps.entrySet()) {
      if (!FileStamp.of(file.getKey()).equals(file.getValue())) {
        return Optional.of(file.getKey());
      }
    }
    return Optional.empty();
  }

  static StageException changed(Path file) {
    return new StageException(
        file + " changed while the stage ran, so its result was discarded. Run again.");
  }
}
