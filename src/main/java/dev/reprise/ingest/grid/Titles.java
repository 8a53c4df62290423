package dev.reprise.ingest.grid;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Dates;
import dev.reprise.ingest.read.Marks;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.ingest.read.Row;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the titles above a table, and rows of units or totals, from its header and data. */
final class Titles {
  private static final Pattern YEAR = Pattern.compile("(18|19|20|21)\\d\\d");

  private static final Pattern RECORD = Pattern.compile("[-\\d .]{11,}|.*\\d{11}.*");

  private static final int LONGEST_PREAMBLE = 60;

  private enum Content {
    NOTHING,
    NUMBER,
    DATE,
    WORDS;

    static Content of(String cell) {
      if (cell.isEmpty() || Marks.isUsual(cell.toCharArray(), 0, cell.length())) {
        return NOTHING;
      }
      if (Numerals.isNumeral(cell)) {
        return NUMBER;
      }
      return Dates.parse(cell, Optional.empty()) != null || Dates.needsFormat(cell) ? DATE : WORDS;
    }
  }

  private Titles() {}

  /** How many of a file's first rows, none of them blank, stand above its header. */
  static int count(List<Row> rows) {
    int first = rows.stream().mapToInt(Row::first).min().orElse(0);
    int extent = usualExtent(rows);
    int count = 0;
    while (count + 1 < rows.size() && isTitle(rows, count, extent - first, extent)) {
      count++;
    }
    for (int later = count + 1; later < Math.min(rows.size() - 2, LONGEST_PREAMBLE); later++) {
      if (endsPreamble(rows, count, later)) {
        return later;
      }
    }
    return count;
  }

  /**
   * A preamble may be as wide as the table, as in FRED's "GDP | Gross Domestic Product". The true
   * header then stands apart further down, and below it columns hold numbers or dates throughout,
   * which they never do above.
   */
  private static boolean endsPreamble(List<Row> rows, int start, int later) {
    Row header = rows.get(later);
    Row above = rows.get(later - 1);
    boolean apart = header.number > above.number + 1 || above.texts().size() == 1;
    if (!apart
        || header.texts().size() < 2
        || header.texts().stream().anyMatch(text -> Content.of(text) != Content.WORDS)) {
      return false;
    }
    List<Row> body =
        rows.stream()
            .skip(later + 1L)
            .filter(row -> row.texts().size() > 1 && !Notes.announces(row))
            .toList();
    int changed = 0;
    for (int column = 0; column < header.count; column++) {
      Set<Content> below = contents(body, column);
      if (header.has(column)
          && below.size() == 1
          && !below.contains(Content.WORDS)
          && Collections.disjoint(below, contents(rows.subList(start, later), column))) {
        changed++;
      }
    }
    return body.size() > 1 && changed >= (start > 0 ? 1 : 2);
  }

  private static Set<Content> contents(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> Content.of(row.text(column)))
        .filter(content -> content != Content.NOTHING)
        .collect(Collectors.toSet());
  }

  private static boolean isTitle(List<Row> rows, int index, int width, int extent) {
    Row row = rows.get(index);
    Row next = rows.get(index + 1);
    if (row.text(0).startsWith("# ") && next.text(0).startsWith("# ")) {
      return true;
    }
    int filled = row.texts().size();
    boolean apart = next.number > row.number + 1 || row.text(0).startsWith("#");
    if (extent > 0 && row.extent() < extent) {
      return filled == 1
          || 2 * filled <= width
          || (apart && next.extent() >= extent && !hasNumber(next));
    }
    if (filled == 1 && width > 2) {
      return true;
    }
    // As wide as the table: a title only if it stands apart, and names follow and then numbers.
    boolean numbersFollow =
        rows.stream().skip(index + 2L).allMatch(r -> hasNumber(r) || Notes.announces(r));
    return apart && !hasNumber(next) && index + 2 < rows.size() && numbersFollow;
  }

  /** Where the commonest kind of row with several cells ends; 0 in a table of one column. */
  private static int usualExtent(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    for (Row row : rows) {
      if (row.first() + 1 < row.extent() && !Notes.announces(row)) {
        counts.merge(row.extent(), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Refuses a header that is plainly data, and warns of one that may be. */
  static void checkHeader(Row header, String place, Consumer<String> warn) {
    if (header.texts().size() == 1 && RECORD.matcher(header.texts().get(0)).matches()) {
      throw new BadData(
          place
              + " looks like a fixed-width record. Put the .do, .sas, .sps or .xml file that came with it"
              + " beside it, under the same name or as 'layout'; or else set 'header'.");
    }
    List<String> numbers =
        header.texts().stream()
            .filter(t -> Numerals.isNumeral(t) && !YEAR.matcher(t).matches())
            .toList();
    if (numbers.isEmpty()) {
      return;
    }
    String cure =
        " Add header: false if the file has no column names, or header: "
            + header.number
            + " if these are the names.";
    if (header.has(0) && header.texts().stream().allMatch(Numerals::isNumeral)) {
      throw new BadData(place + " holds numbers where the column names should be." + cure);
    }
    warn.accept(place + " has " + Names.quoted(numbers.get(0)) + " as a column name." + cure);
  }

  /** Whether every row has a name of its own in front, for which the header has no cell. */
  static boolean lacksRowNames(List<Row> rows) {
    Row header = rows.get(0);
    List<Row> data = rows.subList(1, rows.size());
    return data.size() > 1
        && header.count > 1
        && header.texts().size() == header.count
        && data.stream().allMatch(row -> row.count == header.count + 1 && row.has(0))
        && data.stream().anyMatch(row -> row.has(header.count))
        && hasNumber(data.get(0))
        && data.stream().map(row -> row.text(0)).distinct().count() == data.size();
  }

  /** Whether the names follow a # that is no column, as NumPy writes them. */
  static boolean isCommentedHeader(List<Row> rows) {
    return rows.size() > 1
        && rows.get(0).text(0).equals("#")
        && rows.get(0).count == rows.get(1).count + 1
        && hasNumber(rows.get(1));
  }

  /** Whether most rows are one cell that holds several numbers. */
  static boolean isUnsplit(List<Row> rows) {
    long unsplit =
        rows.stream()
            .filter(row -> row.count == 1 && !Numerals.isNumeral(row.text(0)))
            .filter(
                row -> Stream.of(row.text(0).split(" +")).filter(Numerals::isNumeral).count() > 1)
            .count();
    return 2 * unsplit >= rows.size();
  }

  static boolean isTotal(Row row) {
    int first = row.first();
    return row.ends[first] - row.starts[first] == 5 && row.text(first).equalsIgnoreCase("total");
  }

  static boolean isUnits(Row row) {
    return !row.isBlank()
        && row.texts().stream().allMatch(text -> text.matches("[-%\\p{Sc}]|\\[.*\\]"));
  }

  static boolean hasNumber(Row row) {
    return row.texts().stream().anyMatch(Numerals::isNumeral);
  }
}
