package dev.reprise.adopt.judge;

import dev.reprise.adopt.judge.JudgedFile.MarkedCell;
import dev.reprise.adopt.judge.JudgedFile.MarkedTable;
import dev.reprise.claims.Verdict;
import dev.reprise.outputs.Noise;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.tables.TableShape;
import dev.reprise.outputs.tables.TableShape.RowLabel;
import dev.reprise.outputs.tables.TableShape.Stub;
import dev.reprise.outputs.tables.TextTable.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges each cell of one shipped table against the cell with the same row and column labels. */
final class TableJudge {
  private final TableShape shipped;
  private final Stub stub;
  private final Optional<TableMatch> match;
  private final String prefix;
  private final JudgedFile file;
  private final List<DigitRule> rules;
  private final Map<Integer, RowLabel> labels = new HashMap<>();

  /** {@code prefix} tells this table from the others of its file. */
  TableJudge(TableShape shipped, Optional<TableShape> ours, String prefix, JudgedFile file) {
    this.shipped = shipped;
    this.stub = shipped.stub();
    this.match = ours.map(other -> new TableMatch(shipped, other, stub));
    this.prefix = prefix;
    this.file = file;
    this.rules =
        IntStream.range(0, shipped.width())
            .mapToObj(
                c ->
                    DigitRule.among(
                        shipped.body().stream()
                            .flatMap(r -> shipped.cell(r, c).numbers().stream())))
            .toList();
    shipped.labels(stub).forEach(label -> labels.put(label.row(), label));
  }

  void judge() {
    List<List<MarkedCell>> head = new ArrayList<>();
    List<List<MarkedCell>> body = new ArrayList<>();
    int lastHeading = shipped.headings().stream().max(Integer::compare).orElse(-1);
    for (int row = 0; row < shipped.table().rows().size(); row++) {
      List<MarkedCell> cells = new ArrayList<>();
      RowLabel label = labels.get(row);
      int column = 0;
      for (Span span : shipped.table().rows().get(row)) {
        cells.add(
            label == null
                ? new MarkedCell(span.text(), span.columns(), column < stub.to(), "", "")
                : cell(label, column, span));
        column += span.columns();
      }
      // A short row ends in empty cells, which may be empty no longer.
      for (; label != null && column < shipped.width(); column++) {
        cells.add(cell(label, column, new Span("", "", 1)));
      }
      if (shipped.isTitle(row)) {
        cells = List.of(new MarkedCell(shipped.cell(row, 0).text(), shipped.width(), true, "", ""));
      }
      (row <= lastHeading ? head : body).add(cells);
    }
    file.tables().add(new MarkedTable(shipped.table().title(), head, body));
    match.ifPresent(this::judgeLabels);
  }

  private MarkedCell cell(RowLabel row, int column, Span span) {
    Optional<Phrase> ours = match.flatMap(found -> found.cell(row.row(), column));
    List<Ruling> found = rulings(row, column, ours);
    file.rulings().addAll(found);
    Optional<Verdict> worst = found.stream().map(Ruling::verdict).max(Comparator.naturalOrder());
    boolean showsOurs = worst.filter(verdict -> verdict != Verdict.MATCH).isPresent();
    return new MarkedCell(
        span.text(),
        span.columns(),
        column < stub.to(),
        worst.map(Verdict::toString).orElse(""),
        ours.filter(unused -> showsOurs)
            .map(p -> p.text().isEmpty() ? "(empty)" : p.text())
            .orElse(""));
  }

  private List<Ruling> rulings(RowLabel row, int column, Optional<Phrase> counterpart) {
    Phrase raw = shipped.cell(row.row(), column);
    if (column < stub.from()) {
      return List.of();
    }
    if (isTiming(row, column)) {
      String remark =
          prefix + "Numbers that are labelled as running times have changed, and are no claims.";
      if (counterpart.filter(now -> !now.text().equals(raw.text())).isPresent()
          && !file.remarks().contains(remark)) {
        file.remarks().add(remark);
      }
      return List.of();
    }
    Phrase cell = Rulings.quiet(raw);
    IntFunction<String> label =
        n -> label(row, column) + (cell.numbers().size() > 1 ? ", number " + (n + 1) : "");
    boolean isLabel = (column < stub.to() && !cell.isNumeric()) || Rulings.isLegend(cell);
    if (counterpart.isEmpty()) {
      String what = match.isEmpty() ? "table" : match.get().hasRow(row.row()) ? "column" : "row";
      return isLabel ? List.of() : Rulings.missing(cell, label, file.lacks(what));
    }
    Phrase ours = Rulings.quiet(counterpart.get());
    if (isLabel) {
      // A label that is left empty repeats the one above, and moves down when a row is added.
      boolean isRepeat = column < stub.to() && (cell.text().isEmpty() || ours.text().isEmpty());
      return isRepeat ? List.of() : Rulings.ofLabel(cell.text(), ours.text(), label(row, column));
    }
    DigitRule rule = column < stub.to() ? DigitRule.EXACT : rules.get(column);
    return Rulings.between(cell, ours, cell.frame().equals(ours.frame()), label, rule);
  }

  /** A film's runtime or a subject's time taken may be a variable in a regression. */
  private boolean isTiming(RowLabel row, int column) {
    if (column < stub.to()) {
      return false;
    }
    if (Noise.isTiming(heading(column))) {
      return shipped.body().stream().noneMatch(r -> isEstimate(shipped.cell(r, column)));
    }
    return row.parts().stream().anyMatch(Noise::isTiming)
        && labels.values().stream()
            .filter(other -> other.parts().equals(row.parts()))
            .flatMap(
                other ->
                    IntStream.range(stub.to(), shipped.width())
                        .mapToObj(c -> shipped.cell(other.row(), c)))
            .noneMatch(TableJudge::isEstimate);
  }

  /** No running time has stars, a minus sign or a standard error. */
  private static boolean isEstimate(Phrase cell) {
    return cell.isNumeric()
        && (cell.text().contains("(")
            || cell.numbers().stream().anyMatch(n -> n.isStarred() || n.value().signum() < 0));
  }

  private String heading(int column) {
    return shipped.heading(column).stream().map(Span::text).collect(Collectors.joining(" "));
  }

  private String label(RowLabel row, int column) {
    String beside = column > 0 ? shipped.cell(row.row(), column - 1).text() : "";
    if (beside.endsWith(":")) {
      return prefix + beside.substring(0, beside.length() - 1);
    }
    String name = String.join(" ", row.parts()).strip();
    return prefix
        + Stream.of(
                row.panel(),
                name.isEmpty()
                    ? "row " + (Collections.binarySearch(shipped.body(), row.row()) + 1)
                    : name,
                name.isEmpty() || row.continued() == 0 ? "" : "line " + (row.continued() + 1),
                heading(column).isEmpty() ? "column " + (column + 1) : heading(column))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
  }

  /** What has changed beside the cells: headings, titles of panels, and rows of words alone. */
  private void judgeLabels(TableMatch found) {
    for (int column = 0; column < shipped.width(); column++) {
      String label = prefix + "Heading of column " + (column + 1);
      String was = heading(column);
      found.renamedHeading(column).ifPresent(now -> file.list(Rulings.ofLabel(was, now, label)));
    }
    found
        .renamedPanels()
        .forEach((was, now) -> file.list(Rulings.ofLabel(was, now, prefix + "Title of a panel")));
    for (int row : shipped.body()) {
      boolean hasNumbers =
          IntStream.range(stub.to(), shipped.width())
              .anyMatch(c -> !shipped.cell(row, c).numbers().isEmpty());
      if (!found.hasRow(row) && !hasNumbers) {
        String text =
            IntStream.range(0, shipped.width())
                .mapToObj(c -> shipped.cell(row, c).text())
                .collect(Collectors.joining(" "))
                .strip();
        file.list(
            List.of(
                Ruling.of(
                    prefix + "A row without numbers",
                    text,
                    "",
                    Verdict.NOT_COMPUTED,
                    file.lacks("row"))));
      }
    }
    found
        .additions()
        .ifPresent(
            more -> file.remarks().add(prefix + "The regenerated table also has " + more + "."));
  }
}
