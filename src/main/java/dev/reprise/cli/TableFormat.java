package dev.reprise.cli;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import dev.reprise.table.sql.Cursor;
import dev.reprise.text.Json;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** How {@code query} prints a table. */
public enum TableFormat {
  TABLE,
  CSV,
  JSON;

  /** How often a long output asks whether anyone still reads it, as {@code head} soon does not. */
  private static final int ROWS_BETWEEN_CHECKS = 10_000;

  /** Only the aligned table is held in memory, since its widths depend on every row. */
  public void print(Cursor rows, PrintStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    switch (this) {
      case TABLE -> printAligned(collect(rows), out);
      case CSV -> printCsv(rows, text, out);
      case JSON -> printJson(rows, text, out);
    }
    text.flush();
  }

  private static boolean isRead(long row, PrintStream out) {
    return row % ROWS_BETWEEN_CHECKS != 0 || !out.checkError();
  }

  private static Table collect(Cursor rows) {
    Table.Builder table = Table.builder(rows.columns());
    @Nullable Object[] row = new Object[rows.columns().size()];
    while (rows.next()) {
      for (int column = 0; column < row.length; column++) {
        row[column] = rows.value(column);
      }
      table.row(row);
    }
    return table.build();
  }

  public static void printAligned(Table table, PrintStream out) {
    List<Column> columns = table.columns();
    List<List<String>> lines =
        new ArrayList<>(List.of(columns.stream().map(Column::name).toList()));
    for (int row = 0; row < table.rowCount(); row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < columns.size(); column++) {
        Object value = table.value(row, column);
        cells.add(value == null ? "NULL" : text(value).replaceAll("\\p{Cntrl}", " "));
      }
      lines.add(cells);
    }
    Set<Type> numbers = Set.of(Type.NUMBER, Type.INTEGER);
    out.print(aligned(lines, column -> numbers.contains(columns.get(column).type())));
  }

  /** The first row is the header, and gets a rule under it. */
  public static String aligned(List<List<String>> rows, IntPredicate isRightAligned) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> cells : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], cells.get(column).length()));
    }
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> cells : lines) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = cells.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.add(isRightAligned.test(column) ? padding + cell : cell + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static void printCsv(Cursor rows, Writer text, PrintStream out) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    format.printRecord(text, rows.columns().stream().map(Column::name).toArray());
    StringBuilder line = new StringBuilder();
    for (long row = 1; isRead(row, out) && rows.next(); row++) {
      line.setLength(0);
      for (int column = 0; column < rows.columns().size(); column++) {
        Object value = rows.value(column);
        format.print(value == null ? null : text(value), line, column == 0);
      }
      text.append(line).append('\n');
    }
  }

  private static void printJson(Cursor rows, Writer text, PrintStream out) throws IOException {
    List<String> names = rows.columns().stream().map(c -> Json.quote(c.name()) + ": ").toList();
    text.write("[");
    for (long row = 1; isRead(row, out) && rows.next(); row++) {
      StringJoiner fields = new StringJoiner(", ", row == 1 ? "\n  {" : ",\n  {", "}");
      for (int column = 0; column < names.size(); column++) {
        fields.add(names.get(column) + Json.write(rows.value(column)));
      }
      text.write(fields.toString());
    }
    text.write("\n]\n");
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
