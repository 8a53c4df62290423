package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.inspect.Changes;
import dev.reprise.inspect.TableDiff;
import dev.reprise.run.state.Workspace;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the numbers and verdicts that the last run moved.",
    footer = {"%nExample:", "  reprise run --set portfolio.gamma=5 && reprise diff"})
final class DiffCommand implements Action {
  private static final int LINES_A_TABLE = 20;

  @Parameters(paramLabel = "TARGET", description = "A stage or a study (default: all).")
  private List<String> targets = new ArrayList<>();

  @Option(names = "--all", description = "List every cell, and not only the first of each table.")
  private boolean all;

  @Override
  public int perform(Project project) throws IOException {
    Workspace lastRun = project.lastRun();
    Set<String> named = new HashSet<>();
    if (!targets.isEmpty()) {
      project.load(Map.of()).named(targets).forEach(stage -> named.add(stage.id()));
    }
    PrintStream out = project.console().out();
    Map<String, TableDiff.Differences> changes =
        Changes.since(
            lastRun,
            id -> targets.isEmpty() || named.contains(id),
            all ? Integer.MAX_VALUE : LINES_A_TABLE);
    changes.forEach(
        (table, differences) -> {
          out.println(table);
          differences.lines().forEach(line -> out.println("  " + line));
          if (differences.count() > differences.lines().size()) {
            out.println(
                "  and "
                    + (differences.count() - differences.lines().size())
                    + " more (see --all)");
          }
        });
    if (changes.isEmpty()) {
      out.println("Nothing moved in the last run.");
    }
    return Reprise.DONE;
  }
}
