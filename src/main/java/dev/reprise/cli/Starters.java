package dev.reprise.cli;

import dev.reprise.files.Globs;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.stage.StageException;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The files with which {@code init} starts a project, by path. */
public final class Starters {
  private static final List<String> SMALL_STUDY =
      List.of(
          "raw-data/published/households.csv",
          "stages/mystudy/stages.yaml",
          "stages/mystudy/groups.sql",
          "stages/mystudy/claims.yaml",
          "stages/mystudy/report.md");

  /** Studies that need no Java of their own, and so show what a user can write. */
  private static final Map<String, List<String>> PLAIN_EXAMPLES =
      Map.of(
          "aiyagari", List.of("stages.yaml", "claims.yaml", "report.md"),
          "lifecycle", List.of("stages.yaml", "report.md"));

  private Starters() {}

  public static Map<String, byte[]> smallStudy() throws IOException {
    Map<String, byte[]> files = frame();
    for (String name : SMALL_STUDY) {
      files.put(name, resource(name));
    }
    return files;
  }

  /** A plain example, or else one of the shipped replications. */
  public static Map<String, byte[]> example(String name) throws IOException {
    List<String> own = PLAIN_EXAMPLES.get(name);
    if (own == null) {
      return shippedStudy(name);
    }
    Map<String, byte[]> files = frame();
    for (String file : own) {
      files.put("stages/" + name + "/" + file, resource("stages/" + name + "/" + file));
    }
    return files;
  }

  /** The study, the studies that it reads, and the published tables that they name. */
  private static Map<String, byte[]> shippedStudy(String name) throws IOException {
    Path home = home();
    Pipeline shipped = Pipeline.load(home, Kinds.of(home), Map.of());
    Set<String> examples = new TreeSet<>(PLAIN_EXAMPLES.keySet());
    shipped.stages().stream()
        .filter(Stage::judgesClaims)
        .forEach(stage -> examples.add(stage.study()));
    if (!examples.contains(name)) {
      throw new DefinitionException(
          "There is no example '" + name + "'." + Suggestions.among(name, examples));
    }
    Map<String, byte[]> files = frame();
    StringBuilder texts = new StringBuilder("README.md");
    for (String study :
        Pipeline.withUpstream(shipped.named(List.of(name))).stream()
            .map(Stage::study)
            .distinct()
            .toList()) {
      for (Path file : Globs.filesUnder(home.resolve("stages").resolve(study))) {
        files.put(Globs.relative(home, file), Files.readAllBytes(file));
        texts.append(Files.readString(file));
      }
    }
    for (Path file : Globs.filesUnder(home.resolve("raw-data/published"))) {
      if (texts.indexOf(String.valueOf(file.getFileName())) >= 0) {
        files.put(Globs.relative(home, file), Files.readAllBytes(file));
      }
    }
    return files;
  }

  private static Map<String, byte[]> frame() throws IOException {
    return new TreeMap<>(
        Map.of("pipeline.yaml", resource("pipeline.yaml"), ".gitignore", resource("gitignore")));
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Starters.class.getResourceAsStream("starter/" + name), name)) {
      return in.readAllBytes();
    }
  }

  /** The unpacked archive or the checkout that this code runs from. */
  private static Path home() {
    return findHome()
        .orElseThrow(
            () ->
                new StageException(
                    "The shipped studies are not beside Reprise's program. Unpack the whole archive again."));
  }

  static Optional<Path> findHome() {
    try {
      Path code =
          Path.of(Starters.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (Path folder = code.getParent(); folder != null; folder = folder.getParent()) {
        if (Files.exists(folder.resolve(Pipeline.FILE_NAME))
            && Files.exists(folder.resolve("reprise.cmd"))) {
          return Optional.of(folder);
        }
      }
      return Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
