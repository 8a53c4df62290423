package dev.reprise.ingest.read;

import dev.reprise.text.Node;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of cells. Rows count from 1 and columns from 0; both ends are included. */
public record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  public static final int OPEN = Integer.MAX_VALUE;
  public static final Range ALL = new Range(1, OPEN, 0, OPEN);
  private static final Pattern CORNERS =
      Pattern.compile("([A-Z]{0,3})(\\d{0,9}):([A-Z]{0,3})(\\d{0,9})");

  static Range of(Node node) {
    Matcher corners = CORNERS.matcher(node.text().replace("$", "").toUpperCase(Locale.ROOT));
    if (corners.matches()) {
      Range range =
          new Range(
              corners.group(2).isEmpty() ? 1 : Integer.parseInt(corners.group(2)),
              corners.group(4).isEmpty() ? OPEN : Integer.parseInt(corners.group(4)),
              corners.group(1).isEmpty() ? 0 : column(corners.group(1)),
              corners.group(3).isEmpty() ? OPEN : column(corners.group(3)));
      if (range.firstRow >= 1
          && range.firstRow <= range.lastRow
          && range.firstColumn <= range.lastColumn) {
        return range;
      }
    }
    throw node.error(
        "expected cells from top left to bottom right, such as A3:G700, A3:G or 3:700.");
  }

  public boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }

  /** Such as AB12. */
  public static String cellName(long row, int column) {
    StringBuilder name = new StringBuilder().append(row);
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      name.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return name.toString();
  }

  /** The column of a cell's name such as AB12. */
  public static int column(String cell) {
    int number = 0;
    for (int i = 0; i < cell.length() && cell.charAt(i) >= 'A'; i++) {
      number = 26 * number + cell.charAt(i) - 'A' + 1;
    }
    return number - 1;
  }
}
