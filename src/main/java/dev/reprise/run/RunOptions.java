package dev.reprise.run;

import dev.reprise.stage.kind.Surroundings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * How to run.
 *
 * @param dataFolders searched after the project's raw-data/
 */
public record RunOptions(
    List<String> targets, List<Path> dataFolders, int jobs, boolean force, boolean fetch) {
  Surroundings surroundings(Path project, boolean mayFetch, Consumer<String> progress) {
    List<Path> folders = new ArrayList<>(List.of(project.resolve("raw-data")));
    folders.addAll(dataFolders);
    return new Surroundings(folders, fetch && mayFetch, progress);
  }
}
