package dev.reprise.adopt.judge;

import dev.reprise.claims.Verdict;
import dev.reprise.ingest.OutputData;
import dev.reprise.outputs.FileComparison;
import dev.reprise.outputs.Numeral;
import dev.reprise.outputs.OfficeText;
import dev.reprise.outputs.OutputFormat;
import dev.reprise.outputs.OutputText;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.DelimitedTable;
import dev.reprise.stage.kind.Context;
import dev.reprise.table.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a data file as one claim. What it says holds counts alone, and never a value. */
final class DataJudge {
  private static final String WHAT = "data file";

  /** With fewer digits than this, a value in data is taken as exact, and not as rounded. */
  private static final int ROUNDED_DIGITS = 6;

  private final List<DigitRule> rules = new ArrayList<>();
  private long values;
  private long close;
  private long differing;

  private DataJudge() {}

  static void judge(Path shipped, Optional<Path> ours, JudgedFile file, Context context)
      throws IOException, InterruptedException {
    if (ours.isEmpty()) {
      file.ruleOnWhole(WHAT, Verdict.NOT_COMPUTED, file.lacks(WHAT));
      return;
    }
    boolean isBinary = OutputFormat.of(file.name()) == OutputFormat.DATA;
    if (isBinary
        ? FileComparison.of(file.name(), shipped, ours.get(), 0).agrees()
        : Files.mismatch(shipped, ours.get()) < 0) {
      file.ruleOnWhole(WHAT, Verdict.MATCH, "");
      return;
    }
    try {
      new DataJudge()
          .compare(
              rows(file.name(), shipped, context), rows(file.name(), ours.get(), context), file);
    } catch (Unreadable | UncheckedIOException e) {
      String why = e instanceof Unreadable ? e.getMessage() : "it is malformed";
      file.ruleOnWhole(
          WHAT,
          Verdict.DIFFERS,
          "Its bytes differ. Its values may still agree, but were not compared, as " + why + ".");
    }
  }

  private static Supplier<Stream<List<String>>> rows(String name, Path path, Context context)
      throws IOException, InterruptedException {
    OutputFormat format = OutputFormat.of(name);
    if (format == OutputFormat.DATA) {
      Table table =
          OutputData.read(name, path, context.scratch())
              .orElseThrow(() -> new Unreadable("Reprise cannot read them"));
      List<String> names = table.columns().stream().map(column -> column.name()).toList();
      return () ->
          Stream.concat(
              Stream.of(names),
              IntStream.range(0, table.rowCount())
                  .mapToObj(
                      r ->
                          IntStream.range(0, names.size())
                              .mapToObj(c -> Objects.toString(table.value(r, c), ""))
                              .toList()));
    }
    Optional<List<OfficeText>> sheets =
        format == OutputFormat.OFFICE ? OfficeText.read(name, path) : Optional.empty();
    if (sheets.isPresent()) {
      return () ->
          sheets.get().stream()
              .flatMap(
                  sheet -> Stream.concat(Stream.of(List.of(sheet.title())), sheet.rows().stream()));
    }
    String text = OutputText.read(path);
    return format == OutputFormat.DELIMITED
        ? () -> DelimitedTable.rows(text)
        : () ->
            text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.strip().split("[\\s,]+")));
  }

  private void compare(
      Supplier<Stream<List<String>>> shipped,
      Supplier<Stream<List<String>>> ours,
      JudgedFile file) {
    shipped.get().limit(10_000).forEach(this::learn);
    Iterator<List<String>> first = shipped.get().iterator();
    Iterator<List<String>> second = ours.get().iterator();
    while (first.hasNext() && second.hasNext()) {
      List<String> was = first.next();
      List<String> is = second.next();
      for (int c = 0; c < Math.max(was.size(), is.size()); c++) {
        Verdict verdict =
            verdict(c < was.size() ? was.get(c) : "", c < is.size() ? is.get(c) : "", c);
        values++;
        close += verdict == Verdict.CLOSE ? 1 : 0;
        differing += verdict == Verdict.DIFFERS ? 1 : 0;
      }
    }
    String of = " of its " + JudgedFile.plural(values, "value");
    if (first.hasNext() || second.hasNext()) {
      file.ruleOnWhole(
          WHAT,
          Verdict.DIFFERS,
          "The regenerated file has " + (first.hasNext() ? "fewer" : "more") + " rows.");
    } else if (differing > 0) {
      file.ruleOnWhole(WHAT, Verdict.DIFFERS, "It differs in " + differing + of + ".");
    } else {
      file.ruleOnWhole(
          WHAT,
          close > 0 ? Verdict.CLOSE : Verdict.MATCH,
          close > 0 ? "The last digits differ in " + close + of + "." : "");
    }
  }

  private void learn(List<String> row) {
    for (int c = 0; c < row.size(); c++) {
      if (c == rules.size()) {
        rules.add(DigitRule.PLAIN);
      }
      for (Numeral number : Phrase.ofCell(row.get(c)).numbers()) {
        rules.set(c, rules.get(c).with(number));
      }
    }
  }

  private Verdict verdict(String shipped, String ours, int column) {
    if (shipped.equals(ours)) {
      return Verdict.MATCH;
    }
    Phrase was = Phrase.ofCell(shipped);
    Phrase is = Phrase.ofCell(ours);
    if (was.numbers().size() != 1 || !was.isNumeric() || !was.frame().equals(is.frame())) {
      return Verdict.DIFFERS;
    }
    Numeral number = was.numbers().get(0);
    DigitRule rule = column < rules.size() ? rules.get(column) : DigitRule.PLAIN;
    boolean isExact = rule.fullPrecision() || number.value().precision() < ROUNDED_DIGITS;
    return new DigitRule(isExact, rule.zero()).verdict(number, is.numbers().get(0));
  }
}
