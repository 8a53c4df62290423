package dev.reprise.cli.command;

import dev.reprise.cli.Console;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.text.DefinitionException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that {@code run} and {@code status} share. */
final class RunFlags {
  private static final int MOST_JOBS = 1024;

  enum Where {
    LOCAL,
    SLURM
  }

  @Parameters(paramLabel = "TARGET", description = "A stage or a study (default: all).")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "[STUDY.]PARAM=VALUE",
      description = "Override a parameter for this run.")
  Map<String, String> overrides = new TreeMap<>();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Also look for raw files here, as in the folders of REPRISE_DATA.")
  List<Path> data = new ArrayList<>();

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Restore results from this shared folder, and add to it (or REPRISE_CACHE).")
  @Nullable Path cache;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Threads to use (default: one a core).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--force", description = "Run the targets even if they are current.")
  boolean force;

  @Option(names = "--fetch", description = "Download files that are absent.")
  boolean fetch;

  @Option(names = "--executor", paramLabel = "WHERE", description = "local (default) or slurm.")
  Where executor = Where.LOCAL;

  @Option(
      names = "--strict",
      description = "Exit with 1 on drift from a study's snapshot, or a difference with no note.")
  boolean strict;

  @Option(names = "--json", description = "Print each stage's outcome as JSON.")
  boolean json;

  @Option(
      names = {"-v", "--verbose"},
      description = "On a terminal, print a line for each stage and absent file, as a log gets.")
  boolean verbose;

  RunOptions options(Console console) {
    Optional<List<String>> slurm =
        executor == Where.SLURM ? Optional.of(WorkerCommand.launcher()) : Optional.empty();
    String named =
        cache == null ? console.environment().getOrDefault("REPRISE_CACHE", "") : cache.toString();
    Optional<Path> shared =
        Optional.of(named)
            .filter(name -> !name.isBlank())
            .map(name -> console.folder().resolve(name).normalize());
    return new RunOptions(
        targets, dataFolders(console, data), checkedJobs(jobs), force, fetch, slurm, shared);
  }

  /** Those of {@code --data}, then those of REPRISE_DATA. */
  static List<Path> dataFolders(Console console, List<Path> data) {
    List<Path> folders = new ArrayList<>();
    data.forEach(folder -> folders.add(dataFolder(console, folder, "--data")));
    for (String folder :
        console.environment().getOrDefault("REPRISE_DATA", "").split(File.pathSeparator)) {
      if (!folder.isBlank()) {
        folders.add(dataFolder(console, Path.of(folder), "REPRISE_DATA"));
      }
    }
    return folders.stream().distinct().toList();
  }

  static int checkedJobs(int jobs) {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new DefinitionException(
          "-j must be between 1 and " + MOST_JOBS + ", not " + jobs + ".");
    }
    return jobs;
  }

  private static Path dataFolder(Console console, Path given, String source) {
    Path folder = console.folder().resolve(given).normalize();
    if (!Files.isDirectory(folder)) {
      throw new DefinitionException(
          source
              + " names "
              + given
              + ", which is not a folder. Give the folder that holds the raw files.");
    }
    return folder;
  }
}
