package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.Starters;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Start a project with a small study that runs as it stands.",
    footer = {
      "%nExamples:",
      "  reprise init my-paper",
      "  reprise init my-model --example lifecycle"
    })
final class InitCommand implements Action {
  @Parameters(
      paramLabel = "DIR",
      description = "The project's folder. No file in it is overwritten.")
  private String directory = "";

  @Option(
      names = "--example",
      paramLabel = "STUDY",
      description =
          "Copy an example instead: aiyagari, lifecycle, or one of the replications that ship with Reprise.")
  private @Nullable String example;

  @Override
  public int perform(Project project) throws IOException {
    Path target = project.folder().resolve(directory).normalize();
    Map<String, byte[]> files = example == null ? Starters.smallStudy() : Starters.example(example);
    files.put(
        "pipeline.schema.json",
        (SchemaCommand.schemaOf(target) + "\n").getBytes(StandardCharsets.UTF_8));
    // A repository that is already there keeps its own rules.
    if (Files.exists(target.resolve(".gitignore"))) {
      files.remove(".gitignore");
      project
          .console()
          .err()
          .println(
              "note: add /derived/, /reports/ and your restricted files in raw-data/ to .gitignore.");
    }
    for (String name : files.keySet()) {
      if (Files.exists(target.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new DefinitionException(
            target.resolve(name)
                + " already exists, so nothing was written. Choose another folder.");
      }
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(Objects.requireNonNull(target.resolve(file.getKey()).getParent()));
      Files.write(target.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    project
        .console()
        .out()
        .println(
            "Wrote " + files.size() + " files to " + target + ". Go there and call 'reprise run'.");
    return Reprise.DONE;
  }
}
