package dev.reprise.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The disk and the environment, as a stage sees them while it is defined or located. Every path and
 * variable that it is asked about is recorded, and while none of them changes, the next run can
 * skip planning. {@code ArchitectureTest} forbids any other way to look.
 */
public final class Observed {
  private static final int MOST_LINKS = 40;

  private final Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();
  private final Set<String> variables = ConcurrentHashMap.newKeySet();
  private final Map<String, String> answers = new ConcurrentHashMap<>();
  private final Map<String, String> replayed;
  private volatile boolean complete;

  private Observed(boolean complete, Map<String, String> replayed) {
    this.complete = complete;
    this.replayed = replayed;
  }

  public static Observed recording() {
    return new Observed(true, Map.of());
  }

  /** Gives the same answers and keeps no record, for when no later run will rely on one. */
  public static Observed unrecorded() {
    return new Observed(false, Map.of());
  }

  /**
   * Repeats the {@link #answers} of another, so that a pipeline loads on a cluster's node as it did
   * when it was submitted. Tracked files and variables are still read as they are now.
   */
  public static Observed replaying(Map<String, String> answers) {
    return new Observed(false, answers);
  }

  /** What it has said of texts, of patterns, and of whether paths exist. */
  public Map<String, String> answers() {
    return new HashMap<>(answers);
  }

  private interface Lookup<E extends Exception> {
    String get() throws E;
  }

  private <E extends Exception> String answer(String question, Lookup<E> lookup) throws E {
    String earlier = replayed.get(question);
    String answer = earlier == null ? lookup.get() : earlier;
    answers.put(question, answer);
    return answer;
  }

  private boolean holds(String question, Path path, Predicate<Path> test) {
    return Boolean.parseBoolean(answer(question + path, () -> "" + test.test(path(path))));
  }

  public boolean exists(Path path) {
    return holds("exists ", path, Files::exists);
  }

  public boolean isFile(Path path) {
    return holds("file ", path, Files::isRegularFile);
  }

  public boolean isFolder(Path path) {
    return holds("folder ", path, Files::isDirectory);
  }

  public boolean isProgram(Path path) {
    return isFile(path) && Files.isExecutable(path);
  }

  /** Whether it is a symbolic link that leads nowhere, as to a disk that is not mounted. */
  public boolean isDangling(Path path) {
    return isLink(path) && !exists(path);
  }

  public boolean isLink(Path path) {
    boolean isLink = Files.isSymbolicLink(path);
    if (isLink) {
      // A stamp follows the link, so only its folder shows that it was removed or redirected.
      path(Objects.requireNonNull(path.toAbsolutePath().getParent()));
    }
    return isLink;
  }

  /** Where an absolute path leads through all its links, whether or not anything is there yet. */
  public Path destination(Path path) throws IOException {
    for (int links = 0; links < MOST_LINKS; links++) {
      Path known = path;
      while (!exists(known) && !isLink(known)) {
        known = Objects.requireNonNull(known.getParent());
      }
      Path rest =
          known.equals(path)
              ? Path.of("")
              : path.subpath(known.getNameCount(), path.getNameCount());
      if (exists(known)) {
        return known.toRealPath().resolve(rest).normalize();
      }
      path = known.resolveSibling(Files.readSymbolicLink(known)).resolve(rest);
    }
    throw new FileSystemLoopException(path.toString());
  }

  /** The same for derived/ or reports/, unrecorded since each run that does work changes them. */
  public Path destinationOfOwn(Path folder) throws IOException {
    return unrecorded().destination(folder);
  }

  /** What a folder holds, in order of name. */
  public List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(path(folder))) {
      return children.sorted(Comparator.comparing(Path::toString)).toList();
    }
  }

  public long size(Path file) throws IOException {
    return Files.size(path(file));
  }

  /** The names in a folder. Empty if it is none, or cannot be read. */
  public List<String> names(Path folder) {
    String[] names = path(folder).toFile().list();
    return names == null ? List.of() : List.of(names);
  }

  /** As {@link Globs#find}. */
  public List<Path> find(Path base, String pattern) throws IOException {
    String found =
        answer(
            "find " + base + "\0" + pattern,
            () ->
                Globs.find(base, pattern, this).stream()
                    .map(Path::toString)
                    .collect(Collectors.joining("\0")));
    return found.isEmpty() ? List.of() : Stream.of(found.split("\0")).map(Path::of).toList();
  }

  /** As {@link Globs#filesUnder}. */
  public List<Path> filesUnder(Path path) throws IOException {
    return Globs.filesUnder(path, this);
  }

  /** As {@link TextFiles#read}. */
  public String text(Path file, String name) {
    return answer("text " + file, () -> TextFiles.read(path(file), name));
  }

  public Optional<String> variable(String name) {
    variables.add(name);
    return Optional.ofNullable(Caller.variable(name));
  }

  /**
   * Records a file's content, a folder's list of names, or the fact that the path is absent. Call
   * it before looking, so that a change in between is seen by the next run.
   */
  public Path path(Path path) {
    if (complete && !stamps.containsKey(path)) {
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
  public void stamped(Path path, FileStamp stamp) {
    stamps.putIfAbsent(path, stamp);
  }

  /** For a caller that looks at something which cannot be watched, such as a program's output. */
  public void giveUp() {
    complete = false;
  }

  public boolean isComplete() {
    return complete;
  }

  public Map<Path, FileStamp> stamps() {
    return new HashMap<>(stamps);
  }

  public List<String> variables() {
    return List.copyOf(variables);
  }
}
