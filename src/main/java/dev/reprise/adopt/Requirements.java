package dev.reprise.adopt;

import dev.reprise.adopt.PackageFolder.Script;
import dev.reprise.text.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The programs and libraries that a package needs, as far as its code shows them. */
final class Requirements {
  private static final Pattern R_PACKAGE =
      Pattern.compile(
          "\\b(?:library|require)\\([\"']?([A-Za-z][\\w.]+)[\"']?[,)](?! *character)|\\b([A-Za-z][\\w.]+)::");

  private Requirements() {}

  /** {@code lines} are those that start it. */
  static String describe(
      List<String> lines, Optional<MasterScript> master, PackageFolder folder, Launcher launcher) {
    String code = String.join("\n", lines);
    Set<String> programs = new TreeSet<>(Launcher.programsIn(code));
    master.ifPresent(m -> programs.add(launcher.programOf(launcher.languageOf(m.script()))));
    Set<String> others = new TreeSet<>();
    Set<String> packages = new TreeSet<>();
    for (Script script : folder.scripts().values()) {
      Language language = launcher.languageOf(script);
      boolean isStarted =
          master.isPresent()
              ? master.get().script().path().equals(script.path())
              : code.contains(PackageFolder.nameOf(script.path()))
                  || (language == Language.MAKE && code.matches("(?s).*\\bmake\\b.*"));
      if (isStarted
          && (language == Language.MAKE
              || language == Language.SHELL
              || language == Language.SNAKEMAKE)) {
        programs.add(language.program);
        programs.addAll(Launcher.programsIn(script.code()));
      } else if (language == Language.R) {
        R_PACKAGE
            .matcher(script.code())
            .results()
            .forEach(use -> packages.add(use.group(use.group(1) == null ? 2 : 1)));
      }
      others.add(language.title);
    }
    packages.removeAll(
        List.of(
            "base",
            "stats",
            "utils",
            "tools",
            "graphics",
            "grDevices",
            "grid",
            "methods",
            "parallel"));
    List<String> lists =
        folder.files().stream()
            .filter(
                f -> f.matches("(.*/)?(requirements.txt|environment.ya?ml|renv.lock|Project.toml)"))
            .toList();
    return Stream.of(
            programs.stream()
                .map(p -> p + (launcher.isInstalled(p) ? " (found)" : " (not found on the PATH)"))
                .collect(Collectors.joining(", ")),
            others.isEmpty()
                ? ""
                : "The package has programs for " + String.join(", ", others) + ".",
            packages.isEmpty() ? "" : "R packages: " + String.join(", ", packages),
            lists.isEmpty() ? "" : "Its libraries are listed in " + Suggestions.some(lists) + ".")
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
