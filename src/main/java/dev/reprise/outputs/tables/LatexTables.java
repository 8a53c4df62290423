package dev.reprise.outputs.tables;

import dev.reprise.outputs.Noise;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.TextTable.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables of a LaTeX file, whether a whole document, a float, or only the rows of a table. */
final class LatexTables {
  private static final Pattern OPENING =
      Pattern.compile(
          "\\\\begin ?\\{((?:long|super|x|xl|Nice)?[tT]abular[*xy]?|longtable|(?:long)?tabu|(?:tall|long)?tblr)\\}");
  private static final Pattern ROW = Pattern.compile("(?<!\\\\)&");
  private static final Pattern CAPTION = Pattern.compile("\\\\caption\\*?(?![a-zA-Z])");
  private static final Pattern SPAN = Pattern.compile("\\\\multicolumn ?\\{ ?([1-9]\\d{0,2}) ?\\}");

  /** The tabularray package, which modelsummary uses, takes captions and notes as options. */
  private static final Pattern OPTION = Pattern.compile("\\b(caption|note\\{[^}]{0,20}\\}) ?=");

  private final List<TextTable> tables = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  private LatexTables() {}

  static ParsedOutput read(String text) throws Unreadable {
    String source = Noise.withoutLatexComments(text);
    if (!OPENING.matcher(source).find()
        && ROW.matcher(source).find()
        && !source.contains("\\begin{document}")) {
      source = "\\begin{tabular}{}" + source + "\\end{tabular}";
    }
    LatexTables reader = new LatexTables();
    Matcher opening = OPENING.matcher(source);
    int from = 0;
    while (opening.find(from)) {
      String title = reader.prose(source.substring(from, opening.start()));
      LatexCursor cursor = new LatexCursor(source, opening.end());
      reader.table(opening.group(1), title, cursor);
      from = cursor.place();
    }
    reader.prose(source.substring(from));
    return new ParsedOutput(reader.tables, reader.lines);
  }

  /** Adds the lines of text between tables, and returns the caption among them, or the last. */
  private String prose(String source) throws Unreadable {
    List<String> found = LatexText.plain(source).lines().toList();
    lines.addAll(found);
    String title = ParsedOutput.last(found);
    for (Matcher caption = CAPTION.matcher(source); caption.find(); ) {
      LatexCursor cursor = new LatexCursor(source, caption.end());
      cursor.option();
      title = LatexText.plain(cursor.argument());
    }
    return title;
  }

  private void table(String environment, String before, LatexCursor cursor) throws Unreadable {
    String title = before;
    String options = LatexText.skipOpening(environment, cursor);
    for (Matcher option = OPTION.matcher(options); option.find(); ) {
      String value = LatexText.plain(new LatexCursor(options, option.end()).argument());
      lines.add(value);
      title = option.group(1).equals("caption") ? value : title;
    }
    List<List<Span>> rows = new ArrayList<>();
    for (List<String> row : new Splitter(cursor).rows()) {
      if (CAPTION.matcher(row.get(0)).find()) {
        title = prose(String.join(" ", row));
      } else {
        List<Span> cells = new ArrayList<>();
        for (String cell : row) {
          cells.add(cell(cell));
        }
        rows.add(cells);
      }
    }
    tables.add(TextTable.of(title, rows, false));
  }

  private static Span cell(String source) throws Unreadable {
    Matcher span = SPAN.matcher(source);
    int columns = span.find() ? Integer.parseInt(span.group(1)) : 1;
    String text = Phrase.squeezed(LatexText.plain(source));
    boolean hasFormula = source.contains("$") || source.contains("\\(");
    return hasFormula ? new Span(text, LatexText.marked(source), columns) : Span.of(text, columns);
  }

  /** Cuts a table's body into rows of cells, up to its {@code \end}. */
  private static final class Splitter {
    private static final Set<String> ROW_ENDS = Set.of("\\", "tabularnewline", "cr");
    private static final Set<String> PART_ENDS =
        Set.of("endfirsthead", "endhead", "endfoot", "endlastfoot");

    private final LatexCursor cursor;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<List<String>> foot = new ArrayList<>();
    private List<String> row = new ArrayList<>();
    private int cellStart;
    private int settled;

    Splitter(LatexCursor cursor) {
      this.cursor = cursor;
      this.cellStart = cursor.place();
    }

    List<List<String>> rows() throws Unreadable {
      for (int depth = 0; cursor.hasMore() && depth >= 0; ) {
        int at = cursor.place();
        char c = cursor.next();
        String command = c == '\\' ? cursor.command() : "";
        if (depth == 0 && command.equals("end")) {
          cursor.argument();
          endRow(at);
          rows.addAll(foot);
          return rows;
        }
        depth += c == '{' || command.equals("begin") ? 1 : 0;
        depth -= c == '}' || command.equals("end") ? 1 : 0;
        if (depth == 0 && c == '&') {
          endCell(at);
        } else if (depth == 0 && ROW_ENDS.contains(command)) {
          cursor.skip(LatexCursor.NO_BREAK);
          cursor.skip(LatexCursor.OPTIONAL_LENGTH);
          endRow(at);
        } else if (depth == 0 && PART_ENDS.contains(command)) {
          endRow(at);
          endPart(command);
        }
      }
      throw new Unreadable("a table in it never ends, or its braces do not pair up");
    }

    private void endCell(int at) {
      row.add(cursor.between(cellStart, at));
      cellStart = cursor.place();
    }

    private void endRow(int at) {
      endCell(at);
      rows.add(row);
      row = new ArrayList<>();
    }

    /** A long table gives its heading twice, and its foot before its body. */
    private void endPart(String command) {
      List<List<String>> part = rows.subList(settled, rows.size());
      if (command.endsWith("foot")) {
        foot.clear();
        foot.addAll(part);
      }
      if (command.endsWith("foot") || settled > 0) {
        part.clear();
      }
      settled = rows.size();
    }
  }
}
