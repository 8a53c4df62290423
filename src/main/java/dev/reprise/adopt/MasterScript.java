package dev.reprise.adopt;

import dev.reprise.adopt.PackageFolder.Script;
import dev.reprise.text.DefinitionException;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The script that runs all the others, and why it was taken for that. */
record MasterScript(Script script, String reason) {
  private static final int MOST_LISTED = 12;
  private static final Pattern MASTER_NAME =
      Pattern.compile(
          "(?i)[\\d_ .-]*(?:(?:\\w*[_ -])?master(?:[_ -]?(?:script|file|do|run|code|replication))?|main(?:[_ -]?(?:script|file|rep|run))?"
              + "|(?:run|make|do|build|replicate|reproduce)(?:[_ -]?(?:all|me|everything|analysis|paper|replication|pipeline|project|results))?"
              + "|replication(?:[_ -]?(?:script|code))?)\\.\\w+|(?:gnu)?makefile|snakefile");
  private static final Pattern WORD = Pattern.compile("[\\w-]+");

  /**
   * {@code lineOf} gives the line that would run a script, for the message where nothing is clear.
   */
  static MasterScript find(PackageFolder folder, Function<Script, String> lineOf) {
    List<Script> scripts = List.copyOf(folder.scripts().values());
    if (scripts.isEmpty()) {
      throw new DefinitionException(
          "The package holds no program that Reprise knows. Say how to run it with --run LINE.");
    }
    Calls calls = new Calls(scripts);
    // A Makefile that names no program only typesets the paper.
    List<Script> programs =
        scripts.stream()
            .filter(
                s ->
                    s.language() != Language.MAKE
                        || !calls.of(s).isEmpty()
                        || !Launcher.programsIn(s.code()).isEmpty())
            .toList();
    List<Script> uncalled =
        programs.stream()
            .filter(s -> programs.stream().noneMatch(other -> calls.of(other).contains(s)))
            .toList();
    List<Script> named = shallowest(programs.stream().filter(MasterScript::hasMasterName).toList());
    List<Script> top =
        named.stream()
            .filter(
                s ->
                    named.stream()
                        .noneMatch(
                            other -> calls.of(other).contains(s) && !calls.of(s).contains(other)))
            .toList();
    if (top.size() == 1) {
      return new MasterScript(
          top.get(0),
          top.get(0).language() == Language.MAKE
              ? "it is the package's Makefile"
              : "its name says that it is the master script");
    }
    if (top.isEmpty() && uncalled.size() == 1) {
      return new MasterScript(
          uncalled.get(0),
          programs.size() == 1
              ? "it is the only program"
              : "it is the only program that no other one calls");
    }
    List<Script> candidates = !top.isEmpty() ? top : uncalled.isEmpty() ? scripts : uncalled;
    throw new DefinitionException(
        "Reprise cannot tell which program to run. Choose with --run LINE, and join several lines with &&. The candidates are:\n"
            + candidates.stream()
                .limit(MOST_LISTED)
                .map(s -> "  --run " + quoted(lineOf.apply(s)))
                .collect(Collectors.joining("\n"))
            + (candidates.size() > MOST_LISTED
                ? "\n  and " + (candidates.size() - MOST_LISTED) + " more"
                : ""));
  }

  private static String quoted(String line) {
    return "\"" + line.replaceAll("[\"$`\\\\]", "\\\\$0") + "\"";
  }

  private static boolean hasMasterName(Script script) {
    return MASTER_NAME.matcher(PackageFolder.nameOf(script.path())).matches();
  }

  private static List<Script> shallowest(List<Script> scripts) {
    long least = scripts.stream().mapToLong(MasterScript::depth).min().orElse(0);
    return scripts.stream().filter(script -> depth(script) == least).toList();
  }

  private static long depth(Script script) {
    return script.path().chars().filter(c -> c == '/').count();
  }

  /** Which scripts each one mentions outside its comments. */
  private static final class Calls {
    private final Map<String, Set<Script>> called = new HashMap<>();

    Calls(List<Script> scripts) {
      for (Script caller : scripts) {
        String code = caller.code();
        Set<String> words =
            WORD.matcher(code).results().map(word -> word.group()).collect(Collectors.toSet());
        Set<Script> found = Collections.newSetFromMap(new IdentityHashMap<>());
        scripts.stream()
            .filter(other -> other != caller && mentions(caller, code, words, other))
            .forEach(found::add);
        called.put(caller.path(), found);
      }
    }

    Set<Script> of(Script caller) {
      return called.getOrDefault(caller.path(), Set.of());
    }

    /** MATLAB, Dynare, Stata and Python also call a file without its extension. */
    private static boolean mentions(Script caller, String code, Set<String> words, Script other) {
      String name = PackageFolder.nameOf(other.path());
      String stem = name.replaceFirst("\\.\\w+$", "");
      if (!WORD.matcher(stem).results().allMatch(word -> words.contains(word.group()))) {
        return false;
      }
      String bare =
          switch (other.language()) {
            case MATLAB, DYNARE ->
                caller.language() == Language.MATLAB
                        || code.contains("octave")
                        || code.contains("matlab")
                    ? "|\\b%s\\b"
                    : "";
            case STATA -> "|\\b(?:do|run|include) .*\\b%s\\b";
            case PYTHON ->
                caller.language() == Language.PYTHON ? "|\\b(?:import|from) .*\\b%s\\b" : "";
            default -> "";
          };
      return Pattern.compile(
              "(?<![\\w-])" + Pattern.quote(name) + "\\b" + bare.replace("%s", Pattern.quote(stem)))
          .matcher(code)
          .find();
    }
  }
}
