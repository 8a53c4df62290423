package dev.reprise.ingest.excel;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Range;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.Rows;
import dev.reprise.ingest.read.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of the one sheet that a stage reads. */
public final class SheetRows implements Rows {
  private static final int MOST_COLUMNS = 16_384;
  private static final Pattern DOCUMENTATION =
      Pattern.compile("read[ _]?me|notes?|cover|contents|about|codebook|metadata|documentation");

  private final Workbook book;
  private final Range range;
  private final Row row = new Row();
  private Workbook.@Nullable Cell pending;

  private SheetRows(Workbook book, Range range) {
    this.book = book;
    this.range = range;
  }

  public static SheetRows open(DataFile part, ReadOptions options, Path scratch)
      throws IOException {
    Workbook book = openBook(part, options.decimal().orElse('.'), scratch);
    try {
      SheetRows rows = new SheetRows(book, options.range().orElse(Range.ALL));
      book.select(
          options.sheet().isPresent()
              ? Sheets.choose(book.sheetNames(), options.sheet(), "sheet")
              : only(book));
      rows.pending = book.next();
      return rows;
    } catch (IOException | RuntimeException e) {
      book.close();
      throw BadData.fromLibrary(e, "a sheet cannot be read");
    }
  }

  /** The sheets with cells, the likeliest to hold data first. */
  public static List<String> names(DataFile part, Path scratch) throws IOException {
    try (Workbook book = openBook(part, '.', scratch)) {
      return filled(book).values().stream()
          .flatMap(List::stream)
          .map(book.sheetNames()::get)
          .toList();
    } catch (RuntimeException e) {
      throw BadData.fromLibrary(e, "a sheet cannot be read");
    }
  }

  private static Workbook openBook(DataFile part, char decimal, Path scratch) throws IOException {
    byte[] start = part.start();
    if (!Format.ofContent(start).equals(Optional.of(Format.EXCEL))) {
      throw new BadData(
          "it does not begin as an Excel workbook does. Set 'format', or download it again.");
    }
    Path file = part.asFile(scratch);
    try {
      return start[0] == 'P' ? new XlsxBook(file, decimal) : new XlsBook(file, decimal);
    } catch (IOException | RuntimeException e) {
      throw BadData.fromLibrary(e, "it is not a complete Excel workbook");
    }
  }

  /** The one sheet with cells, once documentation and hidden sheets are set aside. */
  private static int only(Workbook book) throws IOException {
    List<Integer> likeliest = filled(book).values().stream().findFirst().orElse(List.of());
    if (likeliest.isEmpty()) {
      throw new BadData("every sheet is empty." + BadData.GET_AGAIN);
    }
    if (likeliest.size() > 1) {
      throw Sheets.several(book.sheetNames(), "sheet");
    }
    return likeliest.get(0);
  }

  /** The sheets with cells: first the ordinary ones, then the hidden, then the documentation. */
  private static SortedMap<Integer, List<Integer>> filled(Workbook book) throws IOException {
    SortedMap<Integer, List<Integer>> ranks = new TreeMap<>();
    for (int sheet = 0; sheet < book.sheetNames().size(); sheet++) {
      book.select(sheet);
      if (book.next() != null) {
        String name = Names.tidy(book.sheetNames().get(sheet));
        int rank = DOCUMENTATION.matcher(name).matches() ? 2 : book.isHidden(sheet) ? 1 : 0;
        ranks.computeIfAbsent(rank, r -> new ArrayList<>()).add(sheet);
      }
    }
    return ranks;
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
        if (pending.text() != null) {
          row.put(pending.column(), pending.text());
        } else if (range.contains(pending.row(), pending.column())) {
          throw new BadData(
              "the formula in %s has no stored result. Open the workbook in a spreadsheet and save it."
                  .formatted(Range.cellName(pending.row(), pending.column())));
        }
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
