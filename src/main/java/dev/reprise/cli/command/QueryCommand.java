package dev.reprise.cli.command;

import dev.reprise.cli.Kinds;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.TableFormat;
import dev.reprise.inspect.Forecast;
import dev.reprise.inspect.Query;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import dev.reprise.script.SqlMacroLibrary;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run SQL on the tables of the last run.",
    footer = {
      "%nExamples:",
      "  reprise query \"SHOW ALL TABLES\"",
      "  reprise query \"FROM portfolio.verdicts WHERE verdict = 'differs'\" --format csv"
    })
final class QueryCommand implements Action {
  @Parameters(paramLabel = "SQL", description = "A query in DuckDB's dialect.")
  private String sql = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), csv or json.")
  private TableFormat format = TableFormat.TABLE;

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    Workspace lastRun = project.lastRun();
    String macros = SqlMacroLibrary.usedBy(sql, Kinds.macros());
    Query.run(lastRun, macros, sql, rows -> format.print(rows, project.console().out()));
    warnIfOutdated(project, lastRun);
    return Reprise.DONE;
  }

  private void warnIfOutdated(Project project, Workspace lastRun)
      throws IOException, InterruptedException {
    List<String> stages =
        Query.mentioned(lastRun, sql).stream()
            .filter(StageRecord::isDone)
            .map(StageRecord::id)
            .toList();
    if (stages.isEmpty()) {
      return;
    }
    Optional<String> cause;
    try {
      Pipeline pipeline = project.load(lastRun.ledger().settings().overrides());
      cause =
          Forecast.of(pipeline, lastRun, RunOptions.repeating(lastRun, stages, 1)).stream()
              .filter(
                  report ->
                      report.outcome() != StageOutcome.CURRENT
                          && lastRun
                              .ledger()
                              .find(report.id())
                              .filter(StageRecord::isDone)
                              .isPresent())
              .map(report -> report.id() + ": " + report.reason())
              .findFirst();
    } catch (DefinitionException e) {
      cause = Optional.of(Failures.describe(e));
    }
    cause.ifPresent(
        text ->
            project
                .console()
                .err()
                .println(
                    "warning: this is the last run's result, and the project has changed since ("
                        + text.lines().findFirst().orElse("")
                        + "). Run 'reprise run'."));
  }
}
