package dev.reprise.ingest.parquet;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Converter;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.TableReader;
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
    } else if (sqlType.matches("UBIGINT|DECIMAL\\((\\d|1[0-8]),0\\)")) {
      type = Type.INTEGER;
    }
    fields.add(new Field(name, type, ""));
    expressions.add(Sql.identifier(name) + "::" + type.sql());
  }

  @Override
  public boolean next(Converter[] converters) {
    try {
      if (cursor == null) {
        StringJoiner kept = new StringJoiner(", ").setEmptyValue("1");
        Stream.of(converters).forEach(converter -> kept.add(expressions.get(converter.source)));
        cursor = database.open("SELECT " + kept + " FROM " + Sql.scan(file));
      }
      row++;
      if (!cursor.next()) {
        return false;
      }
      for (int i = 0; i < converters.length; i++) {
        convert(cursor.value(i), converters[i]);
      }
      return true;
    } catch (TableException e) {
      throw damaged(e);
    }
  }

  private static void convert(@Nullable Object value, Converter converter) {
    if (value instanceof Double number) {
      converter.number(number);
    } else if (value instanceof Long number) {
      converter.integer(number);
    } else if (value instanceof String text) {
      converter.text(text);
    } else if (value instanceof Boolean flag) {
      converter.bool(flag);
    } else if (value instanceof Temporal time) {
      converter.time(time);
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
