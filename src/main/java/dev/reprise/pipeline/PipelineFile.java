package dev.reprise.pipeline;

import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * pipeline.yaml, or a file that it includes.
 *
 * @param name relative to the project
 * @param study the folder under stages/ that holds the file, or empty
 * @param parent the file that includes this one
 */
record PipelineFile(
    String name, Path folder, String study, Node yaml, @Nullable PipelineFile parent) {
  private static final int DEEPEST_INCLUDE = 32;

  /** The root file first, then each included file once. */
  static List<PipelineFile> readAll(Path project, Observed observed) {
    Path root = project.resolve(Pipeline.FILE_NAME);
    if (!observed.exists(root)) {
      throw new DefinitionException(
          "There is no "
              + Pipeline.FILE_NAME
              + " in "
              + project
              + ". "
              + wayOut(project, observed));
    }
    Map<Path, PipelineFile> files = new LinkedHashMap<>();
    read(project, root, null, 0, files, observed);
    return List.copyOf(files.values());
  }

  private static String wayOut(Path folder, Observed observed) {
    for (Path above = folder.getParent(); above != null; above = above.getParent()) {
      if (observed.exists(above.resolve(Pipeline.FILE_NAME))) {
        return "This folder is inside the project " + above + ". Go there, or name it with -C.";
      }
    }
    return "Go to a project's folder, name it with -C, or start one with 'reprise init DIR'.";
  }

  private static void read(
      Path project,
      Path path,
      @Nullable PipelineFile parent,
      int depth,
      Map<Path, PipelineFile> files,
      Observed observed) {
    String name = Globs.relative(project, path);
    Node yaml =
        Yaml.parse(name, observed.text(path, name))
            .allowOnly("name", "include", "params", "stages");
    if (parent == null && yaml.isEmpty()) {
      throw yaml.error("the file is empty. Give it 'stages' or 'include'.");
    }
    String[] parts = name.split("/");
    String study = parts.length > 2 && parts[0].equals("stages") ? parts[1] : "";
    if (!study.isEmpty()) {
      NameRules.checkStudy(study, yaml.place());
    }
    PipelineFile file =
        new PipelineFile(name, Objects.requireNonNull(path.getParent()), study, yaml, parent);
    files.put(path, file);
    for (Node include : yaml.items("include")) {
      if (depth == DEEPEST_INCLUDE) {
        throw include.error(
            "includes are nested deeper than the limit of " + DEEPEST_INCLUDE + ". Flatten them.");
      }
      for (Path included : file.find(include, observed)) {
        if (!files.containsKey(included)) {
          read(project, included, file, depth + 1, files, observed);
        }
      }
    }
  }

  private List<Path> find(Node include, Observed observed) {
    try {
      List<Path> found = observed.find(folder, include.text());
      if (found.isEmpty() && !Globs.isPattern(include.text())) {
        throw NameRules.noSuchFile(folder, include, observed);
      }
      return found;
    } catch (IOException | InvalidPathException e) {
      throw include.error(
          "'"
              + include.text()
              + "' cannot be searched for. Check the path and your right to read it.");
    }
  }

  /** The name that the root file gives the project. */
  String projectName() {
    return yaml().find("name").map(Node::text).orElse("Replication");
  }
}
