package dev.reprise.compare;

import dev.reprise.claims.Printed;
import dev.reprise.outputs.tables.TableShape;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Splits lines that were pasted out of a PDF, where only spaces part the cells. A PDF loses empty
 * cells, so a short row is refused: a guess could put a number in the wrong column.
 */
final class PastedRows {
  private static final Pattern WIDE_GAP = Pattern.compile("\t| {2,}");
  private static final Pattern NO_CLAIM = Pattern.compile("(?i)[-–—?✓X]|yes|no|n/?a");

  private PastedRows() {}

  /** A line of one cell is pasted, and one of none is a rule. Adds the rule if there is none. */
  static List<Grid.Line> split(List<Grid.Line> lines, int stub) {
    if (lines.stream().noneMatch(PastedRows::isPasted)) {
      return lines;
    }
    int rule = 1;
    while (rule < lines.size() && !lines.get(rule).cells().isEmpty()) {
      rule++;
    }
    int body = rule < lines.size() ? rule : firstOfBody(lines);
    int width = width(lines.subList(0, body), lines.subList(body, lines.size()), stub);
    List<Grid.Line> split = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Grid.Line line = lines.get(i);
      if (i == body) {
        split.add(new Grid.Line(List.of(), false, line.place()));
      }
      split.add(!isPasted(line) ? line : i < body ? heading(line, width) : row(line, width));
    }
    return split;
  }

  private static boolean isPasted(Grid.Line line) {
    return line.cells().size() == 1 && !line.isPanel();
  }

  private static int firstOfBody(List<Grid.Line> lines) {
    int first = 1;
    while (first < lines.size() && isPasted(lines.get(first)) && isHeading(lines.get(first))) {
      first++;
    }
    return first;
  }

  private static boolean isHeading(Grid.Line line) {
    List<String> words = words(line);
    boolean isNumbering = words.size() > 1 && words.stream().allMatch(TableShape::isColumnNumber);
    return isNumbering || (values(words).isEmpty() && !words.get(0).equals("Panel"));
  }

  /** With each estimate's stars and standard error joined to it. */
  private static List<String> words(Grid.Line line) {
    String text =
        line.cells()
            .get(0)
            .replaceAll("[∗⁎]", "*")
            .replaceAll("[\\p{Z}\t]+", " ")
            .replaceAll("(?<=[\\d)\\]*]) (?=\\*)", "")
            .replaceAll("(?<=^|[ (\\[])− (?=[\\d.])", "−");
    List<String> words = new ArrayList<>();
    for (String word : text.split(" ")) {
      String last = words.isEmpty() ? "" : words.get(words.size() - 1);
      if (word.startsWith("{#") && !last.isEmpty() || TableLines.hasError(last + " " + word)) {
        words.set(words.size() - 1, last + " " + word);
      } else {
        words.add(word);
      }
    }
    return words;
  }

  /** The words at the end of a line that can be cells. */
  private static List<String> values(List<String> words) {
    int from = words.size();
    while (from > 0 && isValue(words.get(from - 1))) {
      from--;
    }
    return words.subList(from, words.size());
  }

  private static boolean isValue(String word) {
    return Printed.parse(word).isPresent()
        || TableLines.hasError(word)
        || NO_CLAIM.matcher(word).matches();
  }

  /** How many columns of values there are. */
  private static int width(List<Grid.Line> head, List<Grid.Line> body, int stub) {
    if (stub > 1) {
      throw Stream.concat(head.stream(), body.stream())
          .filter(PastedRows::isPasted)
          .findFirst()
          .orElseThrow()
          .place()
          .error("with several label columns, part the cells with '|'.");
    }
    for (Grid.Line line : head) {
      long numbered =
          isPasted(line) ? words(line).stream().filter(TableShape::isColumnNumber).count() : 0;
      if (line.cells().size() > 1 || numbered > 0) {
        return numbered > 0 ? (int) numbered : line.cells().size() - 1;
      }
    }
    // A label may end in a number, so the shortest row that has a label decides.
    List<Integer> counts = new ArrayList<>();
    for (Grid.Line line : body) {
      List<String> words = isPasted(line) ? words(line) : List.of();
      int count = values(words).size();
      int labelled =
          count == words.size() && count > 0 && words.get(0).matches("\\d+") ? count - 1 : count;
      counts.add(isPasted(line) ? labelled : line.cells().size() - 1);
    }
    return counts.stream().filter(count -> count > 0).min(Integer::compare).orElse(1);
  }

  private static Grid.Line heading(Grid.Line line, int width) {
    List<String> words = words(line);
    List<String> pairs = List.of(String.join(" ", words).split(" (?!\\d+\\b|\\(\\d+\\)|\\{#)"));
    for (List<String> parts : List.of(List.of(WIDE_GAP.split(line.cells().get(0))), pairs, words)) {
      if (parts.size() == width || parts.size() == width + 1) {
        return new Grid.Line(
            Stream.concat(
                    Stream.of("").limit(width + 1L - parts.size()),
                    parts.stream().map(String::strip))
                .toList(),
            false,
            line.place());
      }
    }
    throw line.place()
        .error(
            "this line is not the headings of "
                + width
                + " column(s). Part its cells with '|', and write '-' for each empty cell below.");
  }

  private static Grid.Line row(Grid.Line line, int width) {
    List<String> words = words(line);
    int count = values(words).size();
    if (count == 0) {
      return new Grid.Line(line.cells(), true, line.place());
    }
    List<String> label = words.subList(0, Math.max(0, words.size() - width));
    boolean overflows = count > width && !label.get(label.size() - 1).matches("\\d+|[^\\d]+");
    if (count < width || overflows) {
      throw line.place()
          .error(
              "this row has "
                  + count
                  + " value(s) where "
                  + width
                  + " are expected. Write '-' for each empty cell, or part the cells with '|'.");
    }
    List<String> cells = new ArrayList<>(List.of(String.join(" ", label)));
    cells.addAll(words.subList(label.size(), words.size()));
    return new Grid.Line(cells, false, line.place());
  }
}
