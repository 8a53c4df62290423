package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the graph of stages.",
    footer = {"%nExample:", "  reprise graph portfolio | dot -Tsvg > graph.svg"})
final class GraphCommand implements Action {
  private enum Format {
    DOT,
    MERMAID
  }

  @Parameters(paramLabel = "TARGET", description = "A stage or a study (default: all).")
  private List<String> targets = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "dot (default) or mermaid.")
  private Format format = Format.DOT;

  @Override
  public int perform(Project project) {
    List<Stage> stages = Pipeline.withUpstream(project.load(Map.of()).named(targets));
    if (format == Format.DOT) {
      printDot(stages, project.console().out());
    } else {
      printMermaid(stages, project.console().out());
    }
    return Reprise.DONE;
  }

  private static void printDot(List<Stage> stages, PrintStream out) {
    out.println("digraph reprise {\n  rankdir=LR;\n  node [shape=box];");
    for (Stage stage : stages) {
      out.println(
          "  \"" + stage.id() + "\" [label=\"" + stage.id() + "\\n" + stage.kind() + "\"];");
      stage
          .sources()
          .forEach(source -> out.println("  \"" + source.id() + "\" -> \"" + stage.id() + "\";"));
    }
    out.println("}");
  }

  private static void printMermaid(List<Stage> stages, PrintStream out) {
    out.println("flowchart LR");
    Map<Stage, String> nodes = new HashMap<>();
    for (Stage stage : stages) {
      nodes.put(stage, "s" + nodes.size());
      out.println("  " + nodes.get(stage) + "[\"" + stage.id() + " (" + stage.kind() + ")\"]");
      stage
          .sources()
          .forEach(source -> out.println("  " + nodes.get(source) + " --> " + nodes.get(stage)));
    }
  }
}
