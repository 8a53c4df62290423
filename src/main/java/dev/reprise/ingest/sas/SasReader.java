package dev.reprise.ingest.sas;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.table.Type;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * SAS data sets through Parso. It logs faults and carries on, so the file's length is checked
 * before it starts and the count of rows when it ends.
 */
public final class SasReader implements TableReader.Typed {
  private static final int LARGEST_PAGE = 64 << 20;
  private static final int ENCODING_AT = 70;
  private static final int ROW_SIZE = 0xf7f7f7f7;

  private final InputStream in;
  private final long deleted;
  private final SasFileReaderImpl file;
  private final List<Field> fields = new ArrayList<>();
  private long observation;
  private long stored;

  private SasReader(InputStream in, Optional<Charset> encoding, long size) throws IOException {
    this.in = in;
    byte[] start = DataFile.peek(in, Format.SIGNATURE);
    Geometry geometry = checkHeader(start, size);
    byte[] firstPage =
        DataFile.peek(in, (int) Math.min(geometry.header + geometry.page, 2L * LARGEST_PAGE));
    InputStream pages =
        new MendedPages(
            in, geometry.header, geometry.page, start[32] == '3' ? 8 : 4, geometry.order);
    Optional<Charset> fallback =
        Optional.of(Encodings.WESTERN).filter(c -> start[ENCODING_AT] == 0);
    String charset = encoding.or(() -> fallback).map(Charset::name).orElse(null);
    file = new SasFileReaderImpl(new Loud(pages), charset, OutputDateType.SAS_VALUE);
    SasFileProperties about = file.getSasFileProperties();
    if (charset == null
        && (about.getEncoding() == null || !Charset.isSupported(about.getEncoding()))) {
      throw new BadData("it declares an encoding that is not known. Set 'encoding'.");
    }
    deleted = Math.max(about.getDeletedRowCount(), deletedRows(firstPage, about));
    for (Column column : file.getColumns()) {
      fields.add(
          new Field(column.getName(), type(column), Objects.toString(column.getLabel(), "")));
    }
    if (fields.isEmpty()
        || fields.size() != about.getColumnsCount()
        || about.getRowCount() < 0
        || about.getRowLength() > Row.LONGEST) {
      throw BadData.damaged("its list of variables is incomplete");
    }
  }

  public static SasReader open(DataFile part, ReadOptions options) throws IOException {
    long size = part.size().orElse(Long.MAX_VALUE);
    InputStream in = part.open();
    try {
      return new SasReader(in, options.encoding(), size);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      in.close();
      throw BadData.fromLibrary(e, "its list of variables cannot be read");
    }
  }

  /** The lengths of the header and of each page. */
  private record Geometry(long header, int page, ByteOrder order) {}

  private static Geometry checkHeader(byte[] start, long size) {
    if (!Format.ofContent(start).equals(Optional.of(Format.SAS))) {
      throw new BadData(
          "it does not begin as a SAS data set does. Set 'format', or download it again.");
    }
    if (start.length < Format.SIGNATURE) {
      throw BadData.truncated("it ends at byte " + start.length);
    }
    ByteBuffer header = ByteBuffer.wrap(start);
    header.order(start[37] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int at = start[35] == '3' ? 200 : 196;
    long headerLength = header.getInt(at);
    long pageLength = header.getInt(at + 4);
    long pages = start[32] == '3' ? header.getLong(at + 8) : header.getInt(at + 8);
    if (headerLength < Format.SIGNATURE || pageLength < 256 || pageLength > LARGEST_PAGE) {
      throw BadData.damaged("its header gives pages of " + pageLength + " bytes");
    }
    long complete = Math.max(0, size - headerLength) / pageLength;
    if (complete < pages) {
      throw BadData.truncated("it ends in page " + (complete + 1) + " of " + pages);
    }
    return new Geometry(headerLength, (int) pageLength, header.order());
  }

  /**
   * In the row-size subheader, the word after the row's length and the count of rows. Parso takes
   * the next word, which is not always filled in.
   */
  private static long deletedRows(byte[] start, SasFileProperties about) {
    ByteBuffer bytes = ByteBuffer.wrap(start);
    bytes.order(about.getEndianness() == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int word = about.isU64() ? 8 : 4;
    IntToLongFunction at = about.isU64() ? bytes::getLong : bytes::getInt;
    for (int from = start.length - 8 * word; from >= 0; from--) {
      if ((bytes.getInt(from) == ROW_SIZE || bytes.getInt(from + word - 4) == ROW_SIZE)
          && at.applyAsLong(from + 5 * word) == about.getRowLength()
          && at.applyAsLong(from + 6 * word) == about.getRowCount()) {
        return at.applyAsLong(from + 7 * word);
      }
    }
    return 0;
  }

  private static Type type(Column column) {
    return column.getType() == Number.class
        ? SasFormats.typeOf(column.getFormat().getName())
        : Type.TEXT;
  }

  @Override
  public boolean next(ValueSink[] sinks) throws IOException {
    observation++;
    Object[] values = nextKept();
    if (values == null) {
      return false;
    }
    for (ValueSink sink : sinks) {
      Object value = values[sink.source()];
      Type type = Objects.requireNonNull(fields.get(sink.source()).type());
      if (type == Type.TEXT) {
        sink.text(Objects.toString(value, ""));
      } else if (value instanceof Number number) {
        SasFormats.give(number.doubleValue(), type, sink);
      }
    }
    return true;
  }

  /** Parso gives null for a deleted row, and also for every row after the file has ended. */
  private Object @Nullable [] nextKept() throws IOException {
    SasFileProperties about = file.getSasFileProperties();
    while (stored < about.getRowCount()) {
      Object[] values;
      try {
        values = file.readNext();
      } catch (RuntimeException | OutOfMemoryError e) {
        throw BadData.fromLibrary(e, "this row cannot be read");
      }
      stored++;
      if (values != null && values.length == fields.size()) {
        return values;
      }
      if (stored - (observation - 1) > Math.min(deleted, Integer.MAX_VALUE)) {
        throw BadData.truncated("it should have " + about.getRowCount() + " observations");
      }
    }
    observation = 0;
    in.transferTo(OutputStream.nullOutputStream());
    return null;
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public String format() {
    return "SAS data set";
  }

  @Override
  public long rowNumber() {
    return observation;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Throws what Parso cannot swallow, and stops it from skipping for ever at the end of a file. */
  private static final class Loud extends FilterInputStream {
    Loud(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      try {
        return in.read(buffer, offset, length);
      } catch (IOException e) {
        throw BadData.of(e);
      }
    }

    @Override
    public long skip(long count) {
      int length = (int) Math.min(count, 1 << 16);
      int skipped = read(new byte[length], 0, length);
      if (skipped < 0) {
        throw BadData.truncated("it ends in its header");
      }
      return skipped;
    }
  }
}
