package dev.reprise.cli;

import dev.reprise.cache.Shortcut;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.RunOptions;
import dev.reprise.run.Runner;
import dev.reprise.stage.text.Observed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Bring the targets up to date, computing only what changed.",
    footer = {
      "%nExamples:",
      "  reprise run --data ~/surveys",
      "  reprise run portfolio --set portfolio.gamma=5"
    })
final class RunCommand implements Action {
  @Mixin private RunFlags flags = new RunFlags();
  @Spec private @Nullable CommandSpec spec;

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    long start = System.currentTimeMillis();
    Console console = project.console();
    RunOptions options = flags.options(console);
    Pipeline pipeline = project.load(flags.overrides);
    Summary summary;
    try (ProgressDisplay display = new ProgressDisplay(console.err(), console.terminal())) {
      summary = new Summary(Runner.run(pipeline, options, display));
    }
    String objections = flags.strict ? summary.objections() : "";
    Shortcut.Answer answer =
        new Shortcut.Answer(
            flags.json ? summary.json(false) : conclusion(project, summary, start),
            pipeline.idleOverrides() + summary.waiting() + objections + summary.failures());
    console.err().print(answer.err());
    console.out().print(answer.out());
    if (summary.isIdle() && !flags.fetch && objections.isEmpty() && Observed.isComplete()) {
      String[] arguments =
          Objects.requireNonNull(spec)
              .commandLine()
              .getParseResult()
              .originalArgs()
              .toArray(String[]::new);
      Observed.variable("REPRISE_DATA");
      Shortcut.save(
          project.folder(), arguments, options.searchedFolders(project.folder()), start, answer);
    }
    return summary.failures().isEmpty() && objections.isEmpty() ? Reprise.DONE : Reprise.FAILED;
  }

  private static String conclusion(Project project, Summary summary, long start) {
    String time =
        summary.isIdle()
            ? "; nothing to do"
            : " in " + ProgressDisplay.seconds((System.currentTimeMillis() - start) / 1e3);
    Path index = Observed.path(project.folder().resolve("reports/index.html"));
    Path shown =
        index.startsWith(project.console().folder())
            ? project.console().folder().relativize(index)
            : index;
    return summary.counts() + time + ".\n" + (Files.exists(index) ? "Report: " + shown + "\n" : "");
  }
}
