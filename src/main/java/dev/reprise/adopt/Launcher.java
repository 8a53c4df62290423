package dev.reprise.adopt;

import dev.reprise.adopt.PackageFolder.Script;
import dev.reprise.files.Host;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the lines that start a package's programs on this machine. It starts none. */
final class Launcher {
  private static final Pattern PROGRAM =
      Pattern.compile(
          "(?<![\\w./-])(Rscript|R(?= CMD| -)|python3?|julia|octave(?:-cli)?|matlab|stata(?:-mp|-se)?"
              + "|snakemake|quarto|jupyter)(?![\\w./-])");
  private static final Pattern QUOTED_PATH =
      Pattern.compile("[\"']([\\w.][\\w ./\\\\-]{1,200})[\"']");
  private static final Pattern OCTAVE_ONLY =
      Pattern.compile("\\b(?:endif|endfor|endfunction|endwhile|pkg load|OCTAVE_VERSION)\\b");

  /** MATLAB always has these at hand, while Octave must load them. */
  private static final Pattern TOOLBOX =
      Pattern.compile(
          "\\b(?:nan(?:mean|std|sum|var)|(?:norm|chi2|t|f)(?:cdf|inv|pdf|rnd)|regress|mvnrnd)\\(");

  private static final Pattern STATA_BATCH =
      Pattern.compile(
          "(?i)\\bstata[\\w.-]*[\"']? +(?:[-/][qs] +)?[-/][be] +(?:-q +)?(?:do +|run +)?(\"[^\"]+\"|'[^']+'|[^\\s;&|)]+)");

  private final PackageFolder folder;
  private final String searchPath;
  private final boolean prefersOctave;

  /** {@code searchPath} is the user's PATH. */
  Launcher(PackageFolder folder, String searchPath) {
    this.folder = folder;
    this.searchPath = searchPath;
    boolean isOctave =
        folder.scripts().values().stream()
            .anyMatch(s -> s.language() == Language.MATLAB && OCTAVE_ONLY.matcher(s.code()).find());
    prefersOctave =
        isInstalled("matlab")
            ? isOctave && isInstalled("octave")
            : isOctave || isInstalled("octave");
  }

  static Set<String> programsIn(String code) {
    Set<String> programs = new TreeSet<>();
    PROGRAM.matcher(code).results().forEach(found -> programs.add(found.group(1)));
    return programs;
  }

  boolean isInstalled(String program) {
    return Host.CURRENT
        .candidates(program, searchPath)
        .anyMatch(file -> file.isFile() && file.canExecute());
  }

  Language languageOf(Script script) {
    return script.language() == Language.MATLAB && prefersOctave
        ? Language.OCTAVE
        : script.language();
  }

  String programOf(Language language) {
    List<String> names =
        switch (language) {
          case STATA -> List.of("stata-mp", "stata-se", "stata");
          case PYTHON -> List.of("python3", "python");
          default -> List.of();
        };
    return names.stream().filter(this::isInstalled).findFirst().orElse(language.program);
  }

  /** The lines that run the script from the package's root. */
  List<String> lines(Script script) {
    Language language = languageOf(script);
    String start = startingFolder(script);
    String local = start.isEmpty() ? script.path() : script.path().substring(start.length() + 1);
    String line = language.line(programOf(language), local);
    if (language == Language.OCTAVE
        && folder.scripts().values().stream()
            .anyMatch(s -> s.language() == Language.MATLAB && TOOLBOX.matcher(s.code()).find())) {
      line = line.replaceFirst("--eval '", "$0pkg load statistics; ");
    }
    return start.isEmpty() ? List.of(line) : List.of("cd " + Language.word(start), line);
  }

  /**
   * Of the folders at or above the script, the one from which most of the paths in the code work.
   */
  String startingFolder(Script script) {
    String own = PackageFolder.folderOf(script.path());
    Language language = script.language();
    if (own.isEmpty() || (language.startsBesideScript() && language != Language.MATLAB)) {
      return own;
    }
    Set<String> paths = new TreeSet<>();
    for (Script other : folder.scripts().values()) {
      if (other.path().startsWith(own + "/")) {
        QUOTED_PATH
            .matcher(other.code())
            .results()
            .forEach(found -> paths.add(found.group(1).replace('\\', '/')));
      }
    }
    String best = language.startsBesideScript() ? own : "";
    for (String start = own; !start.isEmpty(); start = PackageFolder.folderOf(start)) {
      best = working(paths, start) > working(paths, best) ? start : best;
    }
    return working(paths, "") > working(paths, best) ? "" : best;
  }

  private long working(Set<String> paths, String start) {
    return paths.stream().filter(path -> exists(start, path)).count();
  }

  private boolean exists(String start, String path) {
    try {
      Path found = folder.root().resolve(start).resolve(path).normalize();
      return found.startsWith(folder.root()) && path.matches(".*\\w.*") && Files.exists(found);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Stata exits with 0 whatever happened, and reports an error only in its log, as r(601); */
  static List<String> withStataCheck(List<String> lines) {
    List<String> checked = new ArrayList<>(lines);
    for (Matcher call = STATA_BATCH.matcher(String.join("\n", lines)); call.find(); ) {
      String name =
          PackageFolder.nameOf(call.group(1).replaceAll("^[\"']|[\"']$", ""))
              .replaceFirst("\\.do$", "");
      String log = Language.word(name + ".log");
      checked.add("test -s " + log);
      checked.add("if grep -B 5 '^r([0-9][0-9]*);' " + log + "; then exit 1; fi");
    }
    return checked;
  }
}
