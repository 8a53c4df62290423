package dev.reprise.publish;

import dev.reprise.run.exec.Programs;
import dev.reprise.stage.StageException;
import dev.reprise.table.sql.Database;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The programs that made a package's results, with their versions. */
final class Software {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** These answer {@code --version} and do nothing else. */
  private static final String SAFE_TO_ASK =
      "Rscript|R|python3?|julia|octave|octave-cli|perl|make|pdflatex|xelatex|latexmk|quarto";

  /** At the start of a line, or of a command within one. */
  private static final Pattern PROGRAM =
      Pattern.compile(
          "(?m)(?:^|[;&|(]|\\b(?:do|then|else|exec|time|nice)\\s)\\s*(?:\\w+=\\S*\\s+)*((?:[\\w./-]*/)?(?:"
              + SAFE_TO_ASK
              + "|python3\\.\\d+|matlab|x?stata(?:-mp|-se)?|sas|gams))(?=\\s|$)");

  private static final Pattern VERSION = Pattern.compile("\\d\\.\\d|\\bR\\d{4}[ab]\\b");
  private static final Pattern CHATTER =
      Pattern.compile(
          "warn|error|unable|cannot|could not|failed|not set|disabling|deprecat|picked up"
              + "|copyright|licen[cs]e|://|configured for|built for|platform:|compiled with",
          Pattern.CASE_INSENSITIVE);

  private Software() {}

  /** Each row is a program and its version. */
  static List<List<String>> of(Release release, String version) throws InterruptedException {
    Set<List<String>> rows = new LinkedHashSet<>();
    rows.add(List.of("Reprise", version));
    rows.add(List.of("Java", Runtime.version().toString()));
    try (Database database = Database.inMemory()) {
      rows.add(List.of("DuckDB", database.query("SELECT version() AS v").texts("v").get(0)));
    }
    Set<String> unprobed = new TreeSet<>();
    Set<String> probed = new TreeSet<>();
    for (Release.Item item : release.stages()) {
      item.tools().forEach((probe, answer) -> rows.add(List.of(probe, versionIn(answer))));
      item.tools().keySet().forEach(probe -> probed.addAll(programsIn(probe)));
      if (item.lacks().isEmpty()) {
        unprobed.addAll(programsIn(item.stage().details().getOrDefault("command", "")));
      }
    }
    unprobed.removeAll(probed);
    for (String program : unprobed) {
      rows.add(List.of(program, ask(program)));
    }
    return new ArrayList<>(rows);
  }

  private static List<String> programsIn(String line) {
    return PROGRAM.matcher(line).results().map(found -> found.group(1)).toList();
  }

  /** The lines that give a version, without the warnings and legal notices around them. */
  static String versionIn(String answer) {
    List<String> lines = answer.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    List<String> quiet = lines.stream().filter(line -> !isChatter(line)).toList();
    List<String> versions = quiet.stream().filter(line -> VERSION.matcher(line).find()).toList();
    return versions.isEmpty()
        ? (quiet.isEmpty() ? lines : quiet).stream().findFirst().orElse("")
        : String.join("; ", versions);
  }

  /** A package's name in a list, such as {@code Deprecated==1.2}, is not. */
  private static boolean isChatter(String line) {
    return CHATTER.matcher(line).find() && !line.matches("[\\w.-]+(==|\\s+)[\\d.]+");
  }

  private static String ask(String program) throws InterruptedException {
    String unknown = "not recorded; list a probe under the stage's 'tools'";
    if (!program.matches(SAFE_TO_ASK + "|python3\\.\\d+")) {
      return unknown;
    }
    try {
      Programs.Answer answer = Programs.call(new ProcessBuilder(program, "--version"), PATIENCE);
      return answer.succeeded()
          ? versionIn(answer.output() + "\n" + answer.errors()) + " (when the package was made)"
          : unknown;
    } catch (StageException notInstalled) {
      return unknown;
    }
  }
}
