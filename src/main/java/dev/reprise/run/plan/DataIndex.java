package dev.reprise.run.plan;

import dev.reprise.files.FileHashes;
import dev.reprise.files.FileRoles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files in the data folders by size, so that a copy is found without reading them all. */
final class DataIndex {
  /** For each folder. Past this, a copy is known only if a stage has read the original. */
  private static final int MOST_ENTRIES = 200_000;

  private final Map<Long, List<Path>> bySize = new HashMap<>();
  private final FileHashes hashes;

  DataIndex(Path project, List<Path> folders, FileHashes hashes) throws IOException {
    this.hashes = hashes;
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        add(folder, project.toRealPath());
      }
    }
  }

  private void add(Path folder, Path project) throws IOException {
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          private int entries;

          @Override
          public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes)
              throws IOException {
            return each.equals(folder.resolve("published")) || project.startsWith(each.toRealPath())
                ? FileVisitResult.SKIP_SUBTREE
                : next();
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              bySize.computeIfAbsent(attributes.size(), size -> new ArrayList<>()).add(file);
            }
            return next();
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return next();
          }

          private FileVisitResult next() {
            return ++entries < MOST_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
          }
        });
  }

  /** The name that a data folder has for this very file, through a link. */
  Optional<Path> sameFile(Path file) throws IOException {
    for (Path other : bySize.getOrDefault(Files.size(file), List.of())) {
      if (Files.exists(other) && Files.isSameFile(file, other)) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  /** Publishers deliver programs and notes with their data, and copying those is no leak. */
  Optional<Path> sameContent(Path file, String hash) throws IOException {
    return bySize.getOrDefault(Files.size(file), List.of()).stream()
        .filter(other -> !FileRoles.isSource(other) && hashes.matches(other, hash))
        .findFirst();
  }
}
