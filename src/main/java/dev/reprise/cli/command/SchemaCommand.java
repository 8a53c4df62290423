package dev.reprise.cli.command;

import dev.reprise.cli.Kinds;
import dev.reprise.cli.Models;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.pipeline.PipelineSchema;
import dev.reprise.text.Json;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(
    description =
        "Print the JSON Schema of pipeline files, for an editor to check and complete them.",
    footer = {"%nExample:", "  reprise schema > pipeline.schema.json"})
final class SchemaCommand implements Action {
  @Override
  public int perform(Project project) {
    project.console().out().println(schemaOf(project.folder()));
    return Reprise.DONE;
  }

  static String schemaOf(Path project) {
    return Json.write(PipelineSchema.of(Kinds.of(project), new Models(project).get().values()));
  }
}
