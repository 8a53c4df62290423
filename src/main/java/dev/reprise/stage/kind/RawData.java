package dev.reprise.stage.kind;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Tells data from source code among the files that stages track. Only a stage that ingests a file
 * can declare it public, so any other use of the data folders is restricted.
 *
 * @param folders raw-data/ and the other data folders
 */
public record RawData(Path project, List<Path> folders) {
  /** Whether the file lies in a data folder, by its name or through a link. */
  public boolean restricts(Path file) throws IOException {
    Path published = project.resolve("raw-data/published");
    for (Path folder : folders) {
      // A folder that holds the whole project says nothing about the project's own files.
      boolean tells =
          !real(project).startsWith(real(folder)) || !real(file).startsWith(real(project));
      boolean byName = file.startsWith(folder) && !file.startsWith(published);
      boolean byLink =
          real(file).startsWith(real(folder)) && !real(file).startsWith(real(published));
      if (tells && (byName || byLink)) {
        return true;
      }
    }
    return false;
  }

  private static Path real(Path path) throws IOException {
    return path.toFile().exists() ? path.toRealPath() : path;
  }
}
