package dev.reprise.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * What the file system says of a file. Any write moves the change time, which no program can set
 * back, so an equal stamp means equal content even where size and modification time were preserved.
 *
 * @param changed the change time in nanoseconds, or 0 where the system has none
 */
public record FileStamp(long size, long modified, long changed, long inode) {
  private static final long SECOND = 1_000_000_000L;
  private static final long FINE_TICK_MILLIS = 20;
  private static final long COARSE_TICK_MILLIS = 2_000;
  private static final FileStamp ABSENT = new FileStamp(-1, 0, 0, 0);

  public static FileStamp of(Path file) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return new FileStamp(Files.size(file), nanos(Files.getLastModifiedTime(file)), 0, 0);
    }
    Map<String, Object> stat = Files.readAttributes(file, "unix:size,lastModifiedTime,ctime,ino");
    return new FileStamp(
        (Long) field(stat, "size"),
        nanos((FileTime) field(stat, "lastModifiedTime")),
        nanos((FileTime) field(stat, "ctime")),
        (Long) field(stat, "ino"));
  }

  public static FileStamp orAbsent(Path file) throws IOException {
    try {
      return of(file);
    } catch (NoSuchFileException e) {
      return ABSENT;
    }
  }

  public boolean isAbsent() {
    return size < 0;
  }

  /** Whether any later write must give another stamp: not so within one tick of the file clock. */
  public boolean wasSettledAt(long millis) {
    return changed != 0 && inode != 0 && millis >= settledFrom();
  }

  /** Waits for the stamp to be settled, and returns false if that would take over a fine tick. */
  public boolean settleSoon() throws InterruptedException {
    long wait = settledFrom() - System.currentTimeMillis();
    if (wait > 0 && wait <= FINE_TICK_MILLIS + 1) {
      Thread.sleep(wait);
    }
    return wasSettledAt(System.currentTimeMillis());
  }

  private long settledFrom() {
    return changed / 1_000_000 + 1 + (hasFineClock() ? FINE_TICK_MILLIS : COARSE_TICK_MILLIS);
  }

  public boolean hasFineClock() {
    return inode != 0 && changed % SECOND != 0;
  }

  public String text() {
    return size + " " + modified + " " + changed + " " + inode;
  }

  private static Object field(Map<String, Object> stat, String name) {
    return Objects.requireNonNull(stat.get(name));
  }

  private static long nanos(FileTime time) {
    return time.to(TimeUnit.NANOSECONDS);
  }
}
