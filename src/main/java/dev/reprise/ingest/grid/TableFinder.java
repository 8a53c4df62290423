package dev.reprise.ingest.grid;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Range;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.Rows;
import dev.reprise.ingest.read.TableReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the table among the rows of a CSV file or a sheet: its header, its width and its end. */
public final class TableFinder implements TableReader.Textual {
  private static final int SAMPLE_ROWS = 200;
  private static final int MOST_HELD_BYTES = 16 << 20;

  private final Rows rows;
  private final Range range;
  private final boolean strictWidth;
  private final Consumer<String> warn;
  private final List<Field> fields = new ArrayList<>();

  /** The first rows, which were read to find the header. */
  private final Deque<Row> sample = new ArrayDeque<>();

  /** Rows that are notes if the file ends with them, and data otherwise. */
  private final Deque<Row> held = new ArrayDeque<>();

  /** Whether a row of one empty cell is data: it is until the table proves to be wider. */
  private boolean oneColumn = true;

  private int offset;
  private long previous;

  /** The row last given out; 0 while one is being read, and -1 when none is at hand. */
  private long current;

  private long totalRow;
  private long sideNotes;
  private String firstSideNote = "";
  private Notes notes = new Notes(0, 0, false, false);

  private TableFinder(Rows rows, ReadOptions options, Consumer<String> warn) {
    this.rows = rows;
    this.warn = warn;
    range = options.range().orElse(Range.ALL);
    strictWidth = rows.separator().isPresent() && options.range().isEmpty();
  }

  public static TableFinder open(Rows rows, ReadOptions options, Consumer<String> warn)
      throws IOException {
    TableFinder reader = new TableFinder(rows, options, warn);
    try {
      reader.findHeader(options);
      return reader;
    } catch (IOException | RuntimeException e) {
      rows.close();
      if (reader.current == 0 && (e instanceof BadData || e instanceof IOException)) {
        throw new BadData(
            reader.place(Math.max(1, rows.number())) + ": " + BadData.of(e).getMessage());
      }
      throw e;
    }
  }

  private void findHeader(ReadOptions options) throws IOException {
    int declared = options.header().orElse(-1);
    List<Row> start = new ArrayList<>();
    for (int size = 0; start.size() < SAMPLE_ROWS && size < MOST_HELD_BYTES; ) {
      Row row = read();
      if (row == null) {
        break;
      }
      if (row.number >= declared) {
        start.add(row.copy());
        size += start.get(start.size() - 1).weight();
      }
    }
    current = -1;
    oneColumn =
        start.stream().allMatch(row -> row.count == 1)
            && start.stream().anyMatch(row -> !row.isBlank());
    if (!oneColumn) {
      start.removeIf(Row::isBlank);
    }
    if (start.isEmpty() || (declared > 0 && start.get(0).number != declared)) {
      throw new BadData(
          (declared > 0 ? place(declared) + " holds no column names." : "it holds no table.")
              + " Check the file, and any 'sheet', 'range' or 'header'.");
    }
    boolean automatic = declared < 0 && range.firstRow() == 1;
    if (strictWidth) {
      alignHeader(start, options);
    }
    int titles = automatic ? Titles.count(start) : 0;
    List<Row> table = start.subList(titles, start.size());
    Row header = table.get(0);
    if (automatic) {
      Titles.checkHeader(header, place(header.number), warn);
    }
    if (titles > 0) {
      warn.accept(
          "the column names are taken from "
              + place(header.number)
              + ", and the text above is skipped. Set 'header' to confirm or change that.");
    }
    if (automatic && table.size() > 1 && Titles.isUnits(table.get(1))) {
      warn.accept(
          place(table.get(1).number)
              + " looks like units, and is read as data. Drop it in a sql stage, or set"
              + " 'header' to confirm.");
    }
    boolean named = declared != ReadOptions.NO_HEADER;
    chooseColumns(table, named);
    sample.addAll(table.subList(named ? 1 : 0, table.size()));
    previous = header.number;
  }

  /** R and NumPy write a first line with one cell fewer, or more, than the rows have. */
  private void alignHeader(List<Row> start, ReadOptions options) {
    if (options.header().orElse(1) != ReadOptions.NO_HEADER
        && !separator().equals(Optional.of(','))
        && Titles.lacksRowNames(start)) {
      start.set(0, start.get(0).shifted());
      warn.accept(
          place(start.get(0).number)
              + " has one name too few, as R writes it, so the first column is taken for row names.");
    }
    if (Titles.isCommentedHeader(start)) {
      start.get(0).crop(1, Range.OPEN);
    }
    if (options.separator().isEmpty() && Titles.isUnsplit(start)) {
      warn.accept(
          "it is read as one column, though its lines hold several numbers. Set 'separator' (perhaps to space) and 'header' to confirm or change that.");
    }
  }

  private void chooseColumns(List<Row> table, boolean named) {
    Row header = table.get(0);
    int extent =
        table.stream()
            .filter(r -> r == header || !Notes.announces(r))
            .mapToInt(Row::extent)
            .max()
            .orElse(0);
    if (range.lastColumn() != Range.OPEN) {
      extent = range.lastColumn() - range.firstColumn() + 1;
    } else if (strictWidth) {
      extent = named ? Math.min(extent, header.count) : header.count;
    }
    if (range.lastColumn() == Range.OPEN && range.firstColumn() == 0 && named) {
      offset = table.stream().mapToInt(Row::first).min().orElse(0);
    }
    for (int column = offset; column < extent; column++) {
      fields.add(new Field(named ? header.text(column) : "", null, ""));
    }
    notes = Notes.under(table, offset, offset + fields.size(), strictWidth);
  }

  @Override
  public @Nullable Row next() throws IOException {
    current = 0;
    Row row = held.isEmpty() ? nextBeforeNotes() : held.poll();
    if (row == null) {
      current = -1;
      if (sideNotes > 0) {
        warn.accept(
            "the cell %s%s beside the table, and skipped. Set 'range' to confirm or change that."
                .formatted(
                    firstSideNote,
                    sideNotes > 1 ? " and " + (sideNotes - 1) + " more are" : " is"));
      }
      if (totalRow > 0) {
        warn.accept(
            place(totalRow)
                + " looks like a total, and is read as data. Set 'range' to confirm or change that.");
      }
      return null;
    }
    current = row.number;
    totalRow = range.lastRow() == Range.OPEN && Titles.isTotal(row) ? current : 0;
    int end = offset + fields.size();
    if (row.extent() > end || row.first() < offset || (strictWidth && row.count < end)) {
      throw new BadData(
          "the table has "
              + end
              + " columns and this row has "
              + (row.count < end ? row.count : row.extent())
              + ". Check that the file is complete and that no cell holds an unquoted separator, or"
              + " set 'separator', 'header' or 'range'.");
    }
    row.crop(offset, end - 1);
    return row;
  }

  private @Nullable Row nextBeforeNotes() throws IOException {
    int size = 0;
    for (Row row = take(); row != null; row = take()) {
      if (separator().isEmpty() && !dropSideNotes(row)) {
        previous += row.number == previous + 1 ? 1 : 0;
        continue;
      }
      boolean apart = row.number > previous + 1 || !held.isEmpty();
      boolean note = range.lastRow() == Range.OPEN && notes.mayInclude(row, apart);
      previous = row.number;
      if (!note && held.isEmpty()) {
        return row;
      }
      held.add(row.copy());
      size += held.getLast().weight();
      if (!note || size > MOST_HELD_BYTES) {
        return held.poll();
      }
    }
    if (!held.isEmpty()) {
      warn.accept(
          "the text from "
              + place(held.getFirst().number)
              + " on ("
              + Names.quoted(held.getFirst().texts().get(0))
              + ") is taken for notes and skipped. Set 'range' to confirm or change that.");
      held.clear();
    }
    return null;
  }

  /**
   * A sheet's cells cannot slip as a CSV file's can, so one beside the table is a note. False if
   * the row held nothing else.
   */
  private boolean dropSideNotes(Row row) {
    int end = offset + fields.size();
    if (row.first() >= offset && row.extent() <= end) {
      return true;
    }
    for (int column = 0; column < row.count; column++) {
      if (row.has(column) && (column < offset || column >= end)) {
        if (sideNotes++ == 0) {
          firstSideNote =
              Range.cellName(row.number, column + range.firstColumn())
                  + " ("
                  + Names.quoted(row.text(column))
                  + ")";
        }
        row.ends[column] = row.starts[column];
      }
    }
    return !row.isBlank();
  }

  private String place(long row) {
    return rowName() + " " + row;
  }

  private @Nullable Row take() throws IOException {
    return sample.isEmpty() ? read() : sample.poll();
  }

  /** The next row within the range that is not blank. */
  private @Nullable Row read() throws IOException {
    while (rows.number() < range.lastRow() || range.lastRow() == Range.OPEN) {
      Row row = rows.next();
      if (row == null || (row.number > range.lastRow() && range.lastRow() != Range.OPEN)) {
        return null;
      }
      row.crop(range.firstColumn(), range.lastColumn());
      if (row.number >= range.firstRow() && (!row.isBlank() || (oneColumn && rows.isEmptyCell()))) {
        return row;
      }
    }
    return null;
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public long rowNumber() {
    return current == 0 ? rows.number() : Math.max(0, current);
  }

  @Override
  public String format() {
    return rows.format();
  }

  @Override
  public String rowName() {
    return rows.separator().isPresent() ? "line" : "row";
  }

  @Override
  public Optional<Character> separator() {
    return rows.separator();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
