package dev.reprise.adopt;

import dev.reprise.files.Globs;
import dev.reprise.outputs.OutputFormat;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files of a package that its programs are to write again.
 *
 * @param entries the same files in short: a folder stands for all that is in it
 * @param spared files beside them that are left in place, as they may be needed
 */
public record PackageOutputs(List<String> files, List<String> entries, List<String> spared) {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  /** With table2 before table10. */
  public static final Comparator<String> ORDER =
      Comparator.<String, String>comparing(
              path ->
                  DIGITS
                      .matcher(path)
                      .replaceAll(n -> "0".repeat(9 - n.group().length()) + n.group()))
          .thenComparing(Comparator.naturalOrder());

  private static final Pattern OUTPUT_WORD =
      Pattern.compile("outputs?|results?|tables?|figures?|figs?|plots?|graphs?|charts?|exhibits?");
  private static final Pattern INPUT_WORD = Pattern.compile("data|raw|inputs?|sources?|original");
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          "(?i)(?:.*/)?(?:\\..*|(?:read_?me|licen[cs]e|requirements|thumbs|desktop)(?:\\.\\w+)?"
              + "|[^/]*(?:\\.(?:aux|toc|bbl|blg|fls|fdb_latexmk|synctex\\.gz)|~))");

  /** Whether a file in a folder of outputs is no result: a read-me, a hidden file, TeX's litter. */
  public static boolean isIncidental(String path) {
    return INCIDENTAL.matcher(path).matches();
  }

  /** Every table, figure and data file under a folder whose name says that it holds outputs. */
  static PackageOutputs guess(PackageFolder folder) throws IOException {
    Set<String> chosen = new TreeSet<>(ORDER);
    List<String> roots = new ArrayList<>();
    for (String path : folder.files()) {
      String root = outputFolder(path);
      if (!root.isEmpty()) {
        roots.add(root);
        if (isResult(path, folder)) {
          chosen.add(path);
        }
      }
    }
    if (chosen.isEmpty()) {
      throw new DefinitionException(
          "Reprise cannot tell which files are the outputs: no folder named like output, results, tables or figures holds any."
              + candidates(folder));
    }
    return of(chosen, roots, folder);
  }

  /** {@code names} are files, folders or patterns. */
  static PackageOutputs named(List<String> names, PackageFolder folder) throws IOException {
    Set<String> chosen = new TreeSet<>(ORDER);
    List<String> roots = new ArrayList<>();
    for (String name : names) {
      int found = 0;
      for (Path path : Globs.find(folder.root(), name)) {
        if (!path.startsWith(folder.root()) || path.equals(folder.root())) {
          throw new DefinitionException(
              "--outputs "
                  + name
                  + " must name files or a folder inside the package, apart from its data. For files at its top, give a pattern such as '*.tex'.");
        }
        String local = Globs.relative(folder.root(), path);
        List<String> files =
            Files.isDirectory(path)
                ? folder.files().stream()
                    .filter(
                        f ->
                            f.startsWith(local + "/")
                                && !isIncidental(f)
                                && Language.of(f).isEmpty())
                    .toList()
                : List.of(local);
        roots.add(local);
        chosen.addAll(files);
        found += files.size();
      }
      if (found == 0) {
        throw new DefinitionException(
            "--outputs " + name + " names no output of the package." + candidates(folder));
      }
    }
    return of(chosen, roots, folder);
  }

  private static boolean isResult(String path, PackageFolder folder) throws IOException {
    boolean isTexLitter =
        path.matches(".*\\.(?:log|out)")
            && PackageFolder.text(folder.root().resolve(path))
                .matches("(?s)This is \\w*TeX.*|\\\\BOOKMARK.*");
    // Dynare saves its workspace with its running time, so no two are alike.
    boolean isWorkspace = path.matches("(?:.*/)?([^/]+)/Output/\\1_results\\.mat");
    return OutputFormat.of(path) != OutputFormat.OTHER
        && !isIncidental(path)
        && !isTexLitter
        && !isWorkspace;
  }

  /** The topmost such folder above a file, or empty. Input-output tables are no output. */
  private static String outputFolder(String path) {
    String[] parts = path.split("/");
    boolean amongInputs = false;
    for (int i = 0; i < parts.length - 1; i++) {
      List<String> words =
          Stream.of(parts[i].split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
              .filter(w -> !w.isEmpty())
              .map(w -> w.toLowerCase(Locale.ROOT))
              .toList();
      amongInputs |= words.stream().anyMatch(INPUT_WORD.asMatchPredicate());
      if (words.equals(List.of("out"))
          || words.equals(List.of("tabs"))
          || words.stream()
              .limit(amongInputs ? 1 : words.size())
              .anyMatch(OUTPUT_WORD.asMatchPredicate())) {
        return String.join("/", List.of(parts).subList(0, i + 1));
      }
    }
    return "";
  }

  private static String candidates(PackageFolder folder) {
    List<String> places =
        folder.files().stream()
            .filter(path -> OutputFormat.of(path) != OutputFormat.OTHER && !isIncidental(path))
            .map(path -> path.contains("/") ? PackageFolder.folderOf(path) : path)
            .distinct()
            .toList();
    return places.isEmpty()
        ? " The package ships no table or figure, so there is nothing to compare."
        : " The candidates are "
            + Suggestions.some(places)
            + ". Name each with --outputs PATH, relative to the package.";
  }

  private static PackageOutputs of(Set<String> chosen, List<String> roots, PackageFolder folder) {
    Set<String> tops = new TreeSet<>(roots);
    List<String> spared =
        folder.files().stream()
            .filter(
                path ->
                    !chosen.contains(path)
                        && !isIncidental(path)
                        && ancestors(path).anyMatch(tops::contains))
            .toList();
    Set<String> mixed = new TreeSet<>();
    spared.forEach(path -> ancestors(path).forEach(mixed::add));
    List<String> entries =
        chosen.stream()
            .map(
                path ->
                    ancestors(path)
                        .dropWhile(above -> !tops.contains(above))
                        .filter(above -> !mixed.contains(above))
                        .findFirst()
                        .orElse(path))
            .distinct()
            .toList();
    return new PackageOutputs(List.copyOf(chosen), entries, spared);
  }

  /** The folders above a file, from the top down. */
  private static Stream<String> ancestors(String path) {
    return IntStream.range(0, path.length())
        .filter(i -> path.charAt(i) == '/')
        .mapToObj(i -> path.substring(0, i));
  }
}
