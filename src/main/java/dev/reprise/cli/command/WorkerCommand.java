package dev.reprise.cli.command;

import dev.reprise.cli.Main;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.run.slurm.SlurmWorker;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(hidden = true, description = "What a Slurm job runs. Not for use by hand.")
final class WorkerCommand implements Action {
  @Parameters(index = "0")
  private String batch = "";

  @Parameters(index = "1")
  private int task;

  /** The command that starts this same Reprise, on this same Java. */
  static List<String> launcher() {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-XX:MaxRAMPercentage=75",
        "-Dfile.encoding=UTF-8",
        "-cp",
        classPath,
        Main.class.getName());
  }

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    Optional<String> error =
        SlurmWorker.compute(project.folder(), Path.of(batch), task, project::load);
    error.ifPresent(project.console().err()::println);
    return error.isEmpty() ? Reprise.DONE : Reprise.FAILED;
  }
}
