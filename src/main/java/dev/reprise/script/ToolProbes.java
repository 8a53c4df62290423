package dev.reprise.script;

import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.files.TemporaryFolder;
import dev.reprise.stage.StageException;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What lines such as {@code Rscript --version} print. Which libraries a program loads may depend on
 * its folder, as through .Rprofile, so a line is asked in a folder like the command's. It is asked
 * in the project too, where it finds any file that it reads.
 */
final class ToolProbes {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|[^\\s'\"|&;<>()=`]+");

  /** Beside hidden files and folders, those that a program reads on starting. */
  private static final Pattern START_UP =
      Pattern.compile(
          "startup\\.m|profile\\.do|(site|user)customize\\.py|.*\\.(toml|lock)|Pipfile|DESCRIPTION|[Mm]akefile");

  private final Map<List<Object>, Reply> replies = new HashMap<>();

  /**
   * What a line printed where the command runs, if it works there, and in the project, if it works
   * there.
   */
  record Answer(String forCommand, String inProject) {}

  private record Reply(OptionalInt exit, String text) {
    boolean succeeded() {
      return exit.orElse(-1) == 0;
    }
  }

  /**
   * {@code files} are the command's, by their path in its folder. Stages that agree in what matters
   * share an answer.
   */
  synchronized Answer ask(
      Node probe,
      Path base,
      Map<String, Path> files,
      Map<String, String> variables,
      Observed observed)
      throws IOException, InterruptedException {
    observed.giveUp();
    String line = probe.text();
    Map<String, Path> visible = visible(line, base, files);
    Reply inProject = replies.get(List.of(line, variables, base));
    if (inProject == null) {
      inProject = run(line, base, variables);
      replies.put(List.of(line, variables, base), inProject);
    }
    Reply apart = replies.get(List.of(line, variables, visible));
    if (apart == null) {
      apart = runAmong(visible, line, variables).orElse(inProject);
      replies.put(List.of(line, variables, visible), apart);
    }
    if (!apart.succeeded() && !inProject.succeeded()) {
      throw new StageException(
          probe.place()
              + ": the probe '"
              + line
              + "' "
              + (inProject.exit().isEmpty() ? "took over a minute" : "failed")
              + ". Install the tool, or correct the line under 'tools'.\n"
              + inProject.text().strip());
    }
    return new Answer(
        (apart.succeeded() ? apart : inProject).text(),
        (inProject.succeeded() ? inProject : apart).text());
  }

  /**
   * By name at the top of the folder: the command's files that may choose a library, and those that
   * the line names.
   */
  private static Map<String, Path> visible(String line, Path base, Map<String, Path> files)
      throws IOException {
    Map<String, Path> visible = new TreeMap<>();
    files.forEach(
        (local, file) -> {
          String[] parts = local.split("/");
          String stem = parts[0].replaceFirst("\\.[^.]*$", "");
          if (parts.length > 1
              || local.startsWith(".")
              || START_UP.matcher(local).matches()
              || line.contains(stem)) {
            visible.put(parts[0], file.resolve("../".repeat(parts.length - 1)).normalize());
          }
        });
    for (String word :
        WORD.matcher(line)
            .results()
            .map(found -> found.group().replaceAll("^['\"]|['\"]$", ""))
            .toList()) {
      for (Path named : filesNamed(word, base)) {
        String top = base.relativize(named).getName(0).toString();
        visible.putIfAbsent(top, base.resolve(top));
      }
    }
    return visible;
  }

  private static List<Path> filesNamed(String word, Path base) throws IOException {
    try {
      return word.startsWith("/")
          ? List.of()
          : Globs.find(base, word).stream()
              .filter(path -> path.startsWith(base) && !path.equals(base))
              .toList();
    } catch (InvalidPathException noFileName) {
      return List.of();
    }
  }

  /** Empty where links cannot be made, as for most users of Windows. */
  private static Optional<Reply> runAmong(
      Map<String, Path> visible, String line, Map<String, String> variables)
      throws IOException, InterruptedException {
    try (TemporaryFolder temporary = TemporaryFolder.create()) {
      Path folder = Files.createDirectory(temporary.path().resolve("project"));
      try {
        for (Map.Entry<String, Path> entry : visible.entrySet()) {
          Files.createSymbolicLink(
              folder.resolve(entry.getKey()), entry.getValue().toAbsolutePath());
        }
      } catch (FileSystemException | UnsupportedOperationException noLinks) {
        return Optional.empty();
      }
      ProjectRoot.mark(folder);
      Reply reply = run(line, folder, variables);
      // The folder has another name each time.
      return Optional.of(new Reply(reply.exit(), reply.text().replace(folder.toString(), ".")));
    }
  }

  private static Reply run(String line, Path folder, Map<String, String> variables)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("reprise-probe", ".txt");
    try {
      OptionalInt exit = Shell.run(line, folder, variables, log, Optional.of(PATIENCE));
      return new Reply(exit, new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    } finally {
      Files.delete(log);
    }
  }
}
