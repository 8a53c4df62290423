package dev.reprise.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells programs and prose from data, by name. Whatever is not known counts as data. */
public final class FileRoles {
  private static final Pattern PROGRAM =
      Pattern.compile(
          ".*\\.(r|rmd|rnw|qmd|py|pyx|jl|m|mod|inc|do|ado|mata|sas|sps|gms|stan|sql|sh"
              + "|bash|bat|cmd|ps1|pl|awk|c|cc|cpp|h|hpp|f|f90|f95|for|java|mk)");

  private static final Pattern SOURCE =
      Pattern.compile(
          PROGRAM.pattern()
              + "|.*\\.(rproj|sthlp|jar|js|css|ftl|tex|sty|cls|bst|bib|md|rst|ya?ml|toml|lock|cfg|ini)"
              + "|(gnu)?makefile|snakefile|dockerfile|description|namespace|\\.rprofile|\\.here"
              + "|\\.git(ignore|keep|attributes)|\\.python-version"
              + "|(read_?me|licen[cs]e|copying|notice|changelog|requirements)[^.]*(\\.(txt|pdf))?");

  private static final Pattern PICTURE = Pattern.compile(".*\\.(png|jpe?g|gif|svg|eps|pdf)");

  private FileRoles() {}

  public static boolean isProgram(Path file) {
    return PROGRAM.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT)).matches();
  }

  public static boolean isSource(String name) {
    return SOURCE.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  public static boolean isSource(Path file) {
    return isSource(String.valueOf(file.getFileName()));
  }

  /** A notebook counts, since it holds what its cells printed. */
  public static boolean isData(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean isScript = !name.contains(".") && file.toFile().canExecute();
    return !isSource(name) && !PICTURE.matcher(name).matches() && !isScript;
  }
}
