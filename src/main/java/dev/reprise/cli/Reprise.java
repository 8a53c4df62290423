package dev.reprise.cli;

import dev.reprise.cli.command.Action;
import dev.reprise.cli.command.Commands;
import dev.reprise.run.plan.Failures;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line: its shared options, its commands and its exit codes. */
@Command(
    name = "reprise",
    description =
        "Turns survey files and a paper's printed numbers into a replication report, and reruns only what changed.",
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpWidth = 100)
public final class Reprise {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  static final int WRONG_CALL = 2;

  private static final String EXAMPLES =
      """

      Examples:
        reprise run                                    bring everything up to date
        reprise run portfolio --data ~/surveys         one study, with survey files from a folder
        reprise status --set portfolio.gamma=5         what another parameter would rerun, and why
        reprise query "FROM portfolio.verdicts"        look at a table

      Exit codes: 0 done, even if stages wait for data; 1 a stage failed; 2 a wrong call or file.""";

  @Option(
      names = "-C",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The project's folder (default: this one).")
  private @Nullable Path directory;

  private Reprise() {}

  public static CommandLine commandLine(String... arguments) {
    CommandLine line = new CommandLine(new Reprise());
    Commands.addTo(line, arguments);
    line.getCommandSpec().usageMessage().footer(EXAMPLES.lines().toArray(String[]::new));
    line.setExpandAtFiles(false);
    return line.setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** Runs one command line and returns its exit code. */
  public static int execute(Console console, String... arguments) {
    CommandLine line = commandLine(arguments);
    Reprise shared = line.getCommand();
    line.setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8));
    line.setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8));
    try {
      CommandLine.ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return DONE;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(line.getErr());
        return WRONG_CALL;
      }
      Path folder =
          shared.directory == null ? console.folder() : console.folder().resolve(shared.directory);
      return perform(
          (Action) parsed.subcommand().commandSpec().userObject(),
          new Project(folder.normalize(), console));
    } catch (CommandLine.ParameterException e) {
      console.err().println("error: " + e.getMessage());
      if (e instanceof CommandLine.UnmatchedArgumentException unknown
          && !unknown.isUnknownOption()
          && e.getCommandLine() == line) {
        console.err().println(Commands.suggestFor(unknown.getUnmatched().get(0)).strip());
      } else {
        CommandLine.UnmatchedArgumentException.printSuggestions(e, line.getErr());
      }
      console
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return WRONG_CALL;
    }
  }

  private static int perform(Action action, Project project) {
    try {
      return action.perform(project);
    } catch (InterruptedException | CancellationException e) {
      return FAILED;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      project.console().err().println("error: " + Failures.describe(e));
      if (project.console().environment().containsKey("REPRISE_TRACE")) {
        e.printStackTrace(project.console().err());
      }
      return e instanceof DefinitionException ? WRONG_CALL : FAILED;
    }
  }
}
