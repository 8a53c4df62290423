package dev.reprise.report.compose;

import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.NumberStyle;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** A {@code table} block: the rows of one query. */
record QueryTable(Queries queries, Origins origins, Citations citations) {
  static final int MOST_ROWS = 2000;

  Sheet sheet(Node block, Caption caption) {
    block.allowOnly("id", "name", "title", "caption", "query", "labels", "format");
    Queries.Answer answer = queries.ask(block.get("query"));
    if (answer.table().isEmpty()) {
      return Sheet.absent(caption, answer.absence().orElseThrow());
    }
    Table table = answer.table().get();
    if (table.rowCount() > MOST_ROWS) {
      throw block
          .get("query")
          .error(
              "this query gives "
                  + table.rowCount()
                  + " rows, and a report's table holds at most "
                  + MOST_ROWS
                  + ". Summarise them.");
    }
    NumberStyle.checkColumns(block, table);
    DisplayNames labels = new DisplayNames(block, citations);
    String address = origins.address(answer);
    List<Cell> head = new ArrayList<>();
    List<List<Cell>> rows =
        Stream.<List<Cell>>generate(ArrayList::new).limit(table.rowCount()).toList();
    for (int index = 0; index < table.columns().size(); index++) {
      Column column = table.columns().get(index);
      boolean numeric = column.type() == Type.NUMBER || column.type() == Type.INTEGER;
      String role = numeric ? "number" : "label";
      boolean ownPattern =
          column.type() == Type.NUMBER || block.find("format").filter(Node::isMapping).isPresent();
      DoubleFunction<String> style =
          NumberStyle.given(block, column.name())
              .filter(unused -> ownPattern)
              .orElseGet(
                  () ->
                      numeric
                          ? NumberStyle.usualFor(table.numbersOrNaN(column.name()))
                          : NumberStyle::usual);
      head.add(Cell.of(role, labels.of(column.name())));
      for (int row = 0; row < table.rowCount(); row++) {
        Object value = table.value(row, index);
        rows.get(row)
            .add(
                Cell.of(
                    role,
                    value instanceof Number number
                        ? Rich.number(style.apply(number.doubleValue())).linked(address, "number")
                        : value == null
                            ? Rich.text("–")
                            : labels.of(
                                value instanceof Boolean yes
                                    ? (yes ? "yes" : "no")
                                    : value.toString())));
      }
    }
    return new Sheet(
        caption,
        List.of(head),
        rows.stream().map(List::of).toList(),
        List.of(),
        List.of(),
        Optional.of(table));
  }
}
