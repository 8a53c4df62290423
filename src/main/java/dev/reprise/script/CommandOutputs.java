package dev.reprise.script;

import dev.reprise.files.FileRoles;
import dev.reprise.files.Globs;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a command declares that it writes.
 *
 * @param declared by path in the scratch folder
 * @param tables the output that holds each table
 * @param partial whether outputs may be missing, and those that are there count even after a
 *     failure
 */
record CommandOutputs(Map<String, Node> declared, Map<String, String> tables, boolean partial) {
  private static final String ELSEWHERE = "written-elsewhere.txt";
  private static final String GIVEN = "taken-as-given.txt";

  static CommandOutputs of(Definition definition) {
    boolean partial = definition.yaml().find("partial").map(Node::flag).orElse(false);
    Map<String, Node> outputs = new LinkedHashMap<>();
    Map<String, String> tables = new LinkedHashMap<>();
    for (Node output : definition.yaml().items("outputs")) {
      String path = pathOf(output);
      if (outputs.put(path, output) != null) {
        throw output.error("this output is listed twice. Remove one.");
      }
      if (partial && (path.equals(ELSEWHERE) || path.equals(GIVEN))) {
        throw output.error(
            "with 'partial', Reprise itself writes a file of this name. Rename yours.");
      }
      if (!partial && CommandTables.isTabular(path)) {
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
    return new CommandOutputs(outputs, tables, partial);
  }

  private static String pathOf(Node output) {
    String path = CommandFiles.tidy(output.text());
    if (path.isEmpty()
        || List.of(path.split("/")).contains("..")
        || output.text().matches("(?s)(~?[/\\\\]|.:).*")) {
      throw output.error(
          "an output must lie inside the stage's scratch folder, from where it lands in derived/. Use a relative path without '..'.");
    }
    if (Globs.isPattern(path)) {
      throw output.error(
          "an output cannot be a pattern. List each file, or the folder that holds them.");
    }
    return path;
  }

  /**
   * Hands what the command wrote under its outputs to the sandbox, and returns the outputs that it
   * did not write.
   */
  List<String> gather(ScratchFolder folder, Context context) throws IOException {
    if (partial) {
      context.writeOutput(GIVEN, takenAsGiven(folder).getBytes(StandardCharsets.UTF_8));
    }
    List<String> unwritten = new ArrayList<>();
    for (String output : declared.keySet()) {
      List<Path> written = writtenUnder(folder.path().resolve(output), folder);
      for (Path entry : written) {
        context.sandbox().output(entry, Globs.relative(folder.path(), entry));
      }
      if (written.isEmpty()) {
        unwritten.add(output);
      }
    }
    if (partial) {
      StringBuilder elsewhere = new StringBuilder();
      for (Path file : folder.written()) {
        if (!folder.isOutput(file)) {
          elsewhere.append(Globs.relative(folder.path(), file));
          elsewhere.append(folder.wasGiven(file) ? "\treplaced\n" : "\n");
        }
      }
      context.writeOutput(ELSEWHERE, elsewhere.toString().getBytes(StandardCharsets.UTF_8));
      context.sandbox().shareOutputsOnFailure();
    }
    return unwritten;
  }

  /** A line for each file but the programs, with a tab before each output that is a copy of it. */
  private String takenAsGiven(ScratchFolder folder) throws IOException {
    List<Path> read = folder.takenAsGiven();
    Map<Path, String> copies = new TreeMap<>();
    read.stream().filter(FileRoles::isData).forEach(file -> copies.put(file, ""));
    for (String output : declared.keySet()) {
      for (Path file : writtenUnder(folder.path().resolve(output), folder)) {
        if (Files.isRegularFile(file)) {
          String copy = "\t" + Globs.relative(folder.path(), file);
          folder.originalOf(file, read).ifPresent(from -> copies.merge(from, copy, String::concat));
        }
      }
    }
    StringBuilder lines = new StringBuilder();
    copies.forEach((file, its) -> lines.append(Globs.relative(folder.path(), file) + its + "\n"));
    return lines.toString();
  }

  /** Files and empty folders. */
  private List<Path> writtenUnder(Path output, ScratchFolder folder) throws IOException {
    List<Path> written = new ArrayList<>();
    if (!Files.exists(output)) {
      return written;
    }
    try (Stream<Path> entries = Files.walk(output, FileVisitOption.FOLLOW_LINKS)) {
      for (Path entry : entries.toList()) {
        if (!Files.exists(entry) && !partial) {
          throw new StageException(
              "The output '"
                  + Globs.relative(folder.path(), entry)
                  + "' is a link that leads nowhere. Write the file itself.");
        }
        if ((Files.isRegularFile(entry) || isEmptyFolder(entry)) && folder.wrote(entry)) {
          written.add(entry);
        }
      }
    }
    return written;
  }

  private static boolean isEmptyFolder(Path entry) {
    String[] names = entry.toFile().list();
    return names != null && names.length == 0;
  }

  void readTables(ScratchFolder folder, Context context) throws IOException {
    for (Map.Entry<String, String> table : tables.entrySet()) {
      CommandTables.toParquet(
          folder.path().resolve(table.getValue()),
          table.getValue(),
          context.tableFile(table.getKey()),
          context);
    }
  }
}
