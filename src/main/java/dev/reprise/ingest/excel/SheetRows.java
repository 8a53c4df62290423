package dev.reprise.ingest.excel;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.Rows;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of the one sheet that a stage reads. */
public final class SheetRows implements Rows {
  private static final int MOST_COLUMNS = 16_384;
  private static final Pattern DOCUMENTATION =
      Pattern.compile("read[ _]?me|notes?|cover|contents|about|codebook|metadata|documentation");

  private final Workbook book;
  private final Row row = new Row();
  private Workbook.@Nullable Cell pending;

  private SheetRows(Workbook book) {
    this.book = book;
  }

  public static SheetRows open(DataFile part, ReadOptions options, Path scratch)
      throws IOException {
    Path file = part.asFile(scratch);
    char decimal = options.decimal().orElse('.');
    Workbook book;
    try (InputStream in = Files.newInputStream(file)) {
      book = in.read() == 'P' ? new XlsxBook(file, decimal) : new XlsBook(file, decimal);
    } catch (IOException | RuntimeException e) {
      throw BadData.fromLibrary(e, "it is not a complete Excel workbook");
    }
    try {
      SheetRows rows = new SheetRows(book);
      book.select(options.sheet().isPresent() ? named(book, options.sheet().get()) : only(book));
      rows.pending = book.next();
      return rows;
    } catch (IOException | RuntimeException e) {
      book.close();
      throw BadData.fromLibrary(e, "a sheet cannot be read");
    }
  }

  /** A name comes before a position, as sheets are often named after years. */
  private static int named(Workbook book, Node sheet) {
    List<String> names = book.sheetNames().stream().map(Names::tidy).toList();
    String wanted = Names.tidy(sheet.text());
    if (names.contains(wanted)) {
      return names.indexOf(wanted);
    }
    if (!sheet.isString() && wanted.matches("[1-9]\\d{0,4}") && sheet.integer() <= names.size()) {
      return sheet.integer() - 1;
    }
    List<String> matching = names.stream().filter(Names.matcher(wanted)).toList();
    if (matching.size() == 1) {
      return names.indexOf(matching.get(0));
    }
    throw new BadData(
        matching.isEmpty()
            ? "there is no sheet '"
                + sheet.text()
                + "'."
                + Suggestions.among(sheet.text(), written(book))
            : "several sheets match: " + Suggestions.some(matching) + ". Name one under 'sheet'.");
  }

  /** The one sheet with cells, once documentation is set aside. */
  private static int only(Workbook book) throws IOException {
    List<Integer> data = new ArrayList<>();
    List<Integer> documentation = new ArrayList<>();
    for (int sheet = 0; sheet < book.sheetNames().size() && data.size() < 2; sheet++) {
      book.select(sheet);
      if (book.next() != null) {
        String name = Names.tidy(book.sheetNames().get(sheet));
        (DOCUMENTATION.matcher(name).matches() ? documentation : data).add(sheet);
      }
    }
    List<Integer> filled = data.isEmpty() ? documentation : data;
    if (filled.size() != 1) {
      throw new BadData(
          filled.isEmpty()
              ? "every sheet is empty." + BadData.GET_AGAIN
              : "it has several sheets: "
                  + Suggestions.some(written(book))
                  + ". Choose one with 'sheet'.");
    }
    return filled.get(0);
  }

  private static List<String> written(Workbook book) {
    return book.sheetNames().stream().map(String::strip).toList();
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (pending == null) {
      return null;
    }
    if (pending.row() <= row.number) {
      throw BadData.damaged("its rows are out of order");
    }
    row.begin(pending.row());
    try {
      for (; pending != null && pending.row() == row.number; pending = book.next()) {
        if (pending.column() >= MOST_COLUMNS) {
          throw BadData.damaged("a cell lies beyond Excel's last column");
        }
        row.put(pending.column(), pending.text());
      }
    } catch (RuntimeException e) {
      throw BadData.fromLibrary(e, "a cell cannot be read");
    }
    return row;
  }

  @Override
  public String format() {
    return "Excel workbook";
  }

  @Override
  public long number() {
    return row.number;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
