package dev.reprise.script;

import dev.reprise.files.Globs;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One checked {@code command} stage.
 *
 * @param base the folder of the project that the scratch folder stands for
 */
record Command(
    String line,
    Path project,
    Path base,
    CommandFiles files,
    Set<InputFormat> formats,
    CommandOutputs outputs,
    Map<String, String> variables,
    List<Node> tools,
    ToolProbes probes,
    Optional<Duration> timeout)
    implements Task {
  private static final int LOG_LINES_SHOWN = 15;
  private static final int LOG_BYTES_READ = 8 << 10;

  @Override
  public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
    Map<String, String> facts = new TreeMap<>();
    variables.forEach((name, value) -> facts.put("the variable " + name, value));
    for (String folder : files.folders) {
      if (!folder.isEmpty() && files.copied.subMap(folder + "/", folder + "0").isEmpty()) {
        facts.put("the folder " + folder, "");
      }
    }
    files.linked.forEach((link, target) -> facts.put("the link " + link, target));
    Map<String, String> answers = new TreeMap<>();
    for (Node probe : tools) {
      ToolProbes.Answer answer =
          probes.ask(probe, base, files.copied, variables, surroundings.observed());
      answers.put(probe.text(), answer.forCommand());
      if (!answer.inProject().equals(answer.forCommand())) {
        facts.put("the output of '" + probe.text() + "' in the project", answer.inProject());
      }
    }
    return new Sources(List.of(), facts, answers);
  }

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    ScratchFolder folder =
        new ScratchFolder(context.sandbox(), project, base, outputs.declared().keySet());
    folder.fill(files, formats, context);
    if (outputs.partial()) {
      folder.makeProgramsNewest();
    }
    for (String output : files.handedOver) {
      context.warn(
          "'"
              + output
              + "' is an output, and 'files' asks for what it holds, so the command gets those old files."
              + " Only what it writes again is an output, but that may be made from them.");
    }
    Path log = context.logFile();
    StringBuilder notes = new StringBuilder();
    files.leftOut.forEach(
        (file, why) -> notes.append("reprise: " + file + " was not copied here: " + why + ".\n"));
    long start = Files.size(Files.writeString(log, notes));
    OptionalInt exit =
        Shell.run(line, folder.path(), Variables.of(variables, context), log, timeout);
    boolean failed = exit.orElse(-1) != 0;
    List<String> unwritten =
        failed && !outputs.partial() ? List.of() : outputs.gather(folder, context);
    if (failed) {
      String cause =
          exit.isPresent()
              ? "The command exited with " + exit.getAsInt() + "."
              : "The command ran past its timeout and was stopped.";
      throw new StageException(cause + written(folder) + tail(log, start));
    }
    if (!unwritten.isEmpty() && !outputs.partial()) {
      throw new StageException(missing(unwritten.get(0)) + written(folder) + tail(log, start));
    }
    if (!unwritten.isEmpty()) {
      context.warn("The command did not write " + Suggestions.some(unwritten) + ".");
    }
    outputs.readTables(folder, context);
  }

  private String missing(String output) {
    boolean hadOld =
        Stream.concat(files.leftOut.keySet().stream(), files.copied.keySet().stream())
            .anyMatch(file -> CommandFiles.isAtOrUnder(file, output));
    return Objects.requireNonNull(outputs.declared().get(output)).place()
        + ": the command did not write '"
        + output
        + (hadOld ? "', and the old one in the project does not count." : "'.")
        + " It must write its outputs into the folder that it starts in.";
  }

  private static String written(ScratchFolder folder) throws IOException {
    List<String> names =
        folder.written().stream().map(file -> Globs.relative(folder.path(), file)).toList();
    return names.isEmpty() ? " It wrote no file." : " It wrote " + Suggestions.some(names) + ".";
  }

  private static String tail(Path log, long start) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(Math.min(start, Files.size(log)), Files.size(log) - LOG_BYTES_READ));
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      List<String> last = lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size());
      return last.isEmpty() ? "" : " Its output ends:\n  " + String.join("\n  ", last);
    }
  }
}
