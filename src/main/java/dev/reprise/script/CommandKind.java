package dev.reprise.script;

import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    return List.of("run", "files", "outputs", "env", "tools", "timeout");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    Map<String, Path> files = new TreeMap<>();
    List<String> lacking = new ArrayList<>();
    for (Node name : yaml.items("files")) {
      Optional<String> absent = absentData(name, definition);
      if (absent.isPresent()) {
        lacking.add(absent.get());
        continue;
      }
      for (Path file : filesNamed(name, definition)) {
        definition.track(file);
        boolean below = file.startsWith(definition.folder());
        String local =
            below ? Globs.relative(definition.folder(), file) : String.valueOf(file.getFileName());
        if (!file.equals(files.computeIfAbsent(local, unused -> file))) {
          throw name.error("two files would be '" + local + "' in the scratch folder. Rename one.");
        }
      }
    }
    Map<String, Node> outputs = new LinkedHashMap<>();
    Map<String, String> tables = new LinkedHashMap<>();
    for (Node output : yaml.items("outputs")) {
      String path = outputPath(output);
      if (outputs.put(path, output) != null) {
        throw output.error("this output is listed twice. Remove one.");
      }
      if (CommandTables.isTabular(path)) {
        String table = tables.isEmpty() ? Definition.MAIN : CommandTables.nameOf(path);
        if (tables.put(table, path) != null) {
          throw output.error(
              "two outputs would make the table '"
                  + definition.id()
                  + "_"
                  + table
                  + "'. Rename one.");
        }
        definition.makesTableFrom(table, path);
      }
    }
    String line = yaml.get("run").text();
    definition.describe("command", line);
    Task command =
        new Command(
            line,
            files,
            outputs,
            tables,
            variables(yaml, definition.observed()),
            yaml.items("tools"),
            probes,
            definition.folder(),
            yaml.find("timeout").map(CommandKind::duration));
    return lacking.isEmpty() ? command : new Waiting(String.join(", ", lacking));
  }

  /** A command whose raw files are not there. */
  private record Waiting(String files) implements Task {
    @Override
    public Sources locate(Surroundings surroundings) {
      throw absence();
    }

    @Override
    public void run(Context context) {
      throw absence();
    }

    private NeedsDataException absence() {
      return new NeedsDataException(
          "Its command reads "
              + files
              + ". Put that data there: a command does not search other data folders.");
    }
  }

  /** Raw data may be absent, as it is in a replication package; a script may not. */
  private static Optional<String> absentData(Node name, Definition definition) {
    Path project = definition.projectFolder();
    // A wildcard cannot be part of a path on Windows.
    Path path =
        definition
            .folder()
            .resolve(name.text().replace('\\', '/').replaceAll("[*?]", "_"))
            .normalize();
    boolean isData =
        path.startsWith(project.resolve("raw-data"))
            && !path.startsWith(project.resolve("raw-data/published"));
    return isData && matches(name, definition).isEmpty()
        ? Optional.of(name.text().replaceFirst("^.*?raw-data", "raw-data"))
        : Optional.empty();
  }

  private static List<Path> filesNamed(Node name, Definition definition) {
    Path derived = definition.projectFolder().resolve("derived");
    boolean isPattern = Globs.isPattern(name.text());
    List<Path> found =
        new ArrayList<>(isPattern ? matches(name, definition) : List.of(definition.existing(name)));
    found.removeIf(
        path ->
            isPattern
                && (path.startsWith(derived) || path.equals(derived.resolveSibling("reports"))));
    if (found.isEmpty()) {
      throw name.error(
          "no file matches '"
              + name.text()
              + "' relative to this YAML file. Correct or remove it.");
    }
    if (found.stream().anyMatch(definition.projectFolder()::startsWith)) {
      throw name.error(
          "this folder holds derived/, which every run changes. List the files that the command reads.");
    }
    if (found.stream().anyMatch(path -> path.startsWith(derived))) {
      throw name.error(
          "a file in derived/ may be out of date when this stage starts. List the stage that makes it under 'inputs'.");
    }
    return found;
  }

  private static List<Path> matches(Node name, Definition definition) {
    try {
      return definition.observed().find(definition.folder(), name.text());
    } catch (IOException e) {
      throw name.error(
          "'" + name.text() + "' cannot be searched for. Check your right to read its folder.");
    }
  }

  private static String outputPath(Node output) {
    String path = output.text().replace('\\', '/');
    List<String> parts = new ArrayList<>(Arrays.asList(path.split("/")));
    parts.removeIf(part -> part.isEmpty() || part.equals("."));
    if (parts.isEmpty()
        || parts.contains("..")
        || path.startsWith("/")
        || path.startsWith("~/")
        || path.indexOf(':') == 1) {
      throw output.error(
          "an output must lie inside the stage's scratch folder, from where it lands in derived/. Use a relative path without '..'.");
    }
    if (Globs.isPattern(path)) {
      throw output.error(
          "an output cannot be a pattern. List each file, or the folder that holds them.");
    }
    return String.join("/", parts);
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
