package dev.reprise.cli.command;

import dev.reprise.cli.Console;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.display.MainVerdicts;
import dev.reprise.cli.display.MissingData;
import dev.reprise.cli.display.ProgressDisplay;
import dev.reprise.cli.display.Summary;
import dev.reprise.files.Observed;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.Runner;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.shortcut.Shortcut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final String FRONT_PAGE = "reports/index.html";

  @Mixin private RunFlags flags = new RunFlags();

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    long start = System.currentTimeMillis();
    Console console = project.console();
    RunOptions options = flags.options(console);
    Observed observed =
        console.processArguments().isPresent() && !flags.force && !flags.fetch
            ? Shortcut.observe(options.searchedFolders(project.folder()))
            : Observed.unrecorded();
    observed.variable("REPRISE_DATA");
    observed.variable("REPRISE_CACHE");
    Pipeline pipeline = project.load(flags.overrides, observed);
    boolean brief = console.terminal() && !flags.verbose;
    Summary summary;
    try (ProgressDisplay display = new ProgressDisplay(console.err(), console.terminal(), !brief)) {
      summary = new Summary(Runner.run(pipeline, options, display));
    }
    String objections = flags.strict ? summary.objections() : "";
    String problems = objections + summary.failures();
    String waiting = summary.waiting();
    String verdicts = "";
    String table = "";
    if (!flags.json) {
      MainVerdicts judged = new MainVerdicts(project.folder(), pipeline, summary.reports());
      MissingData missing = new MissingData(pipeline, summary.reports(), judged.claims());
      verdicts = judged.text(brief);
      table = missing.table();
      waiting = brief ? new Summary(missing.unlisted()).waiting() : waiting;
    }
    // On a terminal errors come last, where the verdicts cannot push them out of sight.
    String remarks = pipeline.idleOverrides() + waiting + (brief ? "" : problems);
    String closing = (table.isEmpty() ? "" : table + "\n") + (brief ? problems : "");
    new Shortcut.Answer(remarks, verdicts, closing, result(project, summary, start))
        .print(console.out(), console.err());
    observed.path(project.folder().resolve(FRONT_PAGE));
    Summary next = summary.repeated();
    if (observed.isComplete() && next.isIdle() && objections.isEmpty()) {
      Shortcut.save(
          project.folder(),
          console.processArguments().orElseThrow(),
          new Shortcut.Answer(remarks, verdicts, closing, result(project, next, start)),
          observed);
    }
    return summary.failures().isEmpty() && objections.isEmpty() ? Reprise.DONE : Reprise.FAILED;
  }

  private String result(Project project, Summary summary, long start) {
    return flags.json ? summary.json(false) : conclusion(project, summary, start);
  }

  private static String conclusion(Project project, Summary summary, long start) {
    String time =
        summary.isIdle()
            ? "; nothing to do"
            : " in " + ProgressDisplay.seconds((System.currentTimeMillis() - start) / 1e3);
    Path index = project.folder().resolve(FRONT_PAGE);
    Path shown =
        index.startsWith(project.console().folder())
            ? project.console().folder().relativize(index)
            : index;
    return summary.counts() + time + ".\n" + (Files.exists(index) ? "Report: " + shown + "\n" : "");
  }
}
