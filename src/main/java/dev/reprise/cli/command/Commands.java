package dev.reprise.cli.command;

import dev.reprise.text.Suggestions;
import java.util.List;
import picocli.CommandLine;

/** The list of commands. */
public final class Commands {
  private static final List<String> NAMES =
      List.of(
          "run",
          "status",
          "data",
          "query",
          "describe",
          "graph",
          "verify",
          "diff",
          "accept",
          "gc",
          "publish",
          "init",
          "adopt",
          "models",
          "templates",
          "schema",
          "completion",
          "worker");

  private Commands() {}

  /** Reading a command's options is slow, so only the one that is called is added, if one is. */
  public static void addTo(CommandLine line, String... arguments) {
    int first = arguments.length > 2 && arguments[0].equals("-C") ? 2 : 0;
    boolean called = arguments.length > first && NAMES.contains(arguments[first]);
    for (String name : called ? List.of(arguments[first]) : NAMES) {
      line.addSubcommand(name, create(name));
    }
  }

  public static String suggestFor(String unknown) {
    return Suggestions.among(unknown, NAMES.subList(0, NAMES.indexOf("worker")));
  }

  private static Action create(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "status" -> new StatusCommand();
      case "data" -> new DataCommand();
      case "query" -> new QueryCommand();
      case "describe" -> new DescribeCommand();
      case "graph" -> new GraphCommand();
      case "verify" -> new VerifyCommand();
      case "diff" -> new DiffCommand();
      case "accept" -> new AcceptCommand();
      case "gc" -> new GcCommand();
      case "publish" -> new PublishCommand();
      case "init" -> new InitCommand();
      case "adopt" -> new AdoptCommand();
      case "models" -> new ModelsCommand();
      case "templates" -> new TemplatesCommand();
      case "schema" -> new SchemaCommand();
      case "completion" -> new CompletionCommand();
      case "worker" -> new WorkerCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
