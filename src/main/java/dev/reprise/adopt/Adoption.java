package dev.reprise.adopt;

import dev.reprise.adopt.judge.Contents;
import dev.reprise.files.Disk;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One call of {@code reprise adopt}.
 *
 * @param run the user's line; without one, the master script is looked for
 * @param outputs the user's paths; without any, the outputs are looked for
 * @param searchPath the user's PATH
 */
public record Adoption(
    Path source, Path project, Optional<String> run, List<String> outputs, String searchPath) {
  /** All that lies in raw-data/ is restricted. */
  static final String COPY = "raw-data/package";

  private static final int MOST_OBSTACLES = 100;

  /** Makes the project, or leaves nothing behind. Returns what the user should be told. */
  public String perform() throws IOException {
    Path made = firstMissing();
    try {
      PackageCopy copy = PackageCopy.make(source, project.resolve(COPY));
      return describe(copy).replaceAll("[\\p{Cc}&&[^\n]]", " ");
    } catch (IOException | RuntimeException e) {
      for (Path path :
          made.equals(project.resolve("raw-data"))
              ? List.of(made, project.resolve("pipeline.yaml"), project.resolve(".gitignore"))
              : List.of(made)) {
        Disk.deleteTree(path);
      }
      throw e;
    }
  }

  /** Checks the two paths, and returns the topmost folder that will be made. */
  private Path firstMissing() throws IOException {
    if (!Files.exists(source)) {
      throw new DefinitionException(
          source + " does not exist. Name the package's folder or zip file.");
    }
    if (Files.exists(project, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(project)) {
      throw new DefinitionException(
          project + " already exists, so nothing was written. Name a new folder for the project.");
    }
    Path missing = project.resolve("raw-data");
    while (!Files.exists(Objects.requireNonNull(missing.getParent()))) {
      missing = missing.getParent();
    }
    if (missing.getParent().toRealPath().startsWith(source.toRealPath())) {
      throw new DefinitionException(
          project + " lies inside the package, which is never changed. Name a folder outside it.");
    }
    return missing;
  }

  private static boolean isEmptyFolder(Path path) {
    String[] names = path.toFile().list();
    return names != null && names.length == 0;
  }

  private String describe(PackageCopy copy) throws IOException {
    PackageFolder folder = PackageFolder.of(project.resolve(COPY));
    Launcher launcher = new Launcher(folder, searchPath);
    List<String> doubts = new ArrayList<>();
    Optional<MasterScript> master =
        run.isPresent()
            ? Optional.empty()
            : attempt(
                () -> MasterScript.find(folder, s -> String.join(" && ", launcher.lines(s))),
                doubts);
    List<String> names = outputs.stream().map(name -> local(name, copy, folder)).toList();
    Optional<PackageOutputs> found =
        attempt(
            () ->
                names.isEmpty()
                    ? PackageOutputs.guess(folder)
                    : PackageOutputs.named(names, folder),
            doubts);
    if (!doubts.isEmpty()) {
      throw new DefinitionException(String.join("\n", doubts) + "\nNothing was written.");
    }
    List<String> lines =
        Launcher.withStataCheck(
            master
                .map(m -> launcher.lines(m.script()))
                .orElseGet(() -> run.orElseThrow().strip().lines().toList()));
    String title =
        String.valueOf(source.toRealPath().getFileName()).replaceFirst("(?i)\\.zip$", "");
    Files.writeString(
        project.resolve("pipeline.yaml"),
        PipelineText.of(title, lines, found.orElseThrow().entries(), folder));
    Files.writeString(project.resolve(".gitignore"), "/derived/\n/raw-data/\n/reports/\n");

    StringBuilder text =
        new StringBuilder(
            "Copied the package to " + COPY + " and wrote pipeline.yaml. Nothing has been run.\n");
    paragraph(
        text,
        "Run",
        String.join("\n", lines)
            + master
                .map(m -> "\n(a guess: " + m.reason() + "; --run LINE overrides it)")
                .orElse(""));
    paragraph(text, "Outputs", outputs(found.get(), folder));
    paragraph(text, "Needs", Requirements.describe(lines, master, folder, launcher));
    List<String> obstacles = Obstacles.in(folder);
    if (!obstacles.isEmpty()) {
      paragraph(
          text,
          "Check",
          "These lines may fail here, or read and write outside the copy:\n"
              + obstacles.stream().limit(MOST_OBSTACLES).collect(Collectors.joining("\n"))
              + (obstacles.size() > MOST_OBSTACLES
                  ? "\nand " + (obstacles.size() - MOST_OBSTACLES) + " more"
                  : ""));
    }
    paragraph(text, "Note", String.join("\n", copy.notes));
    return text.toString();
  }

  private interface Guess<T> {
    T make() throws IOException;
  }

  /** So that one message names every flag that is needed. */
  private static <T> Optional<T> attempt(Guess<T> guess, List<String> doubts) throws IOException {
    try {
      return Optional.of(guess.make());
    } catch (DefinitionException e) {
      doubts.add(e.getMessage());
      return Optional.empty();
    }
  }

  /** A shell completes a path with the package's own folder before it. */
  private String local(String name, PackageCopy copy, PackageFolder folder) {
    String path = name.replace('\\', '/').replaceFirst("^(\\./)+", "");
    for (String prefix : List.of(source + "/", source.getFileName() + "/", copy.unwrapped)) {
      if (path.startsWith(prefix)
          && (path.startsWith("/") || !Files.exists(folder.root().resolve(prefix)))) {
        return path.substring(prefix.length());
      }
    }
    return path;
  }

  private static void paragraph(StringBuilder text, String heading, String body) {
    if (!body.isEmpty()) {
      text.append(
          String.format(
              Locale.ROOT, "\n%-9s%s\n", heading, body.replace("\n", "\n" + " ".repeat(9))));
    }
  }

  private String outputs(PackageOutputs found, PackageFolder folder) throws IOException {
    Map<Contents, Integer> counts = new EnumMap<>(Contents.class);
    for (String path : found.files()) {
      counts.merge(Contents.of(path, folder.root().resolve(path)), 1, Integer::sum);
    }
    List<String> spared =
        found.spared().stream().filter(path -> Language.of(path).isEmpty()).toList();
    return counts.entrySet().stream()
            .map(count -> count.getKey().counted(count.getValue()))
            .collect(Collectors.joining(", "))
        + ": "
        + Suggestions.some(found.entries())
        + (outputs.isEmpty()
            ? "\n(a guess, from the folders' names; --outputs PATH overrides it)"
            : "")
        + (spared.isEmpty() ? "" : "\nLeft in place and not compared: " + Suggestions.some(spared));
  }
}
