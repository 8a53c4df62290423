package dev.reprise.cli.command;

import dev.reprise.adopt.Adoption;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.ShellWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Make a project that checks someone else's replication package. Nothing is run.",
    footer = {
      "%nExamples:",
      "  reprise adopt their-package.zip check",
      "  reprise adopt their-package check --run 'Rscript code/all.R' --outputs paper/tables"
    })
final class AdoptCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "PACKAGE",
      description = "A folder or a zip file. It is never changed.")
  private String source = "";

  @Parameters(
      index = "1",
      paramLabel = "PROJECT",
      description = "A new folder, for a copy of the package and a pipeline.")
  private String target = "";

  @Option(
      names = "--run",
      paramLabel = "LINE",
      description =
          "The shell line that runs the authors' programs, from the package's top folder.")
  private @Nullable String run;

  @Option(
      names = "--outputs",
      paramLabel = "PATH",
      description =
          "A file, folder or pattern in the package that the programs write. May be repeated.")
  private List<String> outputs = new ArrayList<>();

  @Override
  public int perform(Project project) throws IOException {
    if (run != null && run.isBlank()) {
      throw new DefinitionException("--run is empty. Give a line such as 'Rscript master.R'.");
    }
    String told =
        new Adoption(
                project.folder().resolve(source).normalize(),
                project.folder().resolve(target).normalize(),
                Optional.ofNullable(run),
                outputs,
                project.console().environment().getOrDefault("PATH", ""))
            .perform();
    String folder = target.matches("[\\w./-]+") ? target : ShellWords.quote(target);
    project
        .console()
        .out()
        .print(
            told
                + "\nThe programs will run with your rights, so read them first. Then call: reprise -C "
                + folder
                + " run\n");
    return Reprise.DONE;
  }
}
