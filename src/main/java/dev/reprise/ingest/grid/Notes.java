package dev.reprise.ingest.grid;

import dev.reprise.ingest.read.Dates;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.ingest.read.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells the notes under a table from its last rows, which may also have only their first cell.
 *
 * @param start the table's first column
 * @param end one more than its last
 * @param evenRows whether every row of data has just {@code end} cells, as in CSV
 * @param labelled whether the first column holds words, so that a word there proves nothing
 */
record Notes(int start, int end, boolean evenRows, boolean labelled) {
  private static final Pattern NOTE =
      Pattern.compile(
          "(?is)((data )?sources?|(foot)?notes?|quelle|anmerkung(en)?|fuente|fonte|notas?)\\s*:.*"
              + "|(\\*+|#|\u00a9|\u2020|\\(?\\w[)/]|\\[\\w\\])\\s+\\S.*");

  /** For the table that begins with these rows, the first of them its header. */
  static Notes under(List<Row> table, int start, int end, boolean evenRows) {
    boolean labelled =
        table.stream()
            .skip(1)
            .filter(row -> row.has(start) && start + 1 < row.extent() && !announces(row))
            .anyMatch(row -> isWords(row.text(start)));
    return new Notes(start, end, evenRows, labelled);
  }

  /** Whether a row calls itself a note, as in "Source: BLS" or "a/ Estimated". */
  static boolean announces(Row row) {
    return NOTE.matcher(row.text(row.first())).matches();
  }

  /** A row stands {@code apart} if it follows a blank row or a note. */
  boolean mayInclude(Row row, boolean apart) {
    int first = row.first();
    boolean alone = first + 1 == row.extent();
    if (first > start
        || (labelled && !apart && !alone && row.extent() == end)
        || Numerals.classify(row.chars, row.starts[first], row.ends[first], '.') != Numerals.NONE) {
      return false;
    }
    boolean misshapen = evenRows && row.count != end;
    if (announces(row)) {
      return alone || apart || !labelled || misshapen;
    }
    if (end - start == 1 || !(alone || (apart && misshapen)) || !isWords(row.text(first))) {
      return false;
    }
    boolean sentence = row.text(first).contains(" ");
    return alone ? apart || (sentence && !labelled) : sentence;
  }

  private static boolean isWords(String cell) {
    return !Numerals.isNumeral(cell) && Dates.parse(cell, Optional.empty()) == null;
  }
}
