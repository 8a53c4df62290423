package dev.reprise.run.plan;

import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.kind.Surroundings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How to run.
 *
 * @param dataFolders searched after the project's raw-data/
 * @param slurm if jobs go to Slurm, the command that starts Reprise on a node
 * @param sharedCache the folder of {@code --cache}
 */
public record RunOptions(
    List<String> targets,
    List<Path> dataFolders,
    int jobs,
    boolean force,
    boolean fetch,
    Optional<List<String>> slurm,
    Optional<Path> sharedCache) {
  /** Locally, and with the data folders that the last run had. */
  public static RunOptions repeating(Workspace lastRun, List<String> targets, int jobs) {
    return new RunOptions(
        targets,
        lastRun.ledger().settings().dataFolders(),
        jobs,
        false,
        false,
        Optional.empty(),
        Optional.empty());
  }

  public RunOptions searchingFirst(Path dataFolder) {
    List<Path> folders = Stream.concat(Stream.of(dataFolder), dataFolders.stream()).toList();
    return new RunOptions(targets, folders, jobs, force, fetch, slurm, sharedCache);
  }

  public List<Path> searchedFolders(Path project) {
    return searchingFirst(project.resolve("raw-data")).dataFolders();
  }

  public Surroundings surroundings(Pipeline pipeline, boolean mayFetch, Consumer<String> progress) {
    return new Surroundings(
        searchedFolders(pipeline.folder()), fetch && mayFetch, progress, pipeline.observed());
  }
}
