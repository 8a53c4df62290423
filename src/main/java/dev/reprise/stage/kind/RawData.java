package dev.reprise.stage.kind;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Tells data from source code among the files that stages track, by where they lie. Only a stage
 * that ingests a file can declare it public, so any other use of the data folders is restricted.
 *
 * @param folders raw-data/ and the other data folders
 */
public record RawData(Path project, List<Path> folders) {
  private static final int MOST_LINKS = 40;

  /** Whether the file lies in a data folder, or any link on the way to it does. */
  public boolean restricts(Path file) throws IOException {
    List<Path> names = names(file);
    List<Path> own = names(project);
    List<Path> published = names(project.resolve("raw-data/published"));
    for (Path folder : folders) {
      List<Path> folderNames = names(folder);
      // A folder that holds the whole project says nothing about the project's own files.
      boolean holdsProject = own.stream().anyMatch(name -> isUnder(name, folderNames));
      for (Path name : names) {
        if (isUnder(name, folderNames)
            && !isUnder(name, published)
            && !(holdsProject && isUnder(name, own))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isUnder(Path name, List<Path> folders) {
    return folders.stream().anyMatch(name::startsWith);
  }

  /** A path as given, then as it reads after each link is followed, and last the real one. */
  private static List<Path> names(Path path) throws IOException {
    List<Path> names = new ArrayList<>(List.of(path));
    Path current = path.toAbsolutePath();
    for (int part = 1; part <= current.getNameCount() && names.size() <= MOST_LINKS; part++) {
      Path start = Objects.requireNonNull(current.getRoot()).resolve(current.subpath(0, part));
      if (Files.isSymbolicLink(start)) {
        Path rest =
            part == current.getNameCount()
                ? Path.of("")
                : current.subpath(part, current.getNameCount());
        current = start.resolveSibling(Files.readSymbolicLink(start)).resolve(rest);
        names.add(current.normalize());
        part = 0;
      }
    }
    if (Files.exists(path)) {
      names.add(path.toRealPath());
    }
    return names;
  }
}
