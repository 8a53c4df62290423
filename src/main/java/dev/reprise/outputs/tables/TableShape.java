package dev.reprise.outputs.tables;

import dev.reprise.outputs.Noise;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.tables.TextTable.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which rows of a table are headings, and which columns are labels. No format says so reliably. */
public final class TableShape {
  private static final int MOST_HEADINGS = 5;
  private static final Pattern COLUMN_NUMBER = Pattern.compile("[(\\[]\\d{1,2}[)\\]]");
  private static final Pattern MISSING = Pattern.compile("(?i)|[-–—.]{1,3}|na|nan|n/a|-?inf|null");

  /**
   * The columns that name a row.
   *
   * @param from 1 if the first column only counts the rows, as R and pandas write it
   * @param to the first column of values
   */
  public record Stub(int from, int to) {}

  private final TextTable table;
  private final int width;
  private final List<List<Phrase>> cells = new ArrayList<>();
  private final List<Integer> headings = new ArrayList<>();
  private final List<Integer> body = new ArrayList<>();

  public TableShape(TextTable table) {
    this.table = table;
    this.width = table.width();
    Phrase empty = Phrase.of("");
    for (List<Span> row : table.rows()) {
      List<Phrase> spread = new ArrayList<>();
      for (Span span : row) {
        spread.add(Phrase.ofCell(span.text()));
        spread.addAll(Collections.nCopies(span.columns() - 1, empty));
      }
      spread.addAll(Collections.nCopies(width - spread.size(), empty));
      cells.add(spread);
    }
    boolean inHead = true;
    for (int row = 0; row < cells.size(); row++) {
      if (isTitle(row)) {
        inHead &= headings.isEmpty();
      } else if (inHead && (headings.isEmpty() ? startsHead(row) : continuesHead(row))) {
        headings.add(row);
      } else {
        inHead = false;
        body.add(row);
      }
    }
  }

  public TextTable table() {
    return table;
  }

  public int width() {
    return width;
  }

  public List<Integer> headings() {
    return headings;
  }

  /** The rows that are neither headings nor titles. */
  public List<Integer> body() {
    return body;
  }

  /** The text of a cell that covers several columns stands in the first of them. */
  public Phrase cell(int row, int column) {
    return column < width ? cells.get(row).get(column) : Phrase.of("");
  }

  /** The cell that starts in this column, or an empty one. */
  public Span span(int row, int column) {
    int start = 0;
    for (Span span : table.rows().get(row)) {
      if (start == column) {
        return span;
      }
      start += span.columns();
    }
    return Span.of("");
  }

  /** Whether the row is only the title of a panel, or a note. */
  public boolean isTitle(int row) {
    return width > 1
        && !cell(row, 0).isNumeric()
        && cells.get(row).stream().skip(1).allMatch(cell -> cell.text().isEmpty());
  }

  /** The text of each row that is only a title or a note. */
  public List<String> titles() {
    return IntStream.range(0, cells.size())
        .filter(this::isTitle)
        .mapToObj(row -> cell(row, 0).text())
        .toList();
  }

  /** What stands above a column, from the top down, without empty cells. */
  public List<Span> heading(int column) {
    List<Span> parts = new ArrayList<>();
    for (int row : headings) {
      int end = 0;
      for (Span span : table.rows().get(row)) {
        end += span.columns();
        if (end > column) {
          parts.addAll(span.text().isEmpty() ? List.of() : List.of(span));
          break;
        }
      }
    }
    return parts;
  }

  public static boolean isColumnNumber(String text) {
    return COLUMN_NUMBER.matcher(text).matches();
  }

  /** Such as 0.54** or 12.3 (df = 2), but not "Model 1" or "95% CI". */
  public static boolean isValue(Phrase cell) {
    if (cell.numbers().size() > 1 && Noise.isDay(cell.text())) {
      return false;
    }
    return cell.isNumeric()
        || (!cell.numbers().isEmpty()
            && cell.between().get(0).chars().noneMatch(Character::isLetter)
            && cell.numbers().get(0).value().scale() > 0);
  }

  private static boolean isWords(Phrase cell) {
    return !isValue(cell) && !MISSING.matcher(cell.text()).matches();
  }

  private static boolean isWhole(Phrase cell) {
    return cell.text().matches("\\d{1,9}");
  }

  private boolean hasOnlyNames(int row) {
    List<Phrase> rest = cells.get(row).subList(Math.min(1, width - 1), width);
    return rest.stream().noneMatch(cell -> isValue(cell) && !isColumnNumber(cell.text()))
        && rest.stream().anyMatch(cell -> !MISSING.matcher(cell.text()).matches());
  }

  private boolean startsHead(int row) {
    List<Integer> later =
        IntStream.range(row + 1, cells.size()).filter(r -> !isTitle(r)).boxed().toList();
    if (later.isEmpty() || cell(row, 0).text().endsWith(":") && !hasOnlyNames(row)) {
      return false;
    }
    boolean namesValues =
        IntStream.range(1, width)
            .anyMatch(
                c ->
                    isWords(cell(row, c))
                        && 2 * later.stream().filter(r -> isValue(cell(r, c))).count()
                            > later.size());
    boolean hasCorner =
        cell(row, 0).text().isEmpty() && later.stream().anyMatch(r -> !cell(r, 0).text().isEmpty());
    boolean hasYears =
        width > 2
            && isWords(cell(row, 0))
            && cells.get(row).stream().skip(1).allMatch(c -> c.text().matches("(?:19|20)\\d\\d"));
    return table.marksHead() || hasOnlyNames(row) || namesValues || hasCorner || hasYears;
  }

  private boolean continuesHead(int row) {
    boolean cornerIsFree =
        cell(row, 0).text().isEmpty()
            || headings.stream().allMatch(r -> cell(r, 0).text().isEmpty());
    boolean hasYears =
        cell(row, 0).text().isEmpty()
            && cells.get(row).stream().allMatch(c -> c.text().matches("(?:(?:19|20)\\d\\d)?"));
    boolean valuesFollow =
        IntStream.range(row + 1, cells.size())
            .anyMatch(r -> cells.get(r).stream().skip(1).anyMatch(TableShape::isValue));
    return headings.size() < MOST_HEADINGS
        && cornerIsFree
        && valuesFollow
        && (hasOnlyNames(row) || hasYears);
  }

  public Stub stub() {
    int from = width > 2 && countsRows() ? 1 : 0;
    int to = from;
    if (to < width - 1 && (has(to, TableShape::isWords) || isOrdered(to))) {
      to++;
    }
    while (to < width - 1
        && (isLabels(to) || (isFactor(to) && (to == from || hasRepeats(from, to))))) {
      to++;
    }
    return new Stub(from, to);
  }

  private boolean has(int column, Predicate<Phrase> test) {
    return body.stream().anyMatch(row -> test.test(cell(row, column)));
  }

  private boolean isLabels(int column) {
    return has(column, TableShape::isWords) && !has(column, TableShape::isValue);
  }

  private boolean countsRows() {
    if (headings.isEmpty() || !heading(0).isEmpty() || has(0, cell -> !isWhole(cell))) {
      return false;
    }
    int[] counts =
        body.stream().mapToInt(r -> Integer.parseInt(cell(r, 0).text())).sorted().toArray();
    return IntStream.range(0, counts.length)
            .allMatch(i -> counts[0] <= 1 && counts[i] == counts[0] + i)
        && (isLabels(1) || !has(1, cell -> !isWhole(cell)));
  }

  /** Whether the column rises or falls throughout, as years and horizons do. */
  private boolean isOrdered(int column) {
    List<BigDecimal> values = new ArrayList<>();
    body.forEach(
        row -> cell(row, column).numbers().stream().limit(1).forEach(n -> values.add(n.value())));
    long directions =
        IntStream.range(1, values.size())
            .map(i -> values.get(i).compareTo(values.get(i - 1)))
            .distinct()
            .count();
    boolean areWhole = !has(column, cell -> !isWhole(cell) && !cell.text().isEmpty());
    return !headings.isEmpty() && directions == 1 && (areWhole || values.size() > 4);
  }

  /** Whether a few values recur, as the parameters of a grid do. */
  private boolean isFactor(int column) {
    long distinct = body.stream().map(row -> cell(row, column).text()).distinct().count();
    return !headings.isEmpty()
        && 2 * distinct <= body.size()
        && !has(column, cell -> cell.text().isEmpty());
  }

  private boolean hasRepeats(int from, int to) {
    Set<List<String>> seen = new HashSet<>();
    return !body.stream()
        .allMatch(
            row -> seen.add(cells.get(row).subList(from, to).stream().map(Phrase::text).toList()));
  }

  /**
   * Each row's label, in parts. An empty part left of a filled one repeats the row above, and a row
   * without any label, such as one of standard errors, continues the row above.
   */
  public List<RowLabel> labels(Stub stub) {
    List<RowLabel> labels = new ArrayList<>();
    List<String> above = Collections.nCopies(stub.to() - stub.from(), "");
    String panel = "";
    int continued = 0;
    for (int row = 0; row < cells.size(); row++) {
      if (isTitle(row)) {
        panel = cell(row, 0).text();
      } else if (!headings.contains(row)) {
        List<String> parts = new ArrayList<>();
        boolean isBlank = true;
        for (int column = stub.from(); column < stub.to(); column++) {
          isBlank &= cell(row, column).text().isEmpty();
          parts.add(isBlank ? above.get(column - stub.from()) : cell(row, column).text());
        }
        continued = isBlank && !parts.isEmpty() ? continued + 1 : 0;
        labels.add(new RowLabel(row, panel, parts, continued));
        above = parts;
      }
    }
    return labels;
  }

  /**
   * What names one row of the body.
   *
   * @param panel the last title above it; may be empty
   * @param continued how many rows it lies below the one that bears the label
   */
  public record RowLabel(int row, String panel, List<String> parts, int continued) {}
}
