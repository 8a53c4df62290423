package dev.reprise.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a table meets the page, estimated from its characters: which columns wrap, and where it
 * continues on another page. TeX shrinks whatever this misjudges, so nothing runs off the page.
 *
 * @param columns the argument of tabular
 * @param widths the room for each column's heading, in em
 */
record TexLayout(String columns, List<Double> widths, List<List<List<List<Cell>>>> pages) {
  private static final double LINE_EM = 49;
  private static final double CHARACTER_EM = 0.5;
  private static final double WIDE_CHARACTER_EM = 0.62;
  private static final double GAP_EM = 1.1;
  private static final double MARK_EM = 1.3;
  private static final double NARROWEST_WRAP_EM = 8;
  private static final double PAGE_LINES = 48;

  static TexLayout of(Sheet sheet) {
    List<List<Cell>> rows = sheet.groups().stream().flatMap(List::stream).toList();
    int count =
        Stream.concat(sheet.head().stream(), rows.stream())
            .mapToInt(row -> row.stream().mapToInt(Cell::span).sum())
            .max()
            .orElse(1);
    double[] natural = new double[count];
    double[] least = new double[count];
    double[] headings = new double[count];
    boolean[] wraps = new boolean[count];
    boolean[] left = new boolean[count];
    forEachCell(
        rows,
        (cell, column) -> {
          natural[column] =
              Math.max(
                  natural[column],
                  Math.max(em(cell.text()), em(cell.aside()))
                      + (cell.claim().isPresent() ? MARK_EM : 0));
          wraps[column] |= cell.wraps();
          left[column] |= cell.isLeft();
          least[column] = Math.max(least[column], longestWord(cell.text()));
        });
    forEachCell(
        sheet.head(),
        (cell, column) -> {
          headings[column] = Math.max(headings[column], em(cell.text()) + 1);
          least[column] = Math.max(least[column], longestWord(cell.text()));
        });
    double[] widths =
        IntStream.range(0, count).mapToDouble(i -> Math.max(natural[i], headings[i])).toArray();
    boolean[] narrowed = new boolean[count];
    if (excess(widths) > 0) {
      Arrays.setAll(widths, i -> Math.max(natural[i], Math.max(least[i], headings[i] / 2.4)));
    }
    // Takes from the widest column that can wrap, so that short ones stay on one line.
    while (excess(widths) > 0) {
      int widest =
          IntStream.range(0, count)
              .filter(i -> wraps[i] && widths[i] - 0.5 > Math.max(NARROWEST_WRAP_EM, least[i]))
              .boxed()
              .max(Comparator.comparingDouble(i -> widths[i]))
              .orElse(-1);
      if (widest < 0) {
        break;
      }
      widths[widest] = Math.min(LINE_EM, widths[widest] - 0.5);
      narrowed[widest] = true;
    }
    boolean[] asides = new boolean[count];
    forEachCell(rows, (cell, column) -> asides[column] |= !cell.aside().isEmpty());
    List<Double> rounded =
        Arrays.stream(widths).map(width -> Math.ceil(10 * width) / 10).boxed().toList();
    String columns =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    narrowed[i] || asides[i]
                        ? ">{\\raggedright\\arraybackslash\\hspace{0pt}}p{" + rounded.get(i) + "em}"
                        : left[i] ? "l" : "r")
            .collect(Collectors.joining());
    return new TexLayout(columns, rounded, pages(sheet, widths));
  }

  private static List<List<List<List<Cell>>>> pages(Sheet sheet, double[] widths) {
    double shrunk = Math.max(1, 1 + excess(widths) / LINE_EM);
    double[] heights =
        sheet.groups().stream().mapToDouble(group -> lines(group, widths) / shrunk).toArray();
    double room = PAGE_LINES - 2 * sheet.head().size();
    int count = (int) Math.ceil(Arrays.stream(heights).sum() / room);
    double even = Math.min(room, Arrays.stream(heights).sum() / Math.max(1, count) + 3);
    List<List<List<List<Cell>>>> pages = new ArrayList<>(List.of(new ArrayList<>()));
    double used = 0;
    for (int i = 0; i < heights.length; i++) {
      if (used > 0 && used + heights[i] > (pages.size() < count ? even : room + 3)) {
        pages.add(new ArrayList<>());
        used = 0;
      }
      pages.get(pages.size() - 1).add(sheet.groups().get(i));
      used += heights[i];
    }
    return pages;
  }

  private static double lines(List<List<Cell>> group, double[] widths) {
    double lines =
        group.size() > 1 || group.get(0).stream().anyMatch(cell -> !cell.aside().isEmpty())
            ? 0.3
            : 0;
    for (List<Cell> row : group) {
      double[] tallest = {1};
      forEachCell(
          List.of(row),
          (cell, column) -> {
            double width = Math.max(1, widths[column]);
            tallest[0] =
                Math.max(
                    tallest[0],
                    Math.ceil(em(cell.text()) / width)
                        + 0.8 * Math.ceil(0.85 * em(cell.aside()) / width));
          });
      lines += tallest[0];
    }
    return lines;
  }

  /** Cells that span several columns do not set the width of any. */
  private static void forEachCell(List<List<Cell>> rows, BiConsumer<Cell, Integer> action) {
    for (List<Cell> row : rows) {
      int column = 0;
      for (Cell cell : row) {
        if (cell.span() == 1) {
          action.accept(cell, column);
        }
        column += cell.span();
      }
    }
  }

  private static double excess(double[] widths) {
    return Arrays.stream(widths).sum() + GAP_EM * (widths.length - 1) - LINE_EM;
  }

  private static double em(Rich text) {
    return CHARACTER_EM * text.plain().length();
  }

  private static double longestWord(Rich text) {
    return WIDE_CHARACTER_EM
        * Math.min(
            24, Stream.of(text.plain().split("\\s")).mapToInt(String::length).max().orElse(0));
  }
}
