package dev.reprise.ingest.text;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.Rows;
import dev.reprise.ingest.read.TextReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The records of a CSV file. Commons CSV parses each one that holds a quoted cell. The others, most
 * of any survey file, are cut at the separator in place, which makes no strings.
 */
public final class CsvRows implements Rows {
  private final Lines lines;
  private final char separator;
  private final Row row = new Row();
  private final Feed feed = new Feed();
  private @Nullable Iterator<CSVRecord> parser;
  private long quotedFrom;

  private CsvRows(Lines lines, char separator) {
    this.lines = lines;
    this.separator = separator;
  }

  public static CsvRows open(DataFile part, ReadOptions options, Consumer<String> warn)
      throws IOException {
    char separator =
        options.separator().isPresent() ? options.separator().get() : Separators.of(part, options);
    return new CsvRows(new Lines(new TextReader(part.open(), options.encoding(), warn)), separator);
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (!lines.next()) {
      return null;
    }
    if (lines.number == 1 && Separators.DECLARATION.matcher(lines.text()).matches()) {
      return next();
    }
    if (!split()) {
      parseQuoted();
    }
    return row;
  }

  /** False if a cell begins with a quote. */
  private boolean split() {
    char[] chars = lines.chars;
    int end = lines.end;
    int from = lines.start;
    row.borrow(chars, lines.number);
    for (int at = from; at < end; at++) {
      char c = chars[at];
      if (c == separator) {
        if (at > from || separator != ' ') {
          row.add(from, at);
        }
        from = at + 1;
      } else if (c == '"' && (at == from || isPadding(chars, from, at))) {
        return false;
      }
    }
    row.add(from, end);
    return true;
  }

  private static boolean isPadding(char[] chars, int from, int to) {
    int at = to;
    while (at > from && chars[at - 1] <= ' ') {
      at--;
    }
    return at == from;
  }

  private void parseQuoted() throws IOException {
    if (parser == null) {
      CSVFormat.Builder format = CSVFormat.RFC4180.builder().setDelimiter(separator);
      parser = CSVParser.parse(feed, format.setIgnoreSurroundingSpaces(true).get()).iterator();
    }
    quotedFrom = lines.number;
    row.begin(lines.number);
    feed.begin();
    try {
      for (String cell : parser.next().values()) {
        if (!cell.isEmpty() || separator != ' ') {
          row.put(row.count, cell);
        }
      }
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException)) {
        throw e;
      }
      throw new BadData(
          "a quoted cell is never closed, or text follows its closing quote. Write a quote inside"
              + " a cell as two quotes, and check that the file is complete.");
    }
    quotedFrom = 0;
  }

  @Override
  public boolean isEmptyCell() {
    return row.count == 1 && lines.text().equals("\"\"");
  }

  @Override
  public String format() {
    return "text, separated by "
        + (separator == '\t' ? "tabs" : separator == ' ' ? "spaces" : "'" + separator + "'");
  }

  @Override
  public long number() {
    return quotedFrom > 0 ? quotedFrom : lines.number;
  }

  @Override
  public Optional<Character> separator() {
    return Optional.of(separator);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** Gives the parser the current line, and further ones only while it is inside a quoted cell. */
  private final class Feed extends Reader {
    private int at;
    private long length;

    void begin() {
      at = lines.start;
      length = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int room) throws IOException {
      if (at > lines.end) {
        if (!lines.next()) {
          return -1;
        }
        at = lines.start;
      }
      int count = Math.min(room, lines.end - at);
      System.arraycopy(lines.chars, at, buffer, offset, count);
      if (count < room) {
        buffer[offset + count++] = '\n';
      }
      at += count;
      length += count;
      if (length > Row.LONGEST) {
        throw Row.tooLong();
      }
      return count;
    }

    @Override
    public void close() {}
  }
}
