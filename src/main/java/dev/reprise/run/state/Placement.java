package dev.reprise.run.state;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.files.Globs;
import dev.reprise.pipeline.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Copies results from the cache to where users look for them. A file that Reprise did not write, or
 * that someone has edited, is moved to derived/.displaced/ and never deleted.
 */
public final class Placement {
  private final Path project;
  private final Cache cache;
  private final RunListener listener;

  Placement(Workspace workspace, RunListener listener) {
    this.project = workspace.project();
    this.cache = workspace.cache();
    this.listener = listener;
  }

  /** The project paths that a result occupies, with the object that belongs at each. */
  public static Map<String, String> pathsOf(Stage stage, Result result) {
    Map<String, String> paths = new TreeMap<>();
    stage
        .tables()
        .forEach(
            (name, local) -> paths.put(Workspace.tablePath(name), result.table(local).object()));
    result.files().forEach((name, hash) -> paths.put(stage.filesFolder() + "/" + name, hash));
    return paths;
  }

  void place(Map<String, String> paths) throws IOException {
    for (Map.Entry<String, String> entry : paths.entrySet()) {
      Path target = project.resolve(entry.getKey());
      String hash = entry.getValue();
      boolean exists = target.toFile().exists();
      if (exists && cache.hashes().matches(target, hash)) {
        if (!cache.store().isIntact(hash)) {
          cache.disk().copy(target, cache.store().object(hash));
        }
        continue;
      }
      if (exists) {
        displace(entry.getKey());
      }
      cache.disk().copy(cache.store().object(hash), target);
      cache.hashes().justWrote(target, hash);
    }
  }

  /** Completes the placed files of a stage. Empty folders of an earlier result go. */
  public void applyModes(Stage stage, Result result) throws IOException {
    Path folder = project.resolve(stage.filesFolder());
    if (!stage.isFrontPage() && Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.walk(folder)) {
        entries
            .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
            .sorted(Comparator.reverseOrder())
            .forEach(entry -> entry.toFile().delete());
      }
    }
    result.modes().apply(folder, result.files().keySet());
  }

  /** Removes the files of {@code old} that {@code kept} does not have with the same content. */
  void remove(Map<String, String> old, Map<String, String> kept) throws IOException {
    for (Map.Entry<String, String> entry : old.entrySet()) {
      Path file = project.resolve(entry.getKey()).normalize();
      boolean ours =
          file.startsWith(project.resolve("derived"))
              || file.startsWith(project.resolve("reports"));
      if (!ours || entry.getValue().equals(kept.get(entry.getKey())) || !Files.exists(file)) {
        continue;
      }
      if (cache.hashes().matches(file, entry.getValue())) {
        Files.delete(file);
      } else {
        displace(entry.getKey());
      }
      if (!kept.containsKey(entry.getKey())) {
        removeEmptyFolders(file);
      }
    }
  }

  void displace(String path) throws IOException {
    Path target = project.resolve("derived/.displaced").resolve(path);
    for (int copy = 2; Files.exists(target, LinkOption.NOFOLLOW_LINKS); copy++) {
      target = project.resolve("derived/.displaced").resolve(path + "." + copy);
    }
    cache.disk().move(project.resolve(path), target);
    listener.note(
        path
            + " was not as Reprise left it. It is kept as "
            + Globs.relative(project, target)
            + ".");
  }

  private void removeEmptyFolders(Path file) {
    Path folder = file.getParent();
    while (folder != null
        && folder.getNameCount() > project.getNameCount() + 1
        && !Files.isSymbolicLink(folder)
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }
}
