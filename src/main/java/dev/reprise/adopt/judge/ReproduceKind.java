package dev.reprise.adopt.judge;

import dev.reprise.adopt.PackageOutputs;
import dev.reprise.files.Globs;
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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@code reproduce} kind: verdicts on the outputs that a package ships, and their report. */
public final class ReproduceKind implements StageKind {
  @Override
  public List<String> keys() {
    return List.of("folder", "outputs");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    if (definition.inputNames().isEmpty()) {
      throw yaml.error("list the command stage that regenerates the outputs under 'inputs'.");
    }
    definition.toleratesAbsentInputs();
    definition.usesProvenance();
    definition.makesTable(Definition.MAIN);
    definition.placesFilesIn(
        definition.study().isEmpty() ? "reports" : "reports/" + definition.study());
    Path folder = definition.folder().resolve(yaml.get("folder").text()).normalize();
    // A published archive and a clone of the project lack raw-data/.
    if (folder.startsWith(definition.projectFolder().resolve("raw-data"))
        && !definition.observed().exists(folder)) {
      return new Waiting(Globs.relative(definition.projectFolder(), folder));
    }
    definition.existing(yaml.get("folder"));
    Map<String, Path> shipped = new TreeMap<>(PackageOutputs.ORDER);
    for (Node output : yaml.get("outputs").items()) {
      for (Path file : filesOf(output, folder, definition)) {
        definition.track(file);
        shipped.put(Globs.relative(folder, file), file);
      }
    }
    if (shipped.isEmpty()) {
      throw yaml.get("outputs")
          .error(
              "the package has no file there, so nothing would be checked. List the tables and figures that the authors shipped.");
    }
    List<Path> templates = List.of(definition.projectFolder().resolve("templates"));
    templates.forEach(definition::track);
    return new Reproduction(definition.projectName(), shipped, templates);
  }

  private record Waiting(String folder) implements Task {
    @Override
    public Sources locate(Surroundings surroundings) {
      throw absence();
    }

    @Override
    public void run(Context context) {
      throw absence();
    }

    private NeedsDataException absence() {
      return new NeedsDataException("The package is absent. Put a copy of it in " + folder + ".");
    }
  }

  private static List<Path> filesOf(Node output, Path folder, Definition definition) {
    Path path = folder.resolve(output.text().replace('\\', '/')).normalize();
    if (!path.startsWith(folder) || !definition.observed().exists(path)) {
      throw output.error(
          "the package has no '" + output.text() + "'. Give a path inside the stage's 'folder'.");
    }
    try {
      return definition.observed().filesUnder(path).stream()
          .filter(
              file -> file.equals(path) || !PackageOutputs.isIncidental(Globs.relative(path, file)))
          .toList();
    } catch (IOException e) {
      throw output.error("'" + output.text() + "' cannot be read. Check your right to read it.");
    }
  }
}
