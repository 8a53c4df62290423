package dev.reprise.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A private folder outside the project that is removed on closing. */
public record TemporaryFolder(Path path) implements Closeable {
  private static final String PREFIX = "reprise-scratch-";

  /** Under TMPDIR, or else /var/tmp, which unlike /tmp is never held in memory. */
  public static TemporaryFolder create() throws IOException {
    Path parent =
        Stream.of(System.getenv().getOrDefault("TMPDIR", ""), "/var/tmp")
            .filter(name -> !name.isEmpty())
            .map(Path::of)
            .filter(folder -> Files.isDirectory(folder) && Files.isWritable(folder))
            .findFirst()
            .orElse(Path.of(System.getProperty("java.io.tmpdir")));
    return new TemporaryFolder(Files.createTempDirectory(parent.toRealPath(), PREFIX));
  }

  /**
   * Leaves a note beside {@code file}, by which {@link #removeNoted} finds the folder after a
   * crash.
   */
  public Path noteBeside(Path file) throws IOException {
    return Files.writeString(file.resolveSibling(path.getFileName().toString()), path.toString());
  }

  /** Removes the folders whose notes lie in {@code folder}. */
  public static void removeNoted(Path folder) throws IOException {
    for (Path note : Globs.find(folder, PREFIX + "*")) {
      Path noted = Path.of(Files.isRegularFile(note) ? Files.readString(note) : "");
      if (noted.endsWith(note.getFileName())) {
        Disk.deleteTree(noted);
      }
    }
  }

  @Override
  public void close() throws IOException {
    Disk.deleteTree(path);
  }
}
