package dev.reprise.adopt;

import dev.reprise.outputs.OutputFormat;
import dev.reprise.text.ShellWords;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The languages of replication packages, and how each is started without a window. */
enum Language {
  R("R", "r", "#", "Rscript", "Rscript --version"),
  PYTHON("Python", "py", "#", "python3", "python3 --version"),
  JULIA("Julia", "jl", "#", "julia", "julia --version"),
  MATLAB("MATLAB", "m", "%|#", "matlab", ""),
  OCTAVE("Octave", "", "%|#", "octave", "octave --version"),
  DYNARE("Dynare", "mod", "%|//", "octave", "octave --version"),
  STATA("Stata", "do", "\\*|//", "stata", ""),
  SHELL("the shell", "sh", "#", "bash", ""),
  MAKE("Make", "mk", "#", "make", ""),
  SNAKEMAKE("Snakemake", "smk", "#", "snakemake", ""),
  R_MARKDOWN("R Markdown", "rmd", "#", "Rscript", "Rscript --version"),
  QUARTO("Quarto", "qmd", "#", "quarto", ""),
  JUPYTER("Jupyter", "ipynb", "\"#", "jupyter", "");

  final String title;
  final String program;

  /** A quick line that prints the program's version; empty if there is none. */
  final String probe;

  private final String extension;
  private final String comment;

  Language(String title, String extension, String comment, String program, String probe) {
    this.title = title;
    this.extension = extension;
    this.comment = "\\s*(?:" + comment + ").*";
    this.program = program;
    this.probe = probe;
  }

  /** Files of Octave count as MATLAB's, whose extension they share. */
  static Optional<Language> of(String path) {
    String name = PackageFolder.nameOf(path).toLowerCase(Locale.ROOT);
    String extension =
        name.matches("(gnu)?makefile")
            ? "mk"
            : name.equals("snakefile") ? "smk" : OutputFormat.extension(name);
    return Stream.of(values())
        .filter(l -> !extension.isEmpty() && l.extension.equals(extension))
        .findFirst();
  }

  boolean isComment(String line) {
    return line.matches(comment);
  }

  /** Whether its users expect a script to start in its own folder. */
  boolean startsBesideScript() {
    return this != R && this != PYTHON && this != JULIA && this != STATA && this != SHELL;
  }

  /** The line that runs {@code script}, given from the folder in which it starts. */
  String line(String program, String script) {
    String file = word(script);
    String name = PackageFolder.nameOf(script);
    String octave = " --no-window-system --quiet --eval ";
    return program
        + switch (this) {
          case MATLAB -> " -batch " + ShellWords.quote(call(script));
          case OCTAVE -> octave + ShellWords.quote(call(script));
          case DYNARE -> octave + ShellWords.quote("dynare " + name);
          case STATA -> " -b do " + file;
          case JULIA -> " --project=@. " + file;
          case MAKE -> name.matches("[Mm]akefile|GNUmakefile") ? "" : " -f " + file;
          case SNAKEMAKE -> " --cores 1" + (name.equals("Snakefile") ? "" : " --snakefile " + file);
          case R_MARKDOWN ->
              " -e " + ShellWords.quote("rmarkdown::render(commandArgs(TRUE))") + " " + file;
          case QUARTO -> " render " + file;
          case JUPYTER -> " nbconvert --to notebook --execute " + file;
          default -> " " + file;
        };
  }

  /** A call by name works for scripts and functions alike, and does not change the folder. */
  private static String call(String script) {
    String stem = PackageFolder.nameOf(script).replaceFirst("\\.[mM]$", "");
    String folder = PackageFolder.folderOf(script);
    if (!stem.matches("[A-Za-z]\\w*")) {
      return "eval(fileread('" + script.replace("'", "''") + "'))";
    }
    return (folder.isEmpty() ? "" : "addpath('" + folder.replace("'", "''") + "'); ") + stem;
  }

  /** A path as one word of the shell, which no program takes for an option. */
  static String word(String path) {
    String safe = path.startsWith("-") ? "./" + path : path;
    return safe.matches("[\\w./-]+") ? safe : ShellWords.quote(safe);
  }
}
