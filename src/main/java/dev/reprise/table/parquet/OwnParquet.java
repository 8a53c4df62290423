package dev.reprise.table.parquet;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.Type;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Reads a file that {@link ParquetWriter} wrote, and no other. This spares a stage the start of
 * DuckDB and a JDBC call for each cell. Field numbers are those of parquet.thrift.
 */
public final class OwnParquet {
  private final Path file;
  private final List<Column> columns = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private int rowCount;

  private record Group(int firstRow, int rows, List<ThriftStruct> chunks) {}

  private OwnParquet(Path file) {
    this.file = file;
  }

  /** Empty if another program wrote the file, or it has more rows than an array holds. */
  public static Optional<OwnParquet> open(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      if (!ParquetWriter.wrote(file)) {
        return Optional.empty();
      }
      int size = read(in, in.length() - 8, 4).getInt();
      ThriftStruct footer = new ThriftStruct(read(in, in.length() - 8 - size, size));
      if (footer.big(3) > Integer.MAX_VALUE) {
        return Optional.empty();
      }
      OwnParquet own = new OwnParquet(file);
      footer.structs(2).stream().skip(1).forEach(element -> own.columns.add(column(element)));
      for (ThriftStruct group : footer.structs(4)) {
        own.groups.add(new Group(own.rowCount, group.integer(3), group.structs(1)));
        own.rowCount += group.integer(3);
      }
      return Optional.of(own);
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, e);
    }
  }

  /** The SQL type of each column, in order. */
  public Map<String, String> sqlTypes() {
    Map<String, String> types = new LinkedHashMap<>();
    columns.forEach(column -> types.put(column.name(), column.type().sql()));
    return types;
  }

  public Table table() {
    PackedColumns cells = new PackedColumns(columns, rowCount);
    int[] all = IntStream.range(0, columns.size()).toArray();
    for (Group group : groups) {
      scan(group, all, (chunk, index) -> cells.put(index, group.firstRow(), chunk));
    }
    return new Table(List.copyOf(columns), cells);
  }

  /** See {@link NumberRows#read}. */
  public double[][] numberRows(
      List<String> names, BiFunction<Integer, double[], double[]> convert) {
    Map<String, Integer> positionOf = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      positionOf.put(columns.get(i).name().toLowerCase(Locale.ROOT), i);
    }
    int[] positions =
        names.stream().mapToInt(name -> Objects.requireNonNull(positionOf.get(name))).toArray();
    double[][] rows = new double[rowCount][];
    double[][] numbers =
        new double[positions.length][groups.stream().mapToInt(Group::rows).max().orElse(0)];
    double[] row = new double[positions.length];
    for (Group group : groups) {
      scan(group, positions, (chunk, index) -> chunk.copyTo(numbers[index]));
      for (int i = 0; i < group.rows(); i++) {
        gather(numbers, i, row);
        rows[group.firstRow() + i] = convert.apply(group.firstRow() + i, row);
      }
    }
    return rows;
  }

  private static void gather(double[][] columns, int index, double[] row) {
    for (int column = 0; column < row.length; column++) {
      row[column] = columns[column][index];
    }
  }

  private void scan(Group group, int[] positions, ObjIntConsumer<ColumnChunk> receiver) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      for (int i = 0; i < positions.length; i++) {
        ThriftStruct meta = group.chunks().get(positions[i]).struct(3);
        ByteBuffer pages = read(in, meta.big(meta.has(11) ? 11 : 9), meta.integer(7));
        if (meta.integer(4) == ParquetPages.SNAPPY) {
          pages = ParquetPages.expand(pages, meta.integer(6));
        }
        receiver.accept(new ColumnChunk(columns.get(positions[i]).type(), pages), i);
      }
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, e);
    }
  }

  private static Column column(ThriftStruct element) {
    for (Type type : Type.values()) {
      if (ParquetWriter.physical(type) == element.integer(1)
          && (type == Type.TIMESTAMP) == element.has(10)) {
        return new Column(element.text(4), type);
      }
    }
    throw new IllegalArgumentException("a column has the type " + element.integer(1));
  }

  private static ByteBuffer read(RandomAccessFile in, long position, int size) throws IOException {
    if (position < 0 || size < 0 || position + size > in.length()) {
      throw new IOException("it points outside itself");
    }
    byte[] bytes = new byte[size];
    in.seek(position);
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static TableException unreadable(Path file, Exception e) {
    String cause = e instanceof IOException ? e.getMessage() : "it is damaged";
    return new TableException(file.getFileName() + " cannot be read: " + cause + ".", e);
  }
}
