package dev.reprise.script;

import dev.reprise.files.Globs;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Json;
import dev.reprise.text.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * One checked {@code command} stage.
 *
 * @param files the project's files and folders, by their path in the scratch folder
 * @param tables the output that holds each table
 * @param folder where the probes run
 */
record Command(
    String line,
    Map<String, Path> files,
    Map<String, Node> outputs,
    Map<String, String> tables,
    Map<String, String> variables,
    List<Node> tools,
    ToolProbes probes,
    Path folder,
    Optional<Duration> timeout)
    implements Task {
  private static final int LOG_LINES_SHOWN = 15;
  private static final int LOG_BYTES_READ = 8 << 10;

  @Override
  public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
    Map<String, String> facts = new TreeMap<>();
    variables.forEach((name, value) -> facts.put("the variable " + name, value));
    Map<String, String> answers = new TreeMap<>();
    for (Node probe : tools) {
      answers.put(probe.text(), probes.ask(probe, folder, variables, surroundings.observed()));
    }
    return new Sources(List.of(), facts, answers);
  }

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    Path scratch = context.scratch();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      for (Path each : Globs.filesUnder(file.getValue())) {
        Files.copy(
            each,
            vacant(
                scratch,
                scratch.resolve(file.getKey()).resolve(file.getValue().relativize(each)),
                true));
      }
    }
    for (Map.Entry<String, Input> input : context.inputs().entrySet()) {
      handOver(input.getKey(), input.getValue(), scratch);
    }
    for (String output : outputs.keySet()) {
      makeParent(scratch.resolve(output));
    }
    Map<String, String> environment = new HashMap<>(variables);
    context
        .params()
        .forEach(
            (name, value) ->
                environment.put(name, value instanceof String text ? text : Json.write(value)));
    Path log = context.logFile();
    OptionalInt exit = Shell.run(line, scratch, environment, log, timeout);
    if (exit.orElse(-1) != 0) {
      String cause =
          exit.isPresent()
              ? "The command exited with " + exit.getAsInt() + "."
              : "The command ran past its timeout and was stopped.";
      throw new StageException(cause + tail(log));
    }
    collect(context);
  }

  private void handOver(String local, Input input, Path scratch) throws IOException {
    for (Map.Entry<String, Path> file : input.files().entrySet()) {
      Files.copy(file.getValue(), vacant(scratch, scratch.resolve(file.getKey()), false));
    }
    if (input.files().isEmpty() && input.parquet().isPresent()) {
      Files.copy(input.tableFile(), vacant(scratch, scratch.resolve(local + ".parquet"), false));
      CommandTables.toCsv(
          input.tableFile(), vacant(scratch, scratch.resolve(local + ".csv"), false), scratch);
    }
  }

  /** {@code files} may overlap, as a folder and a file in it do; inputs may not. */
  private static Path vacant(Path scratch, Path target, boolean mayRepeat) throws IOException {
    if (target.toFile().exists()) {
      if (!mayRepeat) {
        throw new StageException(
            "Two of this stage's files and inputs would be '"
                + Globs.relative(scratch, target)
                + "' in its scratch folder. Rename one.");
      }
      Files.delete(target);
    }
    makeParent(target);
    return target;
  }

  private static void makeParent(Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.getParent());
    if (!parent.toFile().isDirectory()) {
      Files.createDirectories(parent);
    }
  }

  private void collect(Context context) throws IOException {
    Path scratch = context.scratch();
    for (Map.Entry<String, Node> output : outputs.entrySet()) {
      if (!Files.exists(scratch.resolve(output.getKey()))) {
        throw new StageException(
            output.getValue().place()
                + ": the command did not write '"
                + output.getKey()
                + "'. It must write its outputs into the folder that it starts in."
                + tail(context.logFile()));
      }
    }
    for (Map.Entry<String, String> table : tables.entrySet()) {
      CommandTables.toParquet(
          scratch.resolve(table.getValue()),
          table.getValue(),
          context.tableFile(table.getKey()),
          scratch);
    }
    for (String output : outputs.keySet()) {
      for (Path file : Globs.filesUnder(scratch.resolve(output))) {
        // A copy, never a move: through a link, the file might be the user's own.
        context.copyOutput(file, Globs.relative(scratch, file));
      }
    }
  }

  private static String tail(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - LOG_BYTES_READ));
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      List<String> last = lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size());
      return last.isEmpty() ? "" : " Its output ends:\n  " + String.join("\n  ", last);
    }
  }
}
