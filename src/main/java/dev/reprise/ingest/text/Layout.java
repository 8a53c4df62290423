package dev.reprise.ingest.text;

import dev.reprise.files.Observed;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Where the variables of a fixed-width file stand, as its DDI codebook or its Stata, SAS or SPSS
 * set-up program says.
 *
 * @param rows how many records the layout announces
 * @param length how long it says that a record is
 * @param recordType the variable that tells the kinds of record apart, if there are several
 * @param encoding that of the data, if the layout states it
 */
public record Layout(
    List<LayoutVariable> variables,
    Optional<Long> rows,
    Optional<Long> length,
    Optional<LayoutVariable> recordType,
    Optional<Charset> encoding) {
  private static final List<String> DATA_EXTENSIONS = List.of("txt", "dat", "asc", "raw", "");

  /** The layouts of a file on disk. They are raw files too, so that a change reruns the stage. */
  public static List<Path> beside(Path data, ReadOptions options, Observed observed)
      throws IOException {
    Path folder = data.getParent();
    String name = String.valueOf(data.getFileName());
    if (folder == null || !mayNeedOne(name, options)) {
      return List.of();
    }
    List<DataFile> siblings = new ArrayList<>();
    for (Path path : observed.find(folder, "*")) {
      String sibling = String.valueOf(path.getFileName());
      if (Format.isLayoutName(sibling) && observed.isFile(path)) {
        siblings.add(DataFile.onDisk(sibling, path, observed.size(path)));
      }
    }
    return among(siblings, name, options).stream().map(DataFile::path).toList();
  }

  /** The file that {@code layout} names, or else every layout with the data's own name. */
  public static List<DataFile> among(List<DataFile> files, String data, ReadOptions options)
      throws IOException {
    if (!mayNeedOne(data, options)) {
      return List.of();
    }
    if (options.layout().isPresent()) {
      String folder = data.substring(0, data.length() - Names.lastPart(data).length());
      String wanted = folder + options.layout().get();
      return files.stream().filter(file -> file.name().equalsIgnoreCase(wanted)).limit(1).toList();
    }
    List<DataFile> found = new ArrayList<>();
    String stem = Names.stem(data);
    for (String extension : Format.LAYOUT_EXTENSIONS) {
      for (DataFile file : files) {
        if (file.name().equalsIgnoreCase(stem + "." + extension)
            && (isCodebook(file)
                ? DdiCodebook.describesColumns(file)
                : SetupProgram.describesColumns(file))) {
          found.add(file);
        }
      }
    }
    return found;
  }

  private static boolean mayNeedOne(String data, ReadOptions options) {
    if (Names.extension(data).matches("zip|tar|tgz")) {
      return false;
    }
    return options
        .format()
        .map(format -> format == Format.FIXED)
        .orElse(options.layout().isPresent() || DATA_EXTENSIONS.contains(Names.extension(data)));
  }

  private static boolean isCodebook(DataFile file) {
    return Names.extension(file.name()).equals("xml");
  }

  /**
   * The layout that says most: first about values, and then in labels. What another one would have
   * done besides gets a warning.
   */
  static Layout best(List<DataFile> files, Optional<Charset> encoding, Consumer<String> warn)
      throws IOException {
    record Candidate(String name, Layout layout, List<String> warnings) {}
    List<Candidate> candidates = new ArrayList<>();
    List<BadData> refusals = new ArrayList<>();
    for (DataFile file : files) {
      try {
        List<String> warnings = new ArrayList<>();
        Layout layout =
            isCodebook(file)
                ? DdiCodebook.parse(file)
                : SetupProgram.parse(file, encoding, warnings::add);
        candidates.add(new Candidate(Names.lastPart(file.name()), layout, warnings));
      } catch (BadData e) {
        refusals.add(e);
      }
    }
    Candidate best =
        candidates.stream()
            .max(
                Comparator.<Candidate>comparingInt(c -> c.layout.effects().size())
                    .thenComparingLong(c -> c.layout.labelCount()))
            .orElseThrow(() -> refusals.get(0));
    best.warnings.forEach(warn);
    String instead =
        " It is read with " + best.name + " instead. Set 'layout' to confirm or change that.";
    // No program for several kinds of record can be followed, and the codebook says the same.
    if (best.layout.recordType.isEmpty()) {
      refusals.forEach(
          e ->
              warn.accept(
                  String.valueOf(e.getMessage()).replaceFirst("(?s)\\. [A-Z][^.]*\\.$", ".")
                      + instead));
    }
    for (Candidate other : candidates) {
      Set<String> more = other.layout.effects();
      more.removeAll(best.layout.effects());
      more.stream()
          .findFirst()
          .ifPresent(
              effect -> warn.accept("its layout " + other.name + " " + effect + "." + instead));
    }
    return best.layout;
  }

  private Set<String> effects() {
    return variables.stream()
        .flatMap(LayoutVariable::effects)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private long labelCount() {
    return variables.stream()
        .mapToLong(v -> v.codeLabels.size() + (v.label.isEmpty() ? 0L : 1))
        .sum();
  }

  static BadData fault(DataFile file, String finding) {
    return fault(
        file, finding, "Use the layout as it came with the data, or name another with 'layout'");
  }

  /** The cure is one sentence. */
  static BadData fault(DataFile file, String finding, String cure) {
    return new BadData(
        "its layout " + Names.lastPart(file.name()) + " " + finding + ". " + cure + ".");
  }
}
