package dev.reprise.pipeline;

import dev.reprise.files.Observed;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * A project's validated graph.
 *
 * @param folder the project's folder, absolute
 * @param stages each after those that it reads
 * @param overrides the {@code --set} values that it was loaded with
 * @param files pipeline.yaml and those that it includes
 * @param observed what it was loaded through, and what a run of it adds to
 */
public record Pipeline(
    Path folder,
    String name,
    List<Stage> stages,
    Map<String, String> overrides,
    List<Path> files,
    Observed observed) {
  public static final String FILE_NAME = "pipeline.yaml";

  /** For a caller that keeps no record of what was read. */
  public static Pipeline load(
      Path folder, Map<String, StageKind> kinds, Map<String, String> overrides) {
    return load(folder, kinds, overrides, Observed.unrecorded());
  }

  /**
   * Reads and checks a project.
   *
   * @throws DefinitionException at the first mistake
   */
  public static Pipeline load(
      Path folder, Map<String, StageKind> kinds, Map<String, String> overrides, Observed observed) {
    List<PipelineFile> files = PipelineFile.readAll(folder, observed);
    String name = files.get(0).projectName();
    StageTexts texts = new StageTexts(files, new Parameters(files, overrides));
    List<Stage> stages = new ArrayList<>();
    for (StageTexts.Entry entry : texts.entries()) {
      NameRules.check("a stage", entry.name(), entry.yaml().keyPlace());
      StageText text = texts.of(entry);
      Map<String, String> used = new TreeMap<>();
      BiFunction<Node, Set<String>, Stage> maker =
          (yaml, labels) -> {
            StageKind kind = kindOf(yaml, kinds);
            Optional<Calibrate> calibrate =
                yaml.find(Calibrate.KEY)
                    .map(key -> Calibrate.read(yaml, text.namesInMoments(), kinds.values()));
            return new Stage(
                new Declarations(folder, files.get(0), entry, yaml, labels, calibrate, observed),
                kind,
                entry.file().name(),
                used,
                text.overridden());
          };
      stages.add(new Variants(text, maker).define(used));
    }
    Linker.link(stages);
    checkFolders(stages);
    return new Pipeline(
        folder,
        name,
        Ordering.sourcesFirst(stages),
        new TreeMap<>(overrides),
        files.stream().map(file -> folder.resolve(file.name()).normalize()).toList(),
        observed);
  }

  private static StageKind kindOf(Node yaml, Map<String, StageKind> kinds) {
    List<String> keys = new ArrayList<>(Stage.COMMON_KEYS);
    if (yaml.find("kind").isEmpty()) {
      kinds.values().forEach(kind -> keys.addAll(kind.keys()));
      yaml.allowOnly(keys);
      throw yaml.keyPlace()
          .error(
              "this stage has no 'kind'. Add one of: "
                  + String.join(", ", new TreeSet<>(kinds.keySet()))
                  + ".");
    }
    StageKind kind = Objects.requireNonNull(kinds.get(yaml.get("kind").choice(kinds.keySet())));
    keys.addAll(kind.keys());
    yaml.allowOnly(keys);
    return kind;
  }

  private static void checkFolders(List<Stage> stages) {
    Set<String> studies = new HashSet<>();
    stages.forEach(stage -> studies.add(NameRules.fold(stage.study())));
    Map<String, Stage> owners = new HashMap<>();
    for (Stage stage : stages) {
      if (studies.contains(NameRules.fold(stage.id()))) {
        throw stage
            .yaml()
            .keyPlace()
            .error("'" + stage.id() + "' is also the name of a study. Rename the stage.");
      }
      Stage other = owners.put(NameRules.fold(stage.filesFolder()), stage);
      if (other != null) {
        throw stage
            .yaml()
            .keyPlace()
            .error(
                "this stage and "
                    + other.id()
                    + " would both write to "
                    + stage.filesFolder()
                    + "/. Keep one, or move it to another study.");
      }
    }
  }

  /** The stages that these targets name: each a stage or a study. No target means all. */
  public List<Stage> named(List<String> targets) {
    Set<String> known = new HashSet<>();
    for (Stage stage : stages) {
      known.add(stage.id());
      known.add(stage.study());
    }
    known.remove("");
    for (String target : targets) {
      if (!known.contains(target)) {
        throw new DefinitionException(
            "There is no stage or study '" + target + "'." + Suggestions.among(target, known));
      }
    }
    Set<String> wanted = new HashSet<>(targets);
    return targets.isEmpty()
        ? stages
        : stages.stream()
            .filter(stage -> wanted.contains(stage.id()) || wanted.contains(stage.study()))
            .toList();
  }

  /** A warning for each {@code --set} that changes nothing. */
  public String idleOverrides() {
    Set<String> idle = new TreeSet<>(overrides.keySet());
    stages.forEach(stage -> idle.removeAll(stage.overrides().keySet()));
    StringBuilder text = new StringBuilder();
    for (String name : idle) {
      text.append(
          "warning: --set "
              + name
              + " changes nothing, because no stage refers to that parameter.\n");
    }
    return text.toString();
  }

  /** These stages and all upstream of them, each after those that it reads. */
  public static List<Stage> withUpstream(Collection<Stage> stages) {
    return Ordering.sourcesFirst(stages);
  }

  /** For each stage that is read, those of {@code stages} that read it. */
  public static Map<Stage, List<Stage>> readersOf(List<Stage> stages) {
    Map<Stage, List<Stage>> readers = new HashMap<>();
    for (Stage stage : stages) {
      for (Stage source : stage.sources()) {
        readers.computeIfAbsent(source, unused -> new ArrayList<>()).add(stage);
      }
    }
    return readers;
  }
}
