package dev.reprise.cli.command;

import dev.reprise.cli.Console;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.display.Summary;
import dev.reprise.inspect.Forecast;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import dev.reprise.run.state.Workspace;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Say what run would do, and why. Writes nothing.",
    footer = {"%nExample:", "  reprise status --set portfolio.gamma=5"})
final class StatusCommand implements Action {
  @Mixin private RunFlags flags = new RunFlags();

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    Console console = project.console();
    RunOptions options = flags.options(console);
    Pipeline pipeline = project.load(flags.overrides);
    console.err().print(pipeline.idleOverrides());
    List<StageReport> reports = Forecast.of(pipeline, Workspace.open(project.folder()), options);
    Summary summary = new Summary(reports);
    if (flags.json) {
      console.out().print(summary.json(true));
    } else {
      Map<String, Integer> counts = new LinkedHashMap<>();
      for (StageReport report : reports) {
        counts.merge(verb(report), 1, Integer::sum);
        if (report.outcome() != StageOutcome.CURRENT
            && report.outcome() != StageOutcome.NEEDS_DATA) {
          console.out().printf("%-12s %s: %s%n", verb(report), report.id(), report.reason());
        }
      }
      console.out().print(summary.waiting());
      StringJoiner line = new StringJoiner(", ", "", ".").setEmptyValue("There are no stages.");
      counts.forEach((verb, count) -> line.add(count + " " + verb));
      console.out().println(line);
    }
    String objections = flags.strict ? summary.objections() : "";
    console.err().print(objections);
    return objections.isEmpty() ? Reprise.DONE : Reprise.FAILED;
  }

  private static String verb(StageReport report) {
    return switch (report.outcome()) {
      case RAN -> report.certain() ? "will run" : "may run";
      case RESTORED -> "will restore";
      case FAILED -> "will fail";
      case CURRENT, NEEDS_DATA, BLOCKED -> report.outcome().label();
    };
  }
}
