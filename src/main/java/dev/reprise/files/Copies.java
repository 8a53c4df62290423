package dev.reprise.files;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Copies of files, which share their blocks with the original where the file system can. */
public final class Copies {
  /** Java 17 can clone only by starting cp, which takes as long as copying a few megabytes. */
  private static final long WORTH_CLONING = 16 << 20;

  private Copies() {}

  /** The target must not exist. Its owner may write it, whatever the source's permissions. */
  public static Path copy(Path source, Path target) throws IOException {
    if (Files.size(source) < WORTH_CLONING || !clone(source, target)) {
      Files.copy(source, target);
    }
    target.toFile().setWritable(true);
    return target;
  }

  private static boolean clone(Path source, Path target) throws IOException {
    String flag = Host.CURRENT.cloneFlag();
    List<String> command =
        List.of(
            "/bin/cp",
            flag,
            source.toAbsolutePath().toString(),
            target.toAbsolutePath().toString());
    if (flag.isEmpty()
        || !Files.isExecutable(Path.of(command.get(0)))
        || Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    Process cp =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (cp.onExit().join().exitValue() == 0) {
      return true;
    }
    Files.deleteIfExists(target);
    return false;
  }

  /** Moves a file or a whole folder, also to another file system. Links stay links. */
  public static void moveTree(Path source, Path target) throws IOException {
    Disk.makeFolder(Objects.requireNonNull(target.getParent()));
    try {
      Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherFileSystem) {
      try (Stream<Path> entries = Files.walk(source)) {
        for (Path entry : entries.toList()) {
          BasicFileAttributes what =
              Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
          Path copy = target.resolve(source.relativize(entry));
          if (what.isDirectory()) {
            Files.createDirectories(copy);
          } else if (!what.isOther()) {
            // Reading a named pipe would never end.
            Files.copy(entry, copy, LinkOption.NOFOLLOW_LINKS);
          }
        }
      }
      Disk.deleteTree(source);
    }
  }

  /** Whether the owner may execute a file. Never so on Windows, which has no such permission. */
  public static boolean isExecutable(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        && Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE);
  }

  /** Leaves the file's stamp alone if it is as it should be. */
  public static void setExecutable(Path file, boolean executable) throws IOException {
    if (isExecutable(file) != executable) {
      file.toFile().setExecutable(executable, false);
    }
  }
}
