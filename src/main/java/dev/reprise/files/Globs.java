package dev.reprise.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** File patterns with {@code *} and {@code ?} in any part of the path. */
public final class Globs {
  private Globs() {}

  public static boolean isPattern(String text) {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
  }

  /** The expression for one name, in which only {@code *} and {@code ?} are special. */
  public static Pattern compile(String glob) {
    return Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
  }

  /**
   * What exists under {@code base} and matches, in order of name. Wildcards skip hidden files. A
   * link that leads nowhere is listed too if it matches or might hold a match, so that it is not
   * passed over in silence.
   */
  public static List<Path> find(Path base, String pattern) throws IOException {
    return find(base, pattern, Observed.unrecorded());
  }

  static List<Path> find(Path base, String pattern, Observed observed) throws IOException {
    List<Path> found = List.of(pattern.startsWith("/") ? Path.of("/") : base);
    for (String part : pattern.split("[/\\\\]+")) {
      List<Path> next = new ArrayList<>();
      for (Path folder : found) {
        if (observed.isDangling(folder)) {
          next.add(folder);
        } else if (!isPattern(part)) {
          next.add(folder.resolve(part));
        } else if (observed.isFolder(folder)) {
          next.addAll(children(folder, compile(part), observed));
        }
      }
      found = next;
    }
    return found.stream()
        .filter(path -> observed.exists(path) || observed.isLink(path))
        .map(Path::normalize)
        .toList();
  }

  /** Whether a path with forward slashes matches a pattern, or lies under a match. */
  public static boolean covers(String pattern, String path) {
    return path.split("/").length >= pattern.split("/").length && overlap(pattern, path);
  }

  /** The same, or whether the path may hold a match. */
  public static boolean overlap(String pattern, String path) {
    String[] globs = pattern.split("/");
    String[] names = path.split("/");
    return IntStream.range(0, Math.min(globs.length, names.length))
        .allMatch(
            i ->
                isPattern(globs[i])
                    ? compile(globs[i]).matcher(names[i]).matches()
                    : globs[i].equals(names[i]));
  }

  /**
   * A path as it is written in keys and reports: relative to {@code base}, with forward slashes.
   */
  public static String relative(Path base, Path file) {
    return base.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /**
   * The file itself, or every file below the folder, in order of name. A link that leads nowhere
   * counts.
   */
  public static List<Path> filesUnder(Path path) throws IOException {
    return filesUnder(path, Observed.unrecorded());
  }

  static List<Path> filesUnder(Path path, Observed observed) throws IOException {
    if (!observed.isFolder(path)) {
      return observed.exists(path) || observed.isLink(path) ? List.of(path) : List.of();
    }
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> observed.isFile(file) || observed.isDangling(file))
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    }
  }

  private static List<Path> children(Path folder, Pattern name, Observed observed)
      throws IOException {
    return observed.children(folder).stream()
        .filter(child -> !child.getFileName().toString().startsWith("."))
        .filter(child -> name.matcher(child.getFileName().toString()).matches())
        .toList();
  }
}
