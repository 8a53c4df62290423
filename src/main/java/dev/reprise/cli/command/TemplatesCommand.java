package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.files.Globs;
import dev.reprise.report.render.BuiltInTemplates;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the built-in templates of reports, or copy some into the project to edit.",
    footer = {"%nExamples:", "  reprise templates", "  reprise templates style.css report.tex.ftl"})
final class TemplatesCommand implements Action {
  @Parameters(paramLabel = "NAME", description = "The templates to copy. No file is overwritten.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--all", description = "Copy all of them.")
  private boolean all;

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description = "Where to put them (default: templates).")
  private String directory = "templates";

  @Override
  public int perform(Project project) throws IOException {
    Set<String> known = BuiltInTemplates.PURPOSES.keySet();
    if (names.isEmpty() && !all) {
      BuiltInTemplates.PURPOSES.forEach(
          (name, purpose) ->
              project.console().out().printf(Locale.ROOT, "%-21s %s%n", name, purpose));
      return Reprise.DONE;
    }
    Path folder = project.folder().resolve(directory).normalize();
    Set<String> chosen = new LinkedHashSet<>(names);
    chosen.addAll(all ? known : Set.of());
    for (String name : chosen) {
      if (!known.contains(name)) {
        throw new DefinitionException(
            "There is no template '" + name + "'." + Suggestions.among(name, known));
      }
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new DefinitionException(
            folder.resolve(name)
                + " already exists, so nothing was written. Choose another folder with --to.");
      }
    }
    Files.createDirectories(folder);
    for (String name : chosen) {
      Path file = folder.resolve(name);
      Files.writeString(
          file, BuiltInTemplates.read(name).orElseThrow(), StandardOpenOption.CREATE_NEW);
      project.console().out().println("Wrote " + Globs.relative(project.folder(), file) + ".");
    }
    return Reprise.DONE;
  }
}
