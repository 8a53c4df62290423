package dev.reprise.pipeline;

import dev.reprise.files.Globs;
import dev.reprise.text.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns paths under derived/ and reports/ into edges to the stages that place files there. */
final class PathInputs {
  /** See {@link dev.reprise.stage.kind.Definition#readsOutputsAt}. */
  record Request(String pattern, Node name, boolean required) {}

  private PathInputs() {}

  static void link(Stage reader, List<Stage> stages) {
    for (Request request : reader.declared.pathInputs) {
      List<Stage> sources =
          stages.stream()
              .filter(stage -> stage != reader)
              .filter(
                  stage ->
                      placesOf(stage).anyMatch(place -> Globs.overlap(request.pattern(), place)))
              .toList();
      if (sources.isEmpty() && request.required()) {
        throw request
            .name()
            .error(
                "no other stage writes '"
                    + request.pattern()
                    + "', and it is no file of yours. Correct the path.");
      }
      sources.forEach(
          source ->
              reader.pathSources.add(new Link(source.id(), source, Optional.empty(), true, false)));
    }
    if (!reader.declared.pathInputs.isEmpty()) {
      List<Path> placed =
          stages.stream()
              .flatMap(PathInputs::placesOf)
              .map(reader.declared.projectFolder()::resolve)
              .toList();
      reader.declared.paths.removeIf(path -> placed.stream().anyMatch(path::startsWith));
    }
  }

  /** Users may keep files of their own in reports/, beside the front page. */
  private static Stream<String> placesOf(Stage stage) {
    return Stream.concat(
        Stream.of(stage.isFrontPage() ? stage.filesFolder() + "/index.html" : stage.filesFolder()),
        stage.tables().keySet().stream().map(Stage::tablePath));
  }
}
