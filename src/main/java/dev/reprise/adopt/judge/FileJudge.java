package dev.reprise.adopt.judge;

import dev.reprise.claims.Verdict;
import dev.reprise.outputs.FileComparison;
import dev.reprise.outputs.Noise;
import dev.reprise.outputs.OutputFormat;
import dev.reprise.outputs.OutputText;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.ParsedOutput;
import dev.reprise.outputs.tables.TableShape;
import dev.reprise.stage.kind.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges one shipped file in the way that its content allows. */
final class FileJudge {
  private static final ParsedOutput NOTHING = new ParsedOutput(List.of(), List.of());

  private final String name;
  private final Path shipped;
  private final Optional<Path> ours;
  private final JudgedFile file;

  FileJudge(String name, Path shipped, Optional<Path> ours) {
    this(name, shipped, ours, "");
  }

  /** {@code original} is the file of the package that ours is a copy of, or empty. */
  FileJudge(String name, Path shipped, Optional<Path> ours, String original) {
    this.name = name;
    this.shipped = shipped;
    this.ours = ours;
    this.file = new JudgedFile(name, ours.isPresent(), original);
  }

  /** {@code number} names the pictures that it leaves for the report. */
  JudgedFile judge(int number, Context context) throws IOException, InterruptedException {
    boolean isCopy = !file.original().isEmpty();
    // A file that the programs only pass on from their data holds records, however short it is.
    boolean isInput =
        file.original()
            .matches("(?i)(?:.*[^a-z])?(?:data|raw|inputs?)[^/]*/.*\\.(?:csv|tsv|tab|dat|xlsx?)");
    switch (isInput ? Contents.DATA : Contents.of(name, shipped)) {
      case FIGURE -> FigureJudge.judge(shipped, ours, file, "figures/" + number, context);
      case DATA -> DataJudge.judge(shipped, ours, file, context);
      case TABLE -> judgeNumbers();
    }
    if (isCopy) {
      String note = "The new file is a copy of " + file.original() + ".";
      file.rulings().replaceAll(ruling -> ruling.noting(note));
      file.remarks()
          .add(
              note
                  + " The package ships that file and the programs did not write it, so they may have"
                  + " computed nothing. To find out, list it under 'exclude' in their stage.");
    }
    return file;
  }

  JudgedFile judgeNumbers() throws IOException {
    try {
      ParsedOutput first = ParsedOutput.read(name, shipped);
      judge(first, ours.isPresent() ? ParsedOutput.read(name, ours.get()) : NOTHING);
      if (file.rulings().isEmpty()) {
        compareWhole(shipped, ours, file, "text");
      }
    } catch (Unreadable e) {
      judgeAsText(e.getMessage());
    }
    return file;
  }

  private void judge(ParsedOutput first, ParsedOutput second) {
    List<TableShape> tables = first.tables().stream().map(TableShape::new).toList();
    List<TableShape> others = second.tables().stream().map(TableShape::new).toList();
    Pairing<TableShape> pairing = new Pairing<>(tables, others);
    pairing
        .byKey(table -> List.of(title(table), names(table)))
        .inOrder(FileJudge::title, FileJudge::likeness)
        .byKey(FileJudge::title)
        .inOrder(
            table -> "",
            (one, other) ->
                isRetitled(one, others) && isRetitled(other, tables) ? likeness(one, other) : -1);
    List<String> titles = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      TableShape table = tables.get(i);
      String title = table.table().title();
      boolean isOnly = tables.stream().filter(t -> t.table().title().equals(title)).count() == 1;
      String prefix =
          tables.size() == 1
              ? ""
              : (isOnly && !title.isEmpty() && title.length() < 60 ? title : "Table " + (i + 1))
                  + ": ";
      new TableJudge(table, pairing.partnerOf(i), prefix, file).judge();
      titles.add(title);
      table.labels(table.stub()).forEach(label -> titles.add(label.panel()));
    }
    if (!pairing.added().isEmpty()) {
      file.remarks()
          .add(
              "The regenerated file has "
                  + JudgedFile.plural(pairing.added().size(), "more table")
                  + ".");
    }
    LineJudge.judge(lines(first, tables), lines(second, others), titles, file);
  }

  private static String title(TableShape table) {
    return Noise.masked(table.table().title());
  }

  private static boolean isRetitled(TableShape table, List<TableShape> opposite) {
    return opposite.stream().noneMatch(other -> title(other).equals(title(table)));
  }

  /** The words of its headings and first column. */
  private static Set<String> names(TableShape table) {
    Set<String> names = new HashSet<>();
    IntStream.range(0, table.width())
        .forEach(c -> table.heading(c).forEach(part -> names.add(part.text())));
    table.body().forEach(row -> names.add(table.cell(row, 0).words()));
    return names;
  }

  private static int likeness(TableShape one, TableShape other) {
    Set<String> shared = names(one);
    shared.retainAll(names(other));
    return 1_000 * shared.size() / Math.max(1, Math.max(names(one).size(), names(other).size()));
  }

  /** Titles of panels and notes are text like that around the tables. */
  private static List<String> lines(ParsedOutput output, List<TableShape> tables) {
    return Stream.concat(
            output.lines().stream(), tables.stream().flatMap(table -> table.titles().stream()))
        .toList();
  }

  private void judgeAsText(String why) throws IOException {
    List<String> first;
    List<String> second;
    try {
      first = sourceLines(shipped);
      second = ours.isPresent() ? sourceLines(ours.get()) : List.of();
    } catch (Unreadable e) {
      compareWhole(shipped, ours, file, "file");
      return;
    }
    file.remarks().add("It cannot be parsed, as " + why + ", so it is compared as text.");
    LineJudge.judge(first, second, List.of(), file);
    // The words count too, since some of them may be a table's labels.
    boolean wordsDiffer =
        !first.stream()
            .map(FileJudge::frame)
            .toList()
            .equals(second.stream().map(FileJudge::frame).toList());
    if (file.rulings().stream().allMatch(ruling -> ruling.verdict().holds())
        && (wordsDiffer || file.rulings().isEmpty())) {
      compareWhole(shipped, ours, file, "text");
    }
    file.rulings().replaceAll(ruling -> ruling.noting("Compared as text."));
  }

  private static String frame(String line) {
    return Phrase.of(Noise.masked(line)).frame();
  }

  private List<String> sourceLines(Path path) throws IOException {
    String text = Noise.withoutLayout(OutputFormat.of(name), OutputText.read(path));
    return new ParsedOutput(
            List.of(),
            text.replace("$-$", "-").replaceAll("[$^{}]{1,4}(?=\\*)", "").lines().toList())
        .lines();
  }

  /** Makes the file one claim. */
  static void compareWhole(Path shipped, Optional<Path> ours, JudgedFile file, String what)
      throws IOException {
    if (ours.isEmpty()) {
      file.ruleOnWhole(what, Verdict.NOT_COMPUTED, file.lacks(what));
      return;
    }
    FileComparison found = FileComparison.of(file.name(), shipped, ours.get(), 1e-6);
    file.ruleOnWhole(
        what,
        verdictOf(found),
        found.agrees() ? "" : "It is compared whole: " + found.detail() + ".");
  }

  static Verdict verdictOf(FileComparison comparison) {
    return switch (comparison.outcome()) {
      case IDENTICAL, EQUIVALENT -> Verdict.MATCH;
      case WITHIN_TOLERANCE -> Verdict.CLOSE;
      case NOT_COMPARED, DIFFERENT -> Verdict.DIFFERS;
    };
  }
}
