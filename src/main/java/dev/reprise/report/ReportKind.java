package dev.reprise.report;

import dev.reprise.files.Globs;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The {@code report} kind: a study's article or, without {@code text}, the index of all of them.
 */
public final class ReportKind implements StageKind {
  private static final String REPORTS = "reports";

  @Override
  public List<String> keys() {
    return List.of("text", "pdf");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    List<Path> templates =
        Stream.of(definition.folder(), definition.projectFolder())
            .map(folder -> folder.resolve("templates"))
            .distinct()
            .toList();
    templates.forEach(definition::track);
    definition.toleratesAbsentInputs();
    definition.withholdsRestrictedRows();
    definition.usesProvenance();
    String study = definition.study();
    if (study.isEmpty() && yaml.find("text").isEmpty()) {
      Stream.concat(Stream.of("*.report"), definition.rootStagesOfItsKind().stream())
          .filter(name -> !name.equals(definition.id()))
          .forEach(name -> definition.addInput(Node.scalar(yaml.place(), name, name)));
      definition.placesFilesIn(REPORTS);
      return new IndexTask(definition.projectName(), templates);
    }
    Node text = yaml.get("text");
    String folder = study.isEmpty() ? definition.id() : study;
    definition.addInput(Node.scalar(yaml.place(), "*", "*"));
    definition.placesFilesIn(REPORTS + "/" + folder);
    String file = Globs.relative(definition.projectFolder(), definition.existing(text));
    return new ArticleTask(
        study,
        folder,
        file,
        definition.readText(text),
        templates,
        definition.rootStagesOfItsKind().contains("index"),
        yaml.find("pdf").map(Node::flag).orElse(true));
  }
}
