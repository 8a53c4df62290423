package dev.reprise.cli.command;

import dev.reprise.cli.Console;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.display.ProgressDisplay;
import dev.reprise.inspect.Verifier;
import dev.reprise.inspect.Verifier.Finding;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.publish.PackageCheck;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.Workspace;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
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
      description =
          "Accept differences up to X, relative for numbers above 1 (default: 0, or what a package states).")
  private @Nullable Double tolerance;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "In a replication package: also look for raw files here.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Threads to use (default: one a core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    if (tolerance != null && !(tolerance >= 0)) {
      throw new DefinitionException("--tolerance must be 0 or more, not " + tolerance + ".");
    }
    Console console = project.console();
    List<Verifier.Check> checks;
    try (ProgressDisplay display = new ProgressDisplay(console.err(), console.terminal(), true)) {
      checks =
          PackageCheck.isPackage(project.folder())
              ? verifyPackage(project, display)
              : verifyLastRun(project, display);
    }
    Map<Finding, Integer> counts = new EnumMap<>(Finding.class);
    for (Verifier.Check check : checks) {
      if (check.finding() != Finding.NOTHING_COMPARED) {
        counts.merge(check.finding(), 1, Integer::sum);
      }
      if (!check.detail().isEmpty()) {
        String detail = check.detail().replace("\n", "\n" + " ".repeat(20));
        console.out().printf("%-17s %s: %s%n", words(check.finding()), check.id(), detail);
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
    return checks.stream().anyMatch(check -> check.finding().fails())
        ? Reprise.FAILED
        : Reprise.DONE;
  }

  private List<Verifier.Check> verifyLastRun(Project project, RunListener listener)
      throws IOException, InterruptedException {
    Workspace lastRun = project.lastRun();
    Pipeline pipeline = project.load(lastRun.ledger().settings().overrides());
    RunOptions options = RunOptions.repeating(lastRun, targets, RunFlags.checkedJobs(jobs));
    return Verifier.verify(pipeline, lastRun, options, tolerance == null ? 0 : tolerance, listener);
  }

  private List<Verifier.Check> verifyPackage(Project project, RunListener listener)
      throws IOException, InterruptedException {
    PackageCheck check = new PackageCheck(project.folder());
    RunOptions options =
        RunOptions.repeating(Workspace.open(project.folder()), targets, RunFlags.checkedJobs(jobs));
    for (Path folder : RunFlags.dataFolders(project.console(), data)) {
      options = options.searchingFirst(folder);
    }
    double within = tolerance == null ? check.tolerance() : tolerance;
    project
        .console()
        .out()
        .println(
            "Comparing a fresh run with the package's results, to a tolerance of " + within + ".");
    return check.verify(
        copy -> new Project(copy, project.console()).load(Map.of()), options, within, listener);
  }

  private static String words(Finding finding) {
    return finding.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
