package dev.reprise.script;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.Column;
import dev.reprise.table.sql.Cursor;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * Writes a table in format 118, which Stata reads from version 14 on. It holds one row at a time.
 */
final class StataWriter {
  private static final int MOST_COLUMNS = 32_767;
  private static final int LONGEST_NAME = 32;
  private static final int LONGEST_LABEL = 80;
  private static final int SECTIONS = 14;
  private static final Pattern RESERVED =
      Pattern.compile(
          "_(all|b|coef|cons|n|N|pi|pred|rc|se|skip)|byte|double|float|if|in|int|long|str(L|[0-9]+)|using|with|[0-9].*|");

  private final Database database;
  private final String select;
  private final List<String> names;
  private final List<StataColumn> columns;
  private final OutputStream out;

  /** Where each section starts. */
  private final ByteBuffer map = buffer(SECTIONS * Long.BYTES);

  private long rows;
  private long position;

  private StataWriter(Database database, Path parquet, OutputStream out) {
    this.database = database;
    this.select = "SELECT * FROM " + Sql.scan(parquet);
    this.out = out;
    try (Cursor cursor = database.open(select)) {
      names = cursor.columns().stream().map(Column::name).toList();
      columns = cursor.columns().stream().map(StataColumn::new).toList();
      for (; cursor.next(); rows++) {
        for (int column = 0; column < columns.size(); column++) {
          columns.get(column).see(cursor.value(column));
        }
      }
    }
  }

  static void write(Input input, Path file, Context context) throws IOException {
    ByteBuffer map;
    try (Database database = Database.spillingTo(context.scratch());
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      StataWriter writer = new StataWriter(database, input.tableFile(), out);
      if (writer.columns.size() > MOST_COLUMNS) {
        throw new StageException(
            input.name()
                + " has more than Stata's limit of "
                + MOST_COLUMNS
                + " columns. Select fewer in a sql stage.");
      }
      writer.writeAll(
          writer.variables(
              note -> context.warn("In " + file.getFileName() + ", the column " + note + ".")));
      map = writer.map;
    }
    try (RandomAccessFile written = new RandomAccessFile(file.toFile(), "rw")) {
      written.seek(map.getLong(Long.BYTES) + "<map>".length());
      written.write(map.array());
    }
  }

  /** Names that Stata accepts. A column that had to be renamed has its own name as its label. */
  private List<String> variables(Consumer<String> warn) {
    Set<String> taken = new HashSet<>(names);
    List<String> variables = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      String stem = name.replaceAll("[^\\p{L}0-9_]", "_");
      stem = RESERVED.matcher(stem).matches() ? "v_" + stem : stem;
      String variable = cut(stem, LONGEST_NAME);
      for (int copy = 2; !variable.equals(name) && !taken.add(variable); copy++) {
        variable = cut(stem, LONGEST_NAME - ("_" + copy).length()) + "_" + copy;
      }
      if (!variable.equals(name)) {
        warn.accept("'" + name + "' is named " + variable);
      }
      if (!columns.get(column).loss().isEmpty()) {
        warn.accept("'" + name + "' " + columns.get(column).loss());
      }
      variables.add(variable);
    }
    return variables;
  }

  private void writeAll(List<String> variables) throws IOException {
    int count = columns.size();
    section("<stata_dta><header><release>118</release><byteorder>LSF</byteorder><K>");
    put(buffer(2).putShort((short) count).array());
    put("</K><N>");
    put(buffer(8).putLong(rows).array());
    put("</N><label>\0\0</label><timestamp>\0</timestamp></header>");
    section("map", () -> put(new byte[map.capacity()]));
    eachColumn(
        "variable_types", column -> buffer(2).putShort((short) columns.get(column).code()).array());
    eachColumn("varnames", column -> padded(variables.get(column), 129));
    section("sortlist", () -> put(new byte[2 * (count + 1)]));
    eachColumn("formats", column -> padded(columns.get(column).format(), 57));
    eachColumn("value_label_names", column -> new byte[129]);
    eachColumn(
        "variable_labels",
        column ->
            padded(
                names.get(column).equals(variables.get(column))
                    ? ""
                    : cut(names.get(column), LONGEST_LABEL),
                321));
    section("characteristics", () -> {});
    section("data", this::writeRows);
    section("strls", this::writeLongTexts);
    section("value_labels", () -> {});
    section("</stata_dta>");
    section("");
  }

  private void writeRows() throws IOException {
    ByteBuffer bytes = buffer(columns.stream().mapToInt(StataColumn::width).sum());
    try (Cursor cursor = database.open(select)) {
      for (long row = 1; cursor.next(); row++) {
        bytes.clear();
        for (int column = 0; column < columns.size(); column++) {
          Object value = cursor.value(column);
          if (columns.get(column).isLongText()) {
            // It is found among the long texts by its column and row, which count from 1.
            bytes.putLong(value == null ? 0 : row << 16 | (column + 1));
          } else {
            columns.get(column).write(value, bytes);
          }
        }
        put(bytes.array());
      }
    }
  }

  private void writeLongTexts() throws IOException {
    if (columns.stream().noneMatch(StataColumn::isLongText)) {
      return;
    }
    try (Cursor cursor = database.open(select)) {
      for (long row = 1; cursor.next(); row++) {
        for (int column = 0; column < columns.size(); column++) {
          if (columns.get(column).isLongText() && cursor.value(column) instanceof String text) {
            byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
            put("GSO");
            put(
                buffer(17)
                    .putInt(column + 1)
                    .putLong(row)
                    .put((byte) 130)
                    .putInt(bytes.length)
                    .array());
            put(bytes);
          }
        }
      }
    }
  }

  private interface Content {
    void write() throws IOException;
  }

  private void eachColumn(String tag, IntFunction<byte[]> field) throws IOException {
    section(
        tag,
        () -> {
          for (int column = 0; column < columns.size(); column++) {
            put(field.apply(column));
          }
        });
  }

  private void section(String tag, Content content) throws IOException {
    section("<" + tag + ">");
    content.write();
    put("</" + tag + ">");
  }

  private void section(String start) throws IOException {
    map.putLong(position);
    put(start);
  }

  private void put(String text) throws IOException {
    put(text.getBytes(StandardCharsets.US_ASCII));
  }

  private void put(byte[] bytes) throws IOException {
    out.write(bytes);
    position += bytes.length;
  }

  private static byte[] padded(String text, int width) {
    return Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), width);
  }

  private static String cut(String text, int characters) {
    return text.substring(
        0, text.offsetByCodePoints(0, Math.min(characters, text.codePointCount(0, text.length()))));
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
