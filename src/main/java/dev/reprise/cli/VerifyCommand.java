package dev.reprise.cli;

import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.RunOptions;
import dev.reprise.run.Verifier;
import dev.reprise.run.Verifier.Finding;
import dev.reprise.run.Workspace;
import dev.reprise.stage.text.DefinitionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Compute the last run again from scratch, and name any stage that is not reproducible.",
    footer = {"%nExample:", "  reprise verify portfolio --tolerance 1e-9"})
final class VerifyCommand implements Action {
  @Parameters(paramLabel = "TARGET", description = "A stage or a study (default: all).")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description = "Accept differences up to X, relative for numbers above 1 (default: 0).")
  private double tolerance;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Threads to use (default: one a core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    if (!(tolerance >= 0)) {
      throw new DefinitionException("--tolerance must be 0 or more, not " + tolerance + ".");
    }
    Console console = project.console();
    Workspace lastRun = project.lastRun();
    Pipeline pipeline = project.load(lastRun.ledger().settings().overrides());
    List<Verifier.Check> checks;
    try (ProgressDisplay display = new ProgressDisplay(console.err(), console.terminal())) {
      checks =
          Verifier.verify(
              pipeline,
              lastRun,
              RunOptions.repeating(lastRun, targets, RunFlags.checkedJobs(jobs)),
              tolerance,
              display);
    }
    Map<Finding, Integer> counts = new EnumMap<>(Finding.class);
    for (Verifier.Check check : checks) {
      counts.merge(check.finding(), 1, Integer::sum);
      if (!check.detail().isEmpty()) {
        console.out().printf("%-17s %s: %s%n", words(check.finding()), check.id(), check.detail());
      }
    }
    StringJoiner line = new StringJoiner(", ", "", ".");
    counts.forEach((finding, count) -> line.add(count + " " + words(finding)));
    console
        .out()
        .println(
            line
                + (counts.containsKey(Finding.OUT_OF_DATE)
                    ? " Run 'reprise run', then verify again."
                    : ""));
    return counts.containsKey(Finding.NOT_REPRODUCIBLE) || counts.containsKey(Finding.OUT_OF_DATE)
        ? Reprise.FAILED
        : Reprise.DONE;
  }

  private static String words(Finding finding) {
    return finding.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
