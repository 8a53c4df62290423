package dev.reprise.script;

import dev.reprise.files.Clutter;
import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.stage.kind.Definition;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Works out what a command's {@code files} give it, and declares that. A local path is one in the
 * scratch folder, with forward slashes.
 */
final class CommandFiles {
  private static final List<String> GENERATED = List.of("derived", "reports");

  /** The files to copy, by local path. */
  final NavigableMap<String, Path> copied = new TreeMap<>();

  /** The folders to make, which the copies alone would not. */
  final Set<String> folders = new TreeSet<>();

  /** The entries that name other stages' outputs, with their patterns in the project. */
  final Map<Node, String> byPath = new LinkedHashMap<>();

  /** Local paths that are links to other stages' outputs, with where they lead in the project. */
  final Map<String, String> linked = new TreeMap<>();

  /** What is not copied, with the reason. */
  final Map<String, String> leftOut = new TreeMap<>();

  /** The outputs whose old files are copied, since the user asked for them in so many words. */
  final Set<String> handedOver = new TreeSet<>();

  /** Why the stage needs data, a sentence for each file. */
  final List<String> lacking = new ArrayList<>();

  /** The names or patterns, relative to raw-data/, that match nothing. */
  final List<String> absent = new ArrayList<>();

  private final Definition definition;
  private final Observed observed;
  private final Path project;
  private final Path base;
  private final Set<String> outputs;
  private final List<String> excluded;
  private final Set<Path> enclosing = new HashSet<>();

  /** {@code base} is the folder that the scratch folder stands for. */
  CommandFiles(Definition definition, Path base, Set<String> outputs) {
    this.definition = definition;
    this.observed = definition.observed();
    this.project = definition.projectFolder();
    this.base = base;
    this.outputs = outputs;
    this.excluded =
        definition.yaml().items("exclude").stream().map(name -> tidy(name.text())).toList();
  }

  /** Without empty and {@code .} parts. */
  static String tidy(String path) {
    return String.join(
        "/",
        Stream.of(path.split("[/\\\\]"))
            .filter(part -> !part.isEmpty() && !part.equals("."))
            .toList());
  }

  static boolean isAtOrUnder(String path, String folder) {
    return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
  }

  void add(Node entry) throws IOException {
    try {
      String pattern = inProject(entry.text());
      if (isAtOrUnder(pattern, "derived")) {
        readByPath(entry, pattern, true);
        return;
      }
      List<Path> found = new ArrayList<>(observed.find(base, entry.text()));
      if (isAtOrUnder(pattern, "reports")) {
        readByPath(entry, pattern, found.isEmpty());
      } else {
        found.removeIf(path -> GENERATED.stream().map(project::resolve).anyMatch(path::startsWith));
        if (found.isEmpty()) {
          addAbsent(entry, pattern);
        }
      }
      for (Path path : found) {
        addMatch(entry, path);
      }
    } catch (InvalidPathException e) {
      throw entry.error(
          "'" + entry.text() + "' cannot be a file's name on this system. Rename the file.");
    }
  }

  /** Wildcards are set aside meanwhile, since they cannot be part of a path on Windows. */
  private String inProject(String pattern) {
    Path path =
        base.resolve(pattern.replace('\\', '/').replace("*", "%2A").replace("?", "%3F"))
            .normalize();
    return path.startsWith(project)
        ? Globs.relative(project, path).replace("%2A", "*").replace("%3F", "?")
        : "..";
  }

  private void readByPath(Node entry, String pattern, boolean required) {
    definition.readsOutputsAt(pattern, entry, required);
    byPath.put(entry, pattern);
  }

  /**
   * Raw data may be absent, as it is in a replication package, and so may old outputs; a script may
   * not.
   */
  private void addAbsent(Node entry, String pattern) {
    String local = tidy(entry.text());
    if (isAtOrUnder(pattern, "raw-data") && !isAtOrUnder(pattern, "raw-data/published")) {
      absent.add(pattern.replaceFirst("raw-data/", ""));
      lacking.add(
          "Its command reads "
              + pattern
              + ". Put that data there: a command does not search other data folders.");
    } else if (outputs.stream().noneMatch(output -> isAtOrUnder(output, local))) {
      if (!Globs.isPattern(local) && base.equals(definition.folder())) {
        definition.existing(entry);
      }
      throw entry.error(
          "no file matches '"
              + entry.text()
              + "' relative to "
              + (base.equals(definition.folder()) ? "this YAML file" : "the stage's 'folder'")
              + ". Correct or remove it.");
    }
  }

  private void addMatch(Node entry, Path path) throws IOException {
    if (project.startsWith(path)) {
      throw entry.error(
          "this folder holds derived/, which every run changes. List the files that the command reads.");
    }
    String local =
        path.startsWith(base) ? Globs.relative(base, path) : String.valueOf(path.getFileName());
    boolean isPattern = Globs.isPattern(entry.text());
    // Naming clutter, even by a pattern such as *.asv, asks for it.
    if (isPattern && skips(local, Clutter.holds(local) && !Clutter.holds(tidy(entry.text())))) {
      return;
    }
    String named = isPattern && path.startsWith(base) ? tidy(entry.text()) : local;
    boolean asked = outputs.stream().anyMatch(output -> isAtOrUnder(named, output));
    if (isAtOrUnder(inProject(entry.text()), "reports") || !addIfGenerated(entry, path, local)) {
      walk(entry, path, local, asked);
    }
  }

  private void walk(Node entry, Path path, String local, boolean asked) throws IOException {
    Optional<String> output = outputs.stream().filter(each -> isAtOrUnder(local, each)).findFirst();
    if (observed.isFolder(path)) {
      walkFolder(entry, path, local, asked);
    } else if (output.isPresent() && !asked) {
      leftOut.put(local, "the command must write it");
      definition.alsoPackage(path);
    } else if (observed.isDangling(path)) {
      lacking.add(
          "Its command reads "
              + (path.startsWith(project) ? Globs.relative(project, path) : local)
              + ", a link that leads nowhere. Restore what it points to, or remove it.");
    } else if (observed.isFile(path)) {
      if (!path.equals(copied.computeIfAbsent(local, unused -> path))) {
        throw entry.error("two files would be '" + local + "' in the scratch folder. Rename one.");
      }
      output.ifPresent(handedOver::add);
      definition.track(path);
    }
  }

  private void walkFolder(Node entry, Path folder, String local, boolean asked) throws IOException {
    Path destination = observed.destination(folder);
    if (!enclosing.add(destination)) {
      throw new FileSystemLoopException(folder.toString());
    }
    if (!folder.startsWith(project.resolve("reports"))) {
      folders.add(local);
    }
    for (Path child : observed.children(folder)) {
      String name = String.valueOf(child.getFileName());
      String childLocal = local.isEmpty() ? name : local + "/" + name;
      if (!skips(childLocal, Clutter.is(name))
          && !(observed.isLink(child) && addIfGenerated(entry, child, childLocal))) {
        walk(entry, child, childLocal, asked);
      }
    }
    enclosing.remove(destination);
  }

  /** A pattern without a slash matches a name at any depth, as in .gitignore. */
  private boolean skips(String local, boolean isClutter) {
    boolean isExcluded =
        excluded.stream()
            .anyMatch(
                pattern ->
                    pattern.contains("/")
                        ? Globs.covers(pattern, local)
                        : Stream.of(local.split("/"))
                            .anyMatch(name -> Globs.covers(pattern, name)));
    if (isExcluded || isClutter) {
      leftOut.put(
          local, isExcluded ? "it is under 'exclude'" : "it is an editor's or interpreter's own");
    }
    return isExcluded || isClutter;
  }

  /** A link into derived/ or reports/ reads a stage's output just as its path does. */
  private boolean addIfGenerated(Node entry, Path path, String local) throws IOException {
    Path destination = observed.destination(path);
    for (String name : GENERATED) {
      Path generated = observed.destinationOfOwn(project.resolve(name));
      if (destination.startsWith(generated)) {
        String target = tidy(name + "/" + Globs.relative(generated, destination));
        definition.readsOutputsAt(target, entry, true);
        linked.put(local, target);
        if (name.equals("reports")) {
          // A package holds no links. Unlike derived/, a report is never restricted.
          observed.filesUnder(path).forEach(definition::alsoPackage);
        }
        return true;
      }
    }
    return false;
  }
}
