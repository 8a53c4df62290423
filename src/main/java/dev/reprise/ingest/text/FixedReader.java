package dev.reprise.ingest.text;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.Marks;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.TextReader;
import dev.reprise.table.Type;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fixed-width text, one record a line, as the PSID delivers it. A blank field is missing. */
public final class FixedReader implements TableReader.Textual {
  private static final String CURE =
      " Check that the file is complete, and that the layout is the one that came with it.";

  private final Layout layout;
  private final Layout.Entry[] entries;
  private final Lines lines;
  private final Consumer<String> warn;
  private final Row row = new Row();
  private final int width;
  private final boolean impliesDecimals;
  private long records;
  private int lastLength;
  private long firstShort;
  private boolean ended;

  public FixedReader(DataFile part, ReadOptions options, Consumer<String> warn) throws IOException {
    if (part.layout().isEmpty()) {
      String wanted = options.layout().orElse("a .do, .sas or .sps file of the same name");
      throw new BadData("its layout is absent. Put " + wanted + " beside it, or set 'layout'.");
    }
    this.warn = warn;
    layout = LayoutParser.parse(part.layout().get(), options.encoding(), warn);
    entries = layout.entries().toArray(Layout.Entry[]::new);
    width = Stream.of(entries).mapToInt(Layout.Entry::end).max().orElse(0);
    impliesDecimals = Stream.of(entries).anyMatch(entry -> entry.decimals() > 0);
    lines = new Lines(new TextReader(part.open(), options.encoding(), warn));
  }

  @Override
  public List<Field> fields() {
    return Stream.of(entries)
        .map(entry -> new Field(entry.name(), entry.text() ? Type.TEXT : null, entry.label()))
        .toList();
  }

  @Override
  public @Nullable Row next() throws IOException {
    do {
      if (!lines.next()) {
        finish();
        return null;
      }
      row.borrow(lines.chars, lines.number);
      row.add(lines.start, lines.end);
    } while (!row.has(0) && lines.end - lines.start < width);
    int length = lines.end - lines.start;
    long longest = Math.max(width, layout.length().orElse(Long.MAX_VALUE));
    if (row.has(0) && row.ends[0] - lines.start > longest) {
      throw wrongLength(length);
    }
    if (length < width && firstShort == 0) {
      firstShort = lines.number;
    }
    lastLength = length;
    records++;
    row.borrow(lines.chars, lines.number);
    for (Layout.Entry entry : entries) {
      cut(entry, length);
    }
    if (impliesDecimals) {
      insertDecimals();
    }
    return row;
  }

  /** An editor may have removed the blanks that end a line, but no number ends early. */
  private void cut(Layout.Entry entry, int length) {
    int column = row.count;
    int start = lines.start;
    row.add(start + Math.min(entry.start() - 1, length), start + Math.min(entry.end(), length));
    if (entry.text() || !row.has(column)) {
      return;
    }
    if (entry.end() > length) {
      throw wrongLength(length);
    }
    char[] chars = row.chars;
    int from = row.starts[column];
    int to = row.ends[column];
    if (Numerals.plainWhole(chars, from, to) == Numerals.NOT_PLAIN
        && !Marks.isUsual(chars, from, to)
        && (Numerals.classify(chars, from, to, '.') == Numerals.NONE
            || row.text(column).contains(" "))) {
      throw new BadData(
          "%s (columns %s to %s) holds %s, which is not a number.%s"
              .formatted(
                  entry.name(), entry.start(), entry.end(), Names.quoted(row.text(column)), CURE));
    }
    while (to - from > 1 && chars[from] == '0' && Character.isDigit(chars[from + 1])) {
      row.starts[column] = ++from;
    }
  }

  private void insertDecimals() {
    List<String> cells = IntStream.range(0, entries.length).mapToObj(row::text).toList();
    row.begin(lines.number);
    for (int i = 0; i < entries.length; i++) {
      boolean implied = entries[i].decimals() > 0 && cells.get(i).matches("[-+]?\\d+");
      row.put(i, implied ? cells.get(i) + "e-" + entries[i].decimals() : cells.get(i));
    }
  }

  private void finish() {
    if (firstShort > 0 && firstShort == lines.number && !lines.terminated()) {
      throw wrongLength(lastLength);
    }
    if (firstShort > 0) {
      warn.accept(
          "line "
              + firstShort
              + " is shorter than its layout, and the absent fields are read as missing."
              + CURE);
    }
    ended = true;
    if (records != layout.rows().orElse(records)) {
      throw new BadData(
          "it has "
              + records
              + " records, and its layout announces "
              + layout.rows().orElseThrow()
              + "."
              + CURE);
    }
  }

  private BadData wrongLength(int length) {
    return new BadData(
        "this record has "
            + length
            + " characters, and the layout describes "
            + width
            + "."
            + CURE);
  }

  @Override
  public long rowNumber() {
    return ended ? 0 : lines.number;
  }

  @Override
  public String format() {
    return "fixed-width text";
  }

  @Override
  public String rowName() {
    return "line";
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
