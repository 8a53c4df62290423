package dev.reprise.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Content hashes of files. A large file is read again only if its {@link FileStamp} has moved. */
public final class FileHashes {
  /** Below this, reading a file costs no more than remembering it. */
  private static final long WORTH_REMEMBERING = 16 << 10;

  private final Path project;
  private final Memo memo;
  private final AtomicLong bytesRead = new AtomicLong();

  public FileHashes(Path project, Memo memo) {
    this.project = project;
    this.memo = memo;
  }

  public String of(Path file) throws IOException {
    if (Files.size(file) < WORTH_REMEMBERING) {
      return Sha256.of(file);
    }
    FileStamp stamp = FileStamp.of(file);
    Optional<String> known = memo.recall(nameOf(file), stamp.text());
    if (known.isPresent()) {
      return known.get();
    }
    boolean settled = stamp.wasSettledAt(System.currentTimeMillis());
    String hash = Sha256.of(file);
    bytesRead.addAndGet(stamp.size());
    if (settled && stamp.equals(FileStamp.of(file))) {
      memo.remember(nameOf(file), stamp.text(), hash);
    }
    return hash;
  }

  /** False also if the file is absent or unreadable. */
  public boolean matches(Path file, String hash) {
    try {
      return of(file).equals(hash);
    } catch (IOException e) {
      return false;
    }
  }

  /** Spares the next run from reading a file that Reprise has just written. */
  public void justWrote(Path file, String hash) throws IOException {
    if (Files.size(file) >= WORTH_REMEMBERING) {
      FileStamp stamp = FileStamp.of(file);
      if (stamp.hasFineClock()) {
        memo.remember(nameOf(file), stamp.text(), hash);
      }
    }
  }

  /** How much of large files had to be read. */
  public long bytesRead() {
    return bytesRead.get();
  }

  public void forgetAbsent() {
    memo.retain(name -> Files.exists(project.resolve(name)));
  }

  private String nameOf(Path file) {
    return (file.startsWith(project) ? project.relativize(file) : file).toString();
  }
}
