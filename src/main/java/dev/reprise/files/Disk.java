package dev.reprise.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;

/** Writes that are whole or absent: each goes to a temporary file, which is then renamed. */
public final class Disk {
  private final Path temporaryFolder;
  private final String prefix = Long.toHexString(new SplittableRandom().nextLong()) + "-";
  private final AtomicLong counter = new AtomicLong();

  public Disk(Path temporaryFolder) {
    this.temporaryFolder = temporaryFolder;
  }

  /** A path that nothing else uses. Whatever a crash leaves there, the next run removes. */
  public Path temporary() throws IOException {
    makeFolder(temporaryFolder);
    return temporaryFolder.resolve(prefix + counter.incrementAndGet());
  }

  public void write(Path target, String text) throws IOException {
    write(target, text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(Path target, byte[] content) throws IOException {
    move(Files.write(temporary(), content), target);
  }

  public void copy(Path source, Path target) throws IOException {
    move(Copies.copy(source, temporary()), target);
  }

  public void move(Path source, Path target) throws IOException {
    makeFolder(Objects.requireNonNull(target.getParent()));
    try {
      Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherFileSystem) {
      Path beside = target.resolveSibling("." + target.getFileName() + ".partial");
      Files.move(source, beside, StandardCopyOption.REPLACE_EXISTING);
      Files.move(beside, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Unlike {@link Files#createDirectories}, accepts a link to a folder. */
  public static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /** Removes a file or a whole folder of Reprise's own, without following links. */
  public static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      path.toFile().setWritable(true);
      path.toFile().setReadable(true);
      path.toFile().setExecutable(true);
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          deleteTree(child);
        }
      }
    } else if (Host.CURRENT.guardsReadOnlyFiles() && !Files.isSymbolicLink(path)) {
      path.toFile().setWritable(true);
    }
    Files.deleteIfExists(path);
  }
}
