package dev.reprise.outputs.tables;

import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import java.util.List;

/**
 * A table as rows of text. No row is empty.
 *
 * @param title its caption, or else the line before it; may be empty
 * @param marksHead whether the format itself says that the first row is a heading
 */
public record TextTable(String title, List<List<Span>> rows, boolean marksHead) {
  static final int MOST_COLUMNS = 2_000;
  private static final int MOST_CELLS = 2_000_000;

  /**
   * A cell that covers one or more columns.
   *
   * @param marked as {@code text}, but with simple mathematics left between dollar signs
   */
  public record Span(String text, String marked, int columns) {
    static Span of(String text) {
      return of(text, 1);
    }

    static Span of(String text, int columns) {
      String plain = Phrase.squeezed(text);
      return new Span(plain, plain.replace("$", "\\$"), columns);
    }
  }

  static TextTable of(String title, List<List<Span>> rows, boolean marksHead) throws Unreadable {
    TextTable table =
        new TextTable(
            Phrase.squeezed(title),
            rows.stream().filter(row -> row.stream().anyMatch(c -> !c.text().isEmpty())).toList(),
            marksHead);
    if (table.width() > MOST_COLUMNS || (long) table.width() * table.rows.size() > MOST_CELLS) {
      throw new Unreadable("a table in it has over 2,000 columns or two million cells");
    }
    return table;
  }

  static TextTable ofTexts(String title, List<List<String>> rows, boolean marksHead)
      throws Unreadable {
    return of(
        title, rows.stream().map(row -> row.stream().map(Span::of).toList()).toList(), marksHead);
  }

  public int width() {
    return rows.stream()
        .mapToInt(row -> row.stream().mapToInt(Span::columns).sum())
        .max()
        .orElse(0);
  }
}
