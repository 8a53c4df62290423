package dev.reprise.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Every path and environment variable on which this process has based its plan. If none has
 * changed, the next run can skip planning; so whatever defines or locates a stage must report what
 * it looks at, before it looks. {@link TextFiles}, {@link Globs} and the hashing of files do, and
 * the data folders are covered whole.
 */
public final class Observed {
  private static final Map<Path, FileStamp> STAMPS = new ConcurrentHashMap<>();
  private static final Set<String> VARIABLES = ConcurrentHashMap.newKeySet();

  /** Null unless a record is being kept. */
  private static volatile @Nullable Path exempt;

  private Observed() {}

  /** Begins the record. What lies in {@code cacheFolder} is no stage's source, and is left out. */
  public static void start(Path cacheFolder) {
    exempt = cacheFolder;
  }

  /** For something that cannot be watched, such as a program's output. */
  public static void giveUp() {
    exempt = null;
  }

  public static boolean isComplete() {
    return exempt != null;
  }

  /** A file's content, a folder's list of names, or the fact that the path is absent. */
  public static Path path(Path path) {
    Path cacheFolder = exempt;
    if (cacheFolder != null && !path.startsWith(cacheFolder) && !STAMPS.containsKey(path)) {
      long now = System.currentTimeMillis();
      try {
        FileStamp stamp = FileStamp.orAbsent(path);
        if (stamp.isAbsent() || stamp.wasSettledAt(now)) {
          stamped(path, stamp);
        } else {
          giveUp();
        }
      } catch (IOException e) {
        giveUp();
      }
    }
    return path;
  }

  /** For a caller that knows what the file held when it had this stamp. The first stamp counts. */
  public static void stamped(Path path, FileStamp stamp) {
    STAMPS.putIfAbsent(path, stamp);
  }

  public static Optional<String> variable(String name) {
    VARIABLES.add(name);
    return Optional.ofNullable(System.getenv(name));
  }

  public static Map<Path, FileStamp> stamps() {
    return new HashMap<>(STAMPS);
  }

  public static List<String> variables() {
    return List.copyOf(VARIABLES);
  }
}
