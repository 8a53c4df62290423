package dev.reprise.cache;

import java.io.IOException;
import java.nio.file.Files;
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

  /** Whether any later write must give another stamp: not so within one tick of the file clock. */
  boolean wasSettledAt(long millis) {
    long tick = hasFineClock() ? SECOND / 50 : 2 * SECOND;
    return changed != 0 && inode != 0 && millis * 1_000_000 - changed > tick;
  }

  boolean hasFineClock() {
    return inode != 0 && changed % SECOND != 0;
  }

  String text() {
    return size + " " + modified + " " + changed + " " + inode;
  }

  private static Object field(Map<String, Object> stat, String name) {
    return Objects.requireNonNull(stat.get(name));
  }

  private static long nanos(FileTime time) {
    return time.to(TimeUnit.NANOSECONDS);
  }
}
