package dev.reprise.cli.command;

import dev.reprise.cli.Models;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.table.Column;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Json;
import dev.reprise.text.Suggestions;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the models, with their parameters, inputs and tables.",
    footer = {"%nExamples:", "  reprise models", "  reprise models portfolio.closed_form"})
final class ModelsCommand implements Action {
  @Parameters(
      paramLabel = "NAME",
      description = "A model, or the part of its name before the dot (default: all).")
  private List<String> names = new ArrayList<>();

  @Override
  public int perform(Project project) {
    Map<String, Model> models = new Models(project.folder()).get();
    for (String name : names) {
      if (models.keySet().stream().noneMatch(model -> selects(name, model))) {
        throw new DefinitionException(
            "There is no model '" + name + "'." + Suggestions.among(name, models.keySet()));
      }
    }
    models.forEach(
        (model, implementation) -> {
          if (names.isEmpty() || names.stream().anyMatch(name -> selects(name, model))) {
            print(implementation.spec(), project.console().out());
          }
        });
    return Reprise.DONE;
  }

  private static boolean selects(String name, String model) {
    return (model + ".").startsWith(name + ".");
  }

  private static void print(ModelSpec spec, PrintStream out) {
    out.println(spec.name() + "\n  " + spec.summary());
    for (Param param : spec.params()) {
      String need =
          param.required()
              ? "required"
              : param
                  .defaultValue()
                  .map(value -> "default " + Json.write(value))
                  .orElse("optional");
      out.printf(
          "  param  %-22s %s (%s; %s)%n", param.name(), param.meaning(), param.expected(), need);
    }
    for (ModelSpec.Input input : spec.inputs()) {
      out.printf(
          "  input  %-22s %s%s: %s%n",
          input.name(),
          input.meaning(),
          input.required() ? "" : " (optional)",
          String.join(" ", input.columns()));
    }
    for (ModelSpec.Output output : spec.outputs()) {
      String name = output.name().equals(ModelSpec.MAIN) ? "<stage>" : "<stage>_" + output.name();
      out.printf(
          "  table  %-22s %s: %s%n",
          name,
          output.meaning(),
          output.columns().stream().map(Column::name).collect(Collectors.joining(" ")));
    }
    out.println();
  }
}
