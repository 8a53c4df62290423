package dev.reprise.run.exec;

import dev.reprise.cache.Cache;
import dev.reprise.files.Copies;
import dev.reprise.files.Modes;
import dev.reprise.files.TemporaryFolder;
import dev.reprise.run.plan.Job;
import dev.reprise.stage.kind.Sandbox;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The sandbox of one job. Closing removes it. */
final class JobSandbox implements Sandbox, Closeable {
  private final Job job;
  private final Cache cache;
  private final Watch watch;
  private final TemporaryFolder temporary = TemporaryFolder.create();
  private final Path note;
  private final Path root;
  private final Map<String, Path> outputs = new TreeMap<>();
  private boolean shared;

  JobSandbox(Job job, Cache cache, Watch watch) throws IOException {
    this.job = job;
    this.cache = cache;
    this.watch = watch;
    note = temporary.noteBeside(cache.disk().temporary());
    root = Files.createDirectory(temporary.path().resolve("project"));
  }

  @Override
  public Path root() {
    return root;
  }

  @Override
  public boolean isTracked(Path file) {
    return job.watched().containsKey(file);
  }

  @Override
  public void copyTracked(Path file, Path target) throws IOException {
    watch.copy(file, target);
  }

  @Override
  public void output(Path source, String relativePath) {
    outputs.put(relativePath, source);
  }

  @Override
  public void shareOutputsOnFailure() {
    shared = true;
  }

  boolean sharesOutputs() {
    return shared;
  }

  /**
   * Takes the outputs into the store, and adds their hashes to {@code files}.
   *
   * @param last whether the folder is needed no more, so that files may be moved out of it
   */
  Modes collect(Map<String, String> files, boolean last) throws IOException {
    Set<String> executables = new HashSet<>();
    Set<String> emptyFolders = new HashSet<>();
    Map<String, Path> movable = new HashMap<>();
    for (Map.Entry<String, Path> output : outputs.entrySet()) {
      Path file = output.getValue();
      if (Files.isDirectory(file)) {
        emptyFolders.add(output.getKey());
        continue;
      }
      if (Copies.isExecutable(file)) {
        executables.add(output.getKey());
      }
      if (last && isOnlyHere(file)) {
        movable.put(output.getKey(), file);
      } else {
        files.put(output.getKey(), cache.store().takeCopyOf(file));
      }
    }
    // These go last, since the others may be links to them.
    for (Map.Entry<String, Path> output : movable.entrySet()) {
      Path moved = Files.move(output.getValue(), cache.disk().temporary());
      files.put(output.getKey(), cache.store().take(moved));
      Files.deleteIfExists(moved);
    }
    return new Modes(executables, emptyFolders);
  }

  /** Through a link of either sort, a file might be the user's own. */
  private static boolean isOnlyHere(Path file) throws IOException {
    return file.toRealPath().equals(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && Files.getAttribute(file, "unix:nlink").equals(1);
  }

  /** Moves the folder to where the user can look at it. */
  void keepAs(Path folder) throws IOException {
    Copies.moveTree(root, folder);
  }

  @Override
  public void close() throws IOException {
    temporary.close();
    Files.deleteIfExists(note);
  }
}
