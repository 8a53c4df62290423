package dev.reprise.cli;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import dev.reprise.text.Json;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** How {@code query} prints a table. */
public enum TableFormat {
  TABLE,
  CSV,
  JSON;

  public void print(Table table, PrintStream out) throws IOException {
    switch (this) {
      case TABLE -> printAligned(table, out);
      case CSV -> printCsv(table, out);
      case JSON -> printJson(table, out);
    }
  }

  private static void printAligned(Table table, PrintStream out) {
    List<Column> columns = table.columns();
    int[] widths = columns.stream().mapToInt(column -> column.name().length()).toArray();
    List<List<String>> lines =
        new ArrayList<>(List.of(columns.stream().map(Column::name).toList()));
    for (int row = 0; row < table.rowCount(); row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        Object value = table.value(row, column);
        cells.add(value == null ? "NULL" : text(value).replaceAll("\\p{Cntrl}", " "));
        widths[column] = Math.max(widths[column], cells.get(column).length());
      }
      lines.add(cells);
    }
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    for (List<String> cells : lines) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - cells.get(column).length());
        Type type = columns.get(column).type();
        line.add(
            type == Type.NUMBER || type == Type.INTEGER
                ? padding + cells.get(column)
                : cells.get(column) + padding);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static void printCsv(Table table, PrintStream out) throws IOException {
    CSVPrinter csv =
        new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    csv.printRecord(table.columns().stream().map(Column::name).toList());
    for (int row = 0; row < table.rowCount(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        Object value = table.value(row, column);
        csv.print(value == null ? null : text(value));
      }
      csv.println();
    }
    csv.flush();
  }

  private static void printJson(Table table, PrintStream out) {
    out.print("[");
    for (int row = 0; row < table.rowCount(); row++) {
      StringJoiner fields = new StringJoiner(", ", row == 0 ? "\n  {" : ",\n  {", "}");
      for (int column = 0; column < table.columns().size(); column++) {
        fields.add(
            Json.quote(table.columns().get(column).name())
                + ": "
                + Json.write(table.value(row, column)));
      }
      out.print(fields);
    }
    out.println("\n]");
  }

  /** Numbers of ordinary size are written out, where Java would print 1.2E7. */
  static String text(Object value) {
    if (value instanceof Double number && Math.abs(number) >= 1e-6 && Math.abs(number) < 1e15) {
      return number.toString().contains("E")
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : number.toString();
    }
    return value.toString();
  }
}
