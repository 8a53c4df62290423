package dev.reprise.script;

import dev.reprise.files.Clutter;
import dev.reprise.files.Copies;
import dev.reprise.files.Disk;
import dev.reprise.files.FileRoles;
import dev.reprise.files.FileStamp;
import dev.reprise.files.Globs;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Sandbox;
import dev.reprise.text.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The folder in which a command starts. It knows what was put there, and so what the command wrote.
 * It lies as deep in the sandbox as the stage's folder does in the project, so that a path such as
 * {@code ../../reports} means the same in both.
 */
final class ScratchFolder {
  private final Sandbox sandbox;
  private final Path project;
  private final Path path;
  private final Set<String> outputs;
  private final Map<Path, FileStamp> given = new TreeMap<>();
  private final Set<Path> madeFolders = new HashSet<>();
  private final Instant earlier = Instant.now().minus(1, ChronoUnit.HOURS);
  private List<Path> markers = List.of();

  ScratchFolder(Sandbox sandbox, Path project, Path base, Set<String> outputs) throws IOException {
    this.sandbox = sandbox;
    this.project = project;
    this.outputs = outputs;
    path =
        base.startsWith(project)
            ? sandbox.root().resolve(project.relativize(base))
            : sandbox.root();
    makeFolder(path);
  }

  Path path() {
    return path;
  }

  void fill(CommandFiles files, Set<InputFormat> formats, Context context) throws IOException {
    for (String folder : files.folders) {
      makeFolder(path.resolve(folder));
    }
    for (Map.Entry<String, Path> file : files.copied.entrySet()) {
      if (sandbox.isTracked(file.getValue())) {
        Path copy = vacant(path.resolve(file.getKey()));
        sandbox.copyTracked(file.getValue(), copy);
        given(copy);
        if (file.getValue().startsWith(project)) {
          alias(copy, sandbox.root().resolve(project.relativize(file.getValue())));
        }
      }
    }
    for (Map.Entry<String, Input> input : context.inputs().entrySet()) {
      if (input.getKey().equals(Input.BY_PATH)) {
        addOutputsByPath(input.getValue(), files);
      } else if (!input.getValue().files().isEmpty() || input.getValue().parquet().isEmpty()) {
        addFiles(input.getValue(), path);
      } else {
        for (InputFormat format : formats) {
          Path file = vacant(path.resolve(input.getKey() + format.extension()));
          format.write(input.getValue(), file, context);
          given(file);
        }
      }
    }
    for (String output : outputs) {
      makeFolder(Objects.requireNonNull(path.resolve(output).getParent()));
    }
    markers = ProjectRoot.mark(path);
  }

  private void addFiles(Input input, Path folder) throws IOException {
    for (Map.Entry<String, Path> file : input.files().entrySet()) {
      given(Copies.copy(file.getValue(), vacant(folder.resolve(file.getKey()))));
    }
    for (String empty : input.modes().emptyFolders()) {
      makeFolder(folder.resolve(empty));
    }
    input.modes().apply(folder, input.files().keySet());
  }

  private void addOutputsByPath(Input input, CommandFiles files) throws IOException {
    addFiles(input, sandbox.root());
    for (Map.Entry<Node, String> entry : files.byPath.entrySet()) {
      List<Path> matches = Globs.find(sandbox.root(), entry.getValue());
      if (matches.isEmpty()) {
        throw new StageException(
            entry.getKey().place()
                + ": no stage wrote '"
                + entry.getValue()
                + "'. Correct the path under 'files'.");
      }
      for (Path match : matches) {
        if (!match.startsWith(path)) {
          aliasAll(match, path.resolve(match.getFileName()));
        }
      }
    }
    for (Map.Entry<String, String> link : files.linked.entrySet()) {
      aliasAll(sandbox.root().resolve(link.getValue()), path.resolve(link.getKey()));
    }
  }

  private void aliasAll(Path source, Path target) throws IOException {
    for (Path file : Globs.filesUnder(source)) {
      alias(file, target.resolve(source.relativize(file)));
    }
  }

  /** Gives a file a second name, if that name is free. */
  private void alias(Path file, Path other) throws IOException {
    if (!Files.exists(other)) {
      try {
        Files.createLink(vacant(other), file);
      } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
        Copies.copy(file, other);
      }
      given(other);
      given(file);
    }
  }

  private Path vacant(Path target) throws IOException {
    if (Files.exists(target)) {
      throw new StageException(
          "Two of this stage's files and inputs would be '"
              + Globs.relative(path, target)
              + "' in its scratch folder. Rename one.");
    }
    makeFolder(Objects.requireNonNull(target.getParent()));
    return target;
  }

  private void makeFolder(Path folder) throws IOException {
    Disk.makeFolder(folder);
    Path each = folder;
    while (each != null && madeFolders.add(each)) {
      each = each.getParent();
    }
  }

  /**
   * Every file gets one time in the past: any write then shows, and make's choices do not depend on
   * the order of copying. An old output is older still, so that make builds it again.
   */
  private void given(Path file) throws IOException {
    Instant time = isOutput(file) ? earlier.minus(1, ChronoUnit.HOURS) : earlier;
    given(file, time);
  }

  private void given(Path file, Instant time) throws IOException {
    Files.getFileAttributeView(file, BasicFileAttributeView.class)
        .setTimes(FileTime.from(time), FileTime.from(time), null);
    given.put(file, FileStamp.of(file));
  }

  /** So that make builds again whatever a program makes, though an old copy of it was given. */
  void makeProgramsNewest() throws IOException {
    for (Path file : List.copyOf(given.keySet())) {
      if (FileRoles.isProgram(file) && !isOutput(file)) {
        given(file, earlier.plus(1, ChronoUnit.MINUTES));
      }
    }
  }

  /**
   * The files that the command was given, read and left as they were. A command reads at least its
   * script, so if none seems read, the disk keeps no access times, and it may have read any.
   */
  List<Path> takenAsGiven() throws IOException {
    List<Path> unchanged = new ArrayList<>();
    List<Path> read = new ArrayList<>();
    for (Path file : given.keySet()) {
      if (Files.isRegularFile(file) && !wrote(file)) {
        unchanged.add(file);
        BasicFileAttributes times = Files.readAttributes(file, BasicFileAttributes.class);
        if (times.lastAccessTime().compareTo(times.lastModifiedTime()) > 0) {
          read.add(file);
        }
      }
    }
    return read.isEmpty() ? unchanged : read;
  }

  /** The given file that this one is under another name, by a move or a link, or else a copy of. */
  Optional<Path> originalOf(Path file, List<Path> read) throws IOException {
    FileStamp now = FileStamp.of(file);
    for (Map.Entry<Path, FileStamp> other : given.entrySet()) {
      FileStamp was = other.getValue();
      if (now.size() > 0 && was.size() == now.size()) {
        boolean isSame = now.inode() == was.inode() && now.modified() == was.modified();
        if (isSame || (read.contains(other.getKey()) && Files.mismatch(other.getKey(), file) < 0)) {
          return Optional.of(other.getKey());
        }
      }
    }
    return Optional.empty();
  }

  boolean wasGiven(Path file) {
    return given.containsKey(file);
  }

  boolean isOutput(Path file) {
    return outputs.stream().anyMatch(output -> file.startsWith(path.resolve(output)));
  }

  /**
   * Whether the command made or rewrote a file or folder that is there. A new permission is no
   * rewriting.
   */
  boolean wrote(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      return !madeFolders.contains(entry);
    }
    FileStamp before = given.get(entry);
    FileStamp now = FileStamp.orAbsent(entry);
    return before == null
        || now.modified() != before.modified()
        || now.size() != before.size()
        || now.inode() != before.inode();
  }

  /** Every file that the command wrote in the sandbox, clutter apart. */
  List<Path> written() throws IOException {
    List<Path> written = new ArrayList<>();
    try (Stream<Path> entries = Files.walk(Objects.requireNonNull(sandbox.root().getParent()))) {
      for (Path entry : entries.sorted(Comparator.comparing(Path::toString)).toList()) {
        if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
            && markers.stream().noneMatch(entry::startsWith)
            && !Clutter.holds(Globs.relative(path, entry))
            && wrote(entry)) {
          written.add(entry);
        }
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return written;
  }
}
