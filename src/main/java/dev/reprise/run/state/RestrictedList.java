package dev.reprise.run.state;

import dev.reprise.files.FileRoles;
import dev.reprise.stage.kind.Provenance;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * The data folders and the restricted contents that the project has ever met, so that neither turns
 * public when a flag is forgotten or a file is moved. It is plain text, for the user to edit.
 */
public final class RestrictedList {
  public static final String FILE = "derived/.cache/restricted";

  private static final String FOLDER = "folder";
  private static final String OUTPUT = "an output of the stage ";

  private final Workspace workspace;
  private final Set<Path> folders = new ConcurrentSkipListSet<>();

  /** What each hash is the content of. */
  private final Map<String, String> contents = new ConcurrentSkipListMap<>();

  private String stored = "";

  /** Includes what the workspace's ledger shows. It writes nothing. */
  public RestrictedList(Workspace workspace) throws IOException {
    this.workspace = workspace;
    if (Files.isRegularFile(file())) {
      stored = new String(Files.readAllBytes(file()), StandardCharsets.UTF_8);
    }
    for (String line : stored.lines().toList()) {
      String[] fields = line.split(" ", 2);
      if (fields.length == 2 && fields[0].equals(FOLDER)) {
        addFolder(Path.of(fields[1]));
      } else if (fields.length == 2) {
        contents.put(fields[0], fields[1]);
      }
    }
    // A run of this version has put its own folders in the list, unless the user took them out.
    if (!Files.exists(file())) {
      workspace.ledger().settings().dataFolders().forEach(this::addFolder);
    }
    learnFromLedger();
  }

  public Path file() {
    return workspace.project().resolve(FILE);
  }

  public List<Path> folders() {
    return List.copyOf(folders);
  }

  public void addFolder(Path folder) {
    folders.add(workspace.project().resolve(folder).normalize());
  }

  /** What had this content, if that is restricted. */
  public Optional<String> origin(String hash) {
    return Optional.ofNullable(contents.get(hash));
  }

  /** Whether it is a raw file's content, which no {@code aggregate} can make public. */
  public boolean isRaw(String hash) {
    return origin(hash).filter(origin -> !origin.startsWith(OUTPUT)).isPresent();
  }

  public void addRaw(String hash, String name) {
    contents.put(hash, "the raw file " + name.replaceAll("\\R", " "));
  }

  /** Adds the results that are restricted, and drops those that no longer are. */
  public void learnFromLedger() {
    for (StageRecord record : workspace.ledger().records()) {
      for (Provenance.Raw raw : record.rawFiles()) {
        if (!raw.isPublic()) {
          addRaw(raw.sha256(), raw.name());
        }
      }
      String origin = OUTPUT + record.id();
      if (record.restricted()) {
        made(record).forEach(hash -> contents.putIfAbsent(hash, origin));
      } else if (record.isDone()) {
        record.result().objects().forEach(hash -> contents.remove(hash, origin));
      }
    }
  }

  /** A command may pass its scripts and settings on among its outputs. */
  private static Set<String> made(StageRecord record) {
    Set<String> made = new HashSet<>(record.result().objects());
    made.removeAll(new HashSet<>(record.ingredients().values().values()));
    record
        .result()
        .files()
        .forEach(
            (name, hash) -> {
              if (FileRoles.isSource(name.substring(name.lastIndexOf('/') + 1))) {
                made.remove(hash);
              }
            });
    return made;
  }

  /** Call it with the project's lock held. */
  public void save() throws IOException {
    Path project = workspace.project();
    StringBuilder text = new StringBuilder();
    for (Path folder : folders) {
      // A folder inside the project moves with it.
      Path name = folder.startsWith(project) ? project.relativize(folder) : folder;
      text.append(FOLDER + " ").append(name).append('\n');
    }
    contents.forEach((hash, origin) -> text.append(hash).append(' ').append(origin).append('\n'));
    if (!stored.contentEquals(text)) {
      stored = text.toString();
      workspace.cache().disk().write(file(), stored);
    }
  }
}
