package dev.reprise.compare;

import dev.reprise.outputs.OutputFormat;
import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.ParsedOutput;
import dev.reprise.outputs.tables.TextTable;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.RawData;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads a printed table, typed with bars, pasted from a PDF, written in LaTeX or kept in a file.
 */
final class PrintedTableReader {
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern RULE = Pattern.compile("[|: ]*---[-|:+ ]*");
  private static final Pattern LATEX =
      Pattern.compile("(?m)\\\\begin\\{(?:tabular|longtable|\\w*tblr)|^[^|\\n]*&[^|\\n]*\\\\\\\\");

  private PrintedTableReader() {}

  static Grid read(Node exhibit, Definition definition) {
    int stub = exhibit.find("stub").map(Node::integer).orElse(1);
    if (stub < 1) {
      throw exhibit.get("stub").error("a table needs at least one label column.");
    }
    Map<String, String> labels = new HashMap<>();
    exhibit.entries("labels").forEach((key, text) -> labels.put(Keys.fold(key), text.text()));
    Optional<Node> file = exhibit.find("file");
    Node source = file.orElseGet(() -> exhibit.get("printed"));
    String text = file.isPresent() ? content(source, definition) : source.text();
    OutputFormat format = OutputFormat.of(file.map(Node::text).orElse(""));
    if (format == OutputFormat.HTML || format == OutputFormat.LATEX || LATEX.matcher(text).find()) {
      try {
        TextTable table =
            ParsedOutput.parse(format == OutputFormat.HTML ? source.text() : "printed.tex", text)
                .table(exhibit.find("table").map(Node::integer));
        return TableLines.imported(
            table, exhibit.find("stub").isPresent() ? stub : 0, labels, source.place());
      } catch (Unreadable e) {
        throw source.error("this cannot be read as a table: " + e.getMessage() + ".");
      }
    }
    List<Grid.Line> lines =
        file.isEmpty()
            ? PastedRows.split(typed(text, source.place()), stub)
            : format == OutputFormat.TEXT && !isCsv(text)
                ? PastedRows.split(typed(text, new Place(source.text(), text, 0, 1)), stub)
                : csv(text, source);
    int firstRule =
        IntStream.range(0, lines.size())
            .filter(i -> i > 0 && isRule(lines.get(i)))
            .findFirst()
            .orElse(1);
    List<Grid.Line> headings =
        lines.stream().limit(firstRule).filter(line -> !isRule(line)).toList();
    List<Grid.Line> body = lines.stream().skip(firstRule).filter(line -> !isRule(line)).toList();
    if (headings.isEmpty() || body.stream().allMatch(Grid.Line::isPanel)) {
      throw source.error(
          "a printed table needs a line of headings and at least one row. Start it with 'printed: |'.");
    }
    return Grid.of(
        TableLines.withColumnKeys(headings, stub),
        TableLines.withErrorRows(body, stub),
        stub,
        labels);
  }

  private static boolean isCsv(String text) {
    return text.lines().allMatch(line -> line.isBlank() || line.contains(","));
  }

  private static boolean isRule(Grid.Line line) {
    return line.cells().isEmpty();
  }

  private static List<Grid.Line> typed(String printed, Place start) {
    List<String> texts = printed.lines().map(String::strip).toList();
    boolean framed =
        texts.stream()
            .allMatch(text -> !text.contains("|") || (text.startsWith("|") && text.endsWith("|")));
    List<Grid.Line> lines = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      Place place = new Place(start.file(), start.content(), start.line() + i + 1, 1);
      if (RULE.matcher(text).matches()) {
        lines.add(new Grid.Line(List.of(), false, place));
      } else if (text.startsWith("# ") && !BAR.matcher(text).find()) {
        lines.add(new Grid.Line(List.of(text.substring(2).strip()), true, place));
      } else if (!text.isEmpty()) {
        List<String> cells =
            Stream.of(BAR.split(text, -1)).map(cell -> cell.strip().replace("\\|", "|")).toList();
        lines.add(
            new Grid.Line(
                framed && cells.size() > 2 ? cells.subList(1, cells.size() - 1) : cells,
                false,
                place));
      }
    }
    return lines;
  }

  private static String content(Node name, Definition definition) {
    Path file = definition.projectFolder().resolve(name.text()).normalize();
    if (!definition.observed().isFile(file)) {
      throw name.error(
          "there is no file " + name.text() + ". Give its path from the project's folder.");
    }
    refuseRestricted(file, name, definition.projectFolder());
    definition.track(file);
    return definition.observed().text(file, name.text());
  }

  private static List<Grid.Line> csv(String content, Node name) {
    List<Grid.Line> lines = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(content, CSVFormat.DEFAULT)) {
      for (CSVRecord row : parser) {
        Place place = new Place(name.text(), content, (int) parser.getCurrentLineNumber(), 1);
        lines.add(new Grid.Line(row.stream().map(String::strip).toList(), false, place));
      }
    } catch (IOException | UncheckedIOException e) {
      throw name.error(
          name.text() + " is not valid CSV. Check its quotes after line " + lines.size() + ".");
    }
    return lines;
  }

  private static void refuseRestricted(Path file, Node name, Path project) {
    try {
      if (new RawData(project, List.of(project.resolve("raw-data"))).restricts(file)) {
        throw name.error(
            "a file in raw-data/ may be restricted, and the report would show this one. If it is a paper's printed table, move it to raw-data/published/.");
      }
    } catch (IOException e) {
      throw name.error(name.text() + " cannot be read. Check that you may read it.");
    }
  }
}
