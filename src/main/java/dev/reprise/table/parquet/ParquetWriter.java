package dev.reprise.table.parquet;

import dev.reprise.table.Column;
import dev.reprise.table.TableException;
import dev.reprise.table.Type;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Streams rows straight into a Parquet file, holding one row group in memory however long or wide
 * the table is. DuckDB would store the whole table first, and its COPY alone takes 2.5 times as
 * long as reading and writing an SCF file this way. The same rows always give the same bytes.
 *
 * <p>Give values to the {@link #column}s, call {@link #endRow}, and at last {@link #finish}. Field
 * numbers and constants are those of parquet.thrift in Apache's parquet-format.
 */
public final class ParquetWriter implements Closeable {
  private static final byte[] MAGIC = {'P', 'A', 'R', '1'};
  private static final String CREATOR = "reprise";
  private static final int CELLS_PER_GROUP = 6_000_000;
  private static final int TEXT_BYTES_PER_GROUP = 32 << 20;
  private static final int OPTIONAL = 1;

  final int rowsPerGroup;
  int rowInGroup;
  private final Path file;
  private final OutputStream out;
  private final ParquetPages pages;
  private final List<ColumnWriter> columns = new ArrayList<>();
  private final List<Bytes> groups = new ArrayList<>();
  private long position = MAGIC.length;
  private long rows;
  private long textBytes;
  private boolean finished;

  public ParquetWriter(Path file, List<Column> columns) throws IOException {
    this.file = file;
    rowsPerGroup = Math.max(64, Math.min(122_880, CELLS_PER_GROUP / columns.size()));
    columns.forEach(column -> this.columns.add(new ColumnWriter(this, column)));
    out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 18);
    pages = new ParquetPages(out);
    out.write(MAGIC);
  }

  /** Whether this class wrote a file: its footer ends with the creator, before length and magic. */
  static boolean wrote(Path file) throws IOException {
    String ending = (char) CREATOR.length() + CREATOR + "\0";
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - 8 - ending.length()));
      return new String(in.readNBytes(ending.length()), StandardCharsets.ISO_8859_1).equals(ending);
    }
  }

  public ColumnWriter column(int index) {
    return columns.get(index);
  }

  public void endRow() {
    if (++rowInGroup == rowsPerGroup || textBytes > TEXT_BYTES_PER_GROUP) {
      try {
        writeGroup();
      } catch (IOException e) {
        throw unwritable(e);
      }
    }
  }

  /** Completes the file, with key-value metadata in its footer. */
  public void finish(SortedMap<String, String> metadata) throws IOException {
    if (rowInGroup > 0) {
      writeGroup();
    }
    Bytes part = new Bytes();
    Thrift footer = new Thrift(part).integer(1, 1).list(2, Thrift.STRUCT, columns.size() + 1);
    new Thrift(part).text(4, "schema").integer(5, columns.size()).end();
    columns.forEach(column -> describe(column.column, new Thrift(part)));
    footer.big(3, rows).list(4, Thrift.STRUCT, groups.size());
    int size = part.size();
    part.writeTo(out);
    part.clear();
    for (Bytes group : groups) {
      size += group.size();
      group.writeTo(out);
    }
    footer.list(5, Thrift.STRUCT, metadata.size());
    metadata.forEach((key, value) -> new Thrift(part).text(1, key).text(2, value).end());
    footer.text(6, CREATOR).end();
    part.putInt(size + part.size());
    part.put(MAGIC);
    part.writeTo(out);
    out.close();
    finished = true;
  }

  /** Removes the file unless it was finished. */
  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      if (!finished) {
        Files.deleteIfExists(file);
      }
    }
  }

  public static TableException unwritable(IOException e) {
    return new TableException(
        "The table cannot be written (" + e.getMessage() + "). Check the free disk space.", e);
  }

  void holdText(String text) {
    textBytes += 2L * text.length() + 100;
  }

  private void writeGroup() throws IOException {
    Bytes bytes = new Bytes();
    Thrift group = new Thrift(bytes).list(1, Thrift.STRUCT, columns.size());
    long expanded = 0;
    for (ColumnWriter column : columns) {
      ParquetPages.Sizes sizes = pages.write(column, rowInGroup);
      column.clear();
      int size = sizes.dictionary() + sizes.data();
      boolean indexed = sizes.dictionary() > 0;
      Thrift chunk = new Thrift(bytes).big(2, 0);
      Thrift meta = chunk.struct(3).integer(1, physical(column.column.type()));
      meta.list(2, Thrift.INT, indexed ? 3 : 2).item(ParquetPages.PLAIN).item(ParquetPages.RLE);
      if (indexed) {
        meta.item(ParquetPages.RLE_DICTIONARY);
      }
      meta.list(3, Thrift.TEXT, 1).item(column.column.name()).integer(4, sizes.codec());
      meta.big(5, rowInGroup)
          .big(6, sizes.expanded())
          .big(7, size)
          .big(9, position + sizes.dictionary());
      if (indexed) {
        meta.big(11, position);
      }
      meta.end();
      chunk.end();
      position += size;
      expanded += sizes.expanded();
    }
    group.big(2, expanded).big(3, rowInGroup).end();
    groups.add(bytes);
    rows += rowInGroup;
    rowInGroup = 0;
    textBytes = 0;
  }

  private static void describe(Column column, Thrift element) {
    element.integer(1, physical(column.type())).integer(3, OPTIONAL).text(4, column.name());
    if (column.type() == Type.TEXT) {
      element.integer(6, 0); // ConvertedType.UTF8
    } else if (column.type() == Type.DATE) {
      element.integer(6, 6); // ConvertedType.DATE
    } else if (column.type() == Type.TIMESTAMP) {
      // LogicalType.TIMESTAMP, not adjusted to UTC, in microseconds
      Thrift logical = element.struct(10);
      Thrift timestamp = logical.struct(8).flag(1, false);
      Thrift unit = timestamp.struct(2);
      unit.struct(2).end();
      unit.end();
      timestamp.end();
      logical.end();
    }
    element.end();
  }

  static int physical(Type type) {
    return switch (type) {
      case BOOLEAN -> 0;
      case DATE -> 1;
      case INTEGER, TIMESTAMP -> 2;
      case NUMBER -> 5;
      case TEXT -> 6;
    };
  }
}
