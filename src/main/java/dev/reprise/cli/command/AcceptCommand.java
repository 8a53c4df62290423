package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.files.Globs;
import dev.reprise.inspect.Forecast;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Save the last run's verdicts as the snapshot with which --strict compares later runs.",
    footer = {"%nExample:", "  reprise run portfolio && reprise accept portfolio"})
final class AcceptCommand implements Action {
  private static final String SNAPSHOT = "snapshot.csv";

  @Parameters(paramLabel = "STUDY", description = "The studies to accept (default: all).")
  private List<String> targets = new ArrayList<>();

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    Workspace lastRun = project.lastRun();
    if (!lastRun.ledger().settings().overrides().isEmpty()) {
      throw new StageException(
          "The last run used --set, so its verdicts are not the project's. Run without it first.");
    }
    Pipeline pipeline = project.load(Map.of());
    List<Stage> compares = pipeline.named(targets).stream().filter(Stage::judgesClaims).toList();
    if (compares.isEmpty()) {
      throw new StageException(
          "There is no compare stage among the targets, and so nothing to accept.");
    }
    RunOptions options =
        RunOptions.repeating(lastRun, compares.stream().map(Stage::id).toList(), 1);
    for (StageReport report : Forecast.of(pipeline, lastRun, options)) {
      if (report.outcome() != StageOutcome.CURRENT && report.outcome() != StageOutcome.NEEDS_DATA) {
        throw new StageException(
            report.id() + " is not current (" + report.reason() + "). Run 'reprise run' first.");
      }
    }
    for (Stage stage : compares) {
      Path target = project.folder().resolve(stage.file()).resolveSibling(SNAPSHOT);
      Files.copy(
          project.folder().resolve(stage.filesFolder()).resolve(SNAPSHOT),
          target,
          StandardCopyOption.REPLACE_EXISTING);
      project
          .console()
          .out()
          .println("Wrote " + Globs.relative(project.folder(), target) + ". Commit it.");
    }
    return Reprise.DONE;
  }
}
