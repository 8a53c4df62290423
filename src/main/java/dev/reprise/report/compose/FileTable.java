package dev.reprise.report.compose;

import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.ParsedOutput;
import dev.reprise.outputs.tables.TableShape;
import dev.reprise.outputs.tables.TextTable;
import dev.reprise.outputs.tables.TextTable.Span;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.stage.kind.StageFile;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A {@code table} block with a {@code file}: a table that a command wrote. It is set anew from its
 * cells, so it needs none of its own LaTeX packages and looks the same on the web page.
 */
final class FileTable {
  private FileTable() {}

  static Sheet sheet(Node block, Caption caption, Blocks.Tools tools) throws IOException {
    Node name = block.allowOnly("id", "name", "title", "caption", "file", "table").get("file");
    StageFile found = StageFile.of(name, tools.context().inputs());
    if (found.file().isEmpty()) {
      return Sheet.absent(caption, found.input().absence().orElseThrow());
    }
    try {
      ParsedOutput parsed = ParsedOutput.read(found.name(), found.file().get());
      TextTable table = parsed.table(block.find("table").map(Node::integer));
      if (table.rows().size() > QueryTable.MOST_ROWS) {
        throw name.error(
            "a report's table holds at most " + QueryTable.MOST_ROWS + " rows. Summarise them.");
      }
      List<Sheet.Note> notes =
          parsed.lines().stream()
              .filter(line -> parsed.tables().size() == 1 && !line.equals(table.title()))
              .map(line -> new Sheet.Note("", Rich.text(line)))
              .collect(Collectors.toCollection(ArrayList::new));
      String address =
          Origins.address(
              tools
                  .origins()
                  .step(
                      Node.scalar(name.place(), found.input().stage(), found.input().stage()),
                      tools.study()));
      return sheet(new TableShape(table), caption, notes, address);
    } catch (Unreadable e) {
      throw name.error("this file cannot be read as a table: " + e.getMessage() + ".");
    }
  }

  private static Sheet sheet(
      TableShape shape, Caption caption, List<Sheet.Note> notes, String address) {
    List<List<Cell>> head = new ArrayList<>();
    List<List<List<Cell>>> groups = new ArrayList<>();
    List<List<Span>> rows = shape.table().rows();
    int stub = Math.max(1, shape.stub().to());
    int end = rows.size();
    for (;
        end > 1 && (shape.isTitle(end - 1) || shape.cell(end - 1, 0).text().matches("Notes?:?"));
        end--) {
      String note = rows.get(end - 1).stream().map(Span::marked).collect(Collectors.joining(" "));
      notes.add(0, new Sheet.Note("", Inlines.label(note.strip())));
    }
    for (int row = 0; row < end; row++) {
      boolean isHeading = shape.headings().contains(row);
      List<Cell> cells = new ArrayList<>();
      int column = 0;
      for (Span span : rows.get(row)) {
        String role = column < stub ? "label" : span.columns() > 1 ? "group" : "number";
        boolean isNumber = !isHeading && column >= stub && Phrase.of(span.text()).isNumeric();
        Rich text =
            isNumber
                ? Rich.number(span.text()).linked(address, "number")
                : Inlines.label(span.marked());
        cells.add(Cell.of(role, text).spanning(span.columns()));
        column += span.columns();
      }
      for (; column < shape.width(); column++) {
        cells.add(Cell.of("number", ""));
      }
      if (shape.isTitle(row)) {
        cells =
            List.of(
                Cell.of("panel", Inlines.label(rows.get(row).get(0).marked()))
                    .spanning(shape.width()));
      }
      // A row without a label, such as one of standard errors, stays with the row above.
      if (!isHeading && (groups.isEmpty() || !shape.cell(row, 0).text().isEmpty())) {
        groups.add(new ArrayList<>());
      }
      (isHeading ? head : groups.get(groups.size() - 1)).add(cells);
    }
    return new Sheet(caption, head, groups, notes, List.of(), Optional.of(download(shape)));
  }

  private static Table download(TableShape shape) {
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < shape.width(); c++) {
      String heading = shape.heading(c).stream().map(Span::text).collect(Collectors.joining(" "));
      boolean isTaken =
          heading.isEmpty()
              || columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(heading));
      columns.add(Column.text(isTaken ? (heading + " column " + (c + 1)).strip() : heading));
    }
    Table.Builder table = Table.builder(columns);
    IntStream.range(0, shape.table().rows().size())
        .filter(row -> !shape.headings().contains(row))
        .forEach(
            row ->
                table.row(
                    IntStream.range(0, shape.width())
                        .mapToObj(c -> shape.cell(row, c).text())
                        .toArray()));
    return table.build();
  }
}
