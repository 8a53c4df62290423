package dev.reprise.cli;

import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.RunOptions;
import dev.reprise.run.Runner;
import dev.reprise.run.StageReport;
import dev.reprise.stage.text.Globs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Bring the targets up to date, computing only what changed.",
    footer = {
      "%nExamples:",
      "  reprise run --data ~/surveys",
      "  reprise run portfolio --set portfolio.gamma=5"
    })
final class RunCommand implements Action {
  @Mixin private RunFlags flags = new RunFlags();

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Console console = project.console();
    RunOptions options = flags.options(console);
    Pipeline pipeline = project.load(flags.overrides);
    List<StageReport> reports;
    try (ProgressDisplay display = new ProgressDisplay(console.err(), console.terminal())) {
      reports = Runner.run(pipeline, options, display);
    }
    Summary summary = new Summary(reports);
    summary.printWaiting(console.err());
    boolean objected = summary.printObjections(console.err(), flags.strict);
    summary.printFailures(console.err());
    if (flags.json) {
      console.out().println(summary.json(false));
    } else {
      console
          .out()
          .println(
              summary.counts()
                  + " in "
                  + ProgressDisplay.seconds((System.nanoTime() - start) / 1e9)
                  + ".");
      if (Files.exists(project.folder().resolve("reports/index.html"))) {
        console
            .out()
            .println(
                "Report: "
                    + Globs.relative(
                        console.folder(), project.folder().resolve("reports/index.html")));
      }
    }
    return summary.anyFailed() || objected ? Reprise.FAILED : Reprise.DONE;
  }
}
