package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.TableFormat;
import dev.reprise.files.Globs;
import dev.reprise.files.TemporaryFolder;
import dev.reprise.ingest.Description;
import dev.reprise.table.Table;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show what a data file holds, and the stage that reads it.",
    footer = {
      "%nExamples:",
      "  reprise describe raw-data/wages.dta",
      "  reprise describe tables.xlsx --sheet 2017 --option header=3"
    })
final class DescribeCommand implements Action {
  @Parameters(
      paramLabel = "FILE",
      description = "A data file or an archive, anywhere or under raw-data/.")
  private String file = "";

  @Option(names = "--member", paramLabel = "NAME", description = "The file to read in an archive.")
  private @Nullable String member;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, or the table of an R or SAS transport file.")
  private @Nullable String sheet;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "Any other key of an ingest stage, such as header=3.")
  private Map<String, String> options = new LinkedHashMap<>();

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    Path data = project.folder().resolve("raw-data").toAbsolutePath().normalize();
    Path path =
        Stream.of(project.console().folder(), data, project.folder())
            .map(folder -> folder.resolve(file).toAbsolutePath().normalize())
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    new DefinitionException(
                        "There is no file '"
                            + file
                            + "', here or under raw-data/. Name one data file."));
    String name =
        path.startsWith(data) ? Globs.relative(data, path) : String.valueOf(path.getFileName());
    Optional.ofNullable(member).ifPresent(value -> options.put("member", value));
    Optional.ofNullable(sheet).ifPresent(value -> options.put("sheet", value));
    PrintStream out = project.console().out();
    try (TemporaryFolder scratch = TemporaryFolder.create()) {
      Description description = new Description(path, name, options, scratch.path());
      Table columns;
      try {
        columns = description.read();
      } finally {
        printFacts(name, description, out);
      }
      out.println();
      TableFormat.printAligned(columns, out);
      out.println(
          path.startsWith(data)
              ? "\nTo read it, add this under 'stages:' in pipeline.yaml:\n"
              : "\nTo read it, put it in raw-data/ and add this under 'stages:' in pipeline.yaml:\n");
      out.print(description.stage());
      out.flush();
      description
          .warnings()
          .forEach(warning -> project.console().err().println("warning: " + warning));
    }
    return Reprise.DONE;
  }

  private static void printFacts(String name, Description description, PrintStream out) {
    out.printf("%-9s%s%n", "file:", name);
    description
        .facts()
        .forEach(
            (fact, values) -> {
              List<String> lines =
                  values.stream().map(value -> value.replaceAll("\\p{Cntrl}", " ")).toList();
              out.printf("%-9s%s%n", fact + ":", String.join("\n" + " ".repeat(9), lines));
              String key = fact.replaceFirst("s$", "");
              if (values.size() > 1 && (key.equals("member") || key.equals("sheet"))) {
                description
                    .chosen(key)
                    .ifPresent(
                        chosen ->
                            out.printf(
                                "%-9s%s (choose another with --%s)%n", "reading:", chosen, key));
              }
            });
    out.flush();
  }
}
