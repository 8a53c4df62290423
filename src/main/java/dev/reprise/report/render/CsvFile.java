package dev.reprise.report.render;

import dev.reprise.table.Table;
import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table as CSV that a spreadsheet can open safely. */
public final class CsvFile {
  /** Text that a spreadsheet would run as a formula. A printed negative number is not one. */
  private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+][\\d.,]*%?$)\\s*[-=+@].*");

  private CsvFile() {}

  public static String of(Table table) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      out.printRecord(table.columns().stream().map(column -> inert(column.name())));
      for (int row = 0; row < table.rowCount(); row++) {
        for (int column = 0; column < table.columns().size(); column++) {
          Object value = table.value(row, column);
          out.print(value instanceof String words ? inert(words) : value);
        }
        out.println();
      }
    }
    return text.toString();
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
