package dev.reprise.script;

import dev.reprise.files.Observed;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.RawRequest;
import dev.reprise.stage.kind.RawSearch;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code command} kind: a user's own program, in a scratch folder with its files and inputs.
 */
public final class CommandKind implements StageKind {
  private static final Pattern DURATION = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) ?([smhd]?)");

  private final ToolProbes probes = new ToolProbes();

  @Override
  public List<String> keys() {
    return List.of(
        CALIBRATE,
        "run",
        "folder",
        "files",
        "exclude",
        "input_format",
        "outputs",
        "partial",
        "env",
        "tools",
        "timeout");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    definition.seesOnlyFiles();
    String line = yaml.get("run").text();
    definition.describe("command", line);
    Path base =
        yaml.find("folder").map(name -> folder(name, definition)).orElse(definition.folder());
    CommandOutputs outputs = CommandOutputs.of(definition);
    CommandFiles files = new CommandFiles(definition, base, outputs.declared().keySet());
    Task command =
        new Command(
            line,
            definition.projectFolder(),
            base,
            files,
            InputFormat.of(yaml),
            outputs,
            variables(yaml, definition.observed()),
            yaml.items("tools"),
            probes,
            yaml.find("timeout").map(CommandKind::duration));
    try {
      for (Node entry : yaml.items("files")) {
        files.add(entry);
      }
    } catch (IOException e) {
      return new Unable(() -> new UncheckedIOException(e), List.of());
    }
    return files.lacking.isEmpty()
        ? command
        : new Unable(() -> new NeedsDataException(String.join("\n", files.lacking)), files.absent);
  }

  /** A command whose files are not there or cannot be read. The other stages still run. */
  private record Unable(Supplier<RuntimeException> reason, List<String> absent) implements Task {
    @Override
    public List<RawSearch> rawSearches() {
      return absent.stream()
          .map(name -> new RawSearch(RawRequest.byPath(name), this::locate))
          .toList();
    }

    @Override
    public Sources locate(Surroundings surroundings) {
      throw reason.get();
    }

    @Override
    public void run(Context context) {
      throw reason.get();
    }
  }

  /** One in raw-data/ may be absent, and the stage then needs data. */
  private static Path folder(Node name, Definition definition) {
    Path project = definition.projectFolder();
    Path folder = definition.folder().resolve(CommandFiles.tidy(name.text())).normalize();
    if (name.text().startsWith("/")
        || !folder.startsWith(project)
        || folder.startsWith(project.resolve("derived"))) {
      throw name.error(
          "this folder must lie in the project, outside derived/. Give its path from this YAML file.");
    }
    if (!folder.startsWith(project.resolve("raw-data"))
        && !definition.observed().isFolder(definition.existing(name))) {
      throw name.error("this is a file. Name the folder in which the command should start.");
    }
    return folder;
  }

  /** A list names variables to take from the caller; a mapping sets them. */
  private static Map<String, String> variables(Node yaml, Observed observed) {
    Map<String, String> variables = new TreeMap<>();
    for (Node entry : yaml.items("env")) {
      if (entry.isMapping()) {
        entry.entries().forEach((name, value) -> variables.put(name, value.text()));
      } else if (entry.text().contains("=")) {
        throw entry.error("to set a variable, write env: {NAME: value}.");
      } else {
        observed.variable(entry.text()).ifPresent(value -> variables.put(entry.text(), value));
      }
    }
    return variables;
  }

  private static Duration duration(Node node) {
    Matcher matcher = DURATION.matcher(node.text());
    if (!matcher.matches() || Double.parseDouble(matcher.group(1)) == 0) {
      throw node.error(
          "'"
              + node.text()
              + "' is not a length of time. Write seconds, or one such as 90s, 20m or 2h.");
    }
    long unit =
        switch (matcher.group(2)) {
          case "m" -> 60;
          case "h" -> 3600;
          case "d" -> 86_400;
          default -> 1;
        };
    return Duration.ofMillis(Math.round(Double.parseDouble(matcher.group(1)) * unit * 1000));
  }
}
