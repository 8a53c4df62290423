package dev.reprise.ingest.parquet;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.Type;
import dev.reprise.table.sql.Cursor;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parquet files through DuckDB. Lists, structs and other types that tables lack become text. */
public final class ParquetReader implements TableReader.Typed {
  private final Database database;
  private final Path file;
  private final List<String> expressions = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private @Nullable Cursor cursor;
  private long row;

  public ParquetReader(Path file, Path scratch) {
    this.file = file;
    database = Database.spillingTo(scratch);
    try {
      database.describe("FROM " + Sql.scan(file)).forEach(this::addField);
    } catch (TableException e) {
      database.close();
      throw damaged(e);
    }
  }

  private void addField(String name, String sqlType) {
    Type type = Type.ofSql(sqlType);
    if (sqlType.matches("TIMESTAMP(_\\w+| WITH TIME ZONE)")) {
      type = Type.TIMESTAMP;
    } else if (sqlType.matches("DECIMAL\\((\\d|1[0-8]),0\\)")) {
      type = Type.INTEGER;
    } else if (sqlType.matches("UBIGINT|U?HUGEINT|DECIMAL\\((1[6-9]|[23]\\d),\\d+\\)")) {
      type =
          exactType(Sql.identifier(name), sqlType.equals("UBIGINT") ? Type.INTEGER : Type.NUMBER);
    }
    fields.add(new Field(name, type, ""));
    expressions.add(Sql.identifier(name) + "::" + type.sql());
  }

  /** Databases export identifiers as wide decimals, which a {@code number} would round. */
  private Type exactType(String column, Type usual) {
    Table found =
        database.query(
            "SELECT coalesce(max(abs(%1$s::DOUBLE)), 0) AS largest, count(*) FILTER (%1$s <> round(%1$s)) AS fractions FROM %2$s"
                .formatted(column, Sql.scan(file)));
    double largest = found.numbers("largest")[0];
    if (largest < 0x1p53 || found.numbers("fractions")[0] > 0) {
      return usual;
    }
    return largest < 0x1p63 ? Type.INTEGER : Type.TEXT;
  }

  @Override
  public String format() {
    return "Parquet";
  }

  @Override
  public boolean next(ValueSink[] sinks) {
    try {
      if (cursor == null) {
        StringJoiner kept = new StringJoiner(", ").setEmptyValue("1");
        Stream.of(sinks).forEach(sink -> kept.add(expressions.get(sink.source())));
        cursor = database.open("SELECT " + kept + " FROM " + Sql.scan(file));
      }
      row++;
      if (!cursor.next()) {
        return false;
      }
      for (int i = 0; i < sinks.length; i++) {
        convert(cursor.value(i), sinks[i]);
      }
      return true;
    } catch (TableException e) {
      throw damaged(e);
    }
  }

  private static void convert(@Nullable Object value, ValueSink sink) {
    if (value instanceof Double number) {
      sink.number(number);
    } else if (value instanceof Long number) {
      sink.integer(number);
    } else if (value instanceof String text) {
      sink.text(text);
    } else if (value instanceof Boolean flag) {
      sink.bool(flag);
    } else if (value instanceof Temporal time) {
      sink.time(time);
    }
  }

  private BadData damaged(TableException e) {
    String finding = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    String name = String.valueOf(file.getFileName());
    return BadData.damaged(finding.replace(file.toAbsolutePath().toString(), name));
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public long rowNumber() {
    return row;
  }

  @Override
  public String rowName() {
    return "row";
  }

  @Override
  public void close() {
    try (database) {
      if (cursor != null) {
        cursor.close();
      }
    }
  }
}
