package dev.reprise.stage.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Every path and environment variable on which this process has based its plan. If none has
 * changed, the next run can skip planning; so whatever defines or locates a stage must report what
 * it looks at. {@link TextFiles}, {@link Globs} and the hashing of files do, and the data folders
 * are covered whole.
 */
public final class Observed {
  private static final Set<Path> PATHS = ConcurrentHashMap.newKeySet();
  private static final Set<String> VARIABLES = ConcurrentHashMap.newKeySet();
  private static volatile boolean recording;

  private Observed() {}

  public static void start() {
    recording = true;
  }

  /** For something that cannot be watched, such as a program's output. */
  public static void giveUp() {
    recording = false;
  }

  public static boolean isComplete() {
    return recording;
  }

  /** A file's content, a folder's list of names, or the fact that the path is absent. */
  public static Path path(Path path) {
    if (recording) {
      PATHS.add(path);
    }
    return path;
  }

  public static Optional<String> variable(String name) {
    VARIABLES.add(name);
    return Optional.ofNullable(System.getenv(name));
  }

  public static List<Path> paths() {
    return List.copyOf(PATHS);
  }

  public static List<String> variables() {
    return List.copyOf(VARIABLES);
  }
}
