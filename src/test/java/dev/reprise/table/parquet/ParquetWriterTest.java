package dev.reprise.table.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.Type;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.NumberRows;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.Sql;
import dev.reprise.table.sql.TableDigest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the writer stores is what DuckDB reads back. */
class ParquetWriterTest {
  private static final List<Column> COLUMNS =
      Stream.of(Type.values()).map(type -> new Column(type.name(), type)).toList();

  @TempDir Path folder;

  @Test
  void roundTripsEveryTypeAtAnyLengthVarietyAndSparseness() throws IOException {
    SplittableRandom random = new SplittableRandom(4);
    for (int round = 0; round < 40; round++) {
      int rows = round == 39 ? 123_000 : round < 18 ? round : random.nextInt(3000);
      double present = List.of(1.0, 0.0, 0.9, 0.1, 1.0).get(round % 5);
      int variety = 1 << random.nextInt(21);
      Table.Builder expected = Table.builder(COLUMNS);
      for (int row = 0; row < rows; row++) {
        Object[] values = new Object[COLUMNS.size()];
        for (Type type : Type.values()) {
          values[type.ordinal()] =
              random.nextDouble() < present
                  ? value(type, random.nextInt(variety) - variety / 2)
                  : null;
        }
        expected.row(values);
      }
      Path file = write(expected.build(), "t");
      assertThat(cells(ParquetTables.read(file))).isEqualTo(cells(expected.build()));
      try (Database database = Database.inMemory()) {
        String rest = " FROM " + Sql.scan(file);
        assertThat(cells(database.query(rest))).isEqualTo(cells(expected.build()));
        assertThat(ParquetTables.digest(file).columns())
            .isEqualTo(TableDigest.of(database, file).columns());
        double[][] direct =
            NumberRows.read(
                database, file, List.of("number", "boolean", "integer"), (i, row) -> row.clone());
        assertThat(
                Arrays.deepEquals(
                    direct,
                    NumberRows.query(
                        database, "SELECT number, \"boolean\"::INT, \"integer\"" + rest)))
            .isTrue();
      }
    }
  }

  @Test
  void theDigestFollowsTheContent() throws IOException {
    TableDigest first =
        ParquetTables.digest(write(Table.builder(Column.integer("n")).row(1).build(), "a"));
    assertThat(ParquetTables.digest(write(Table.builder(Column.integer("n")).row(1).build(), "b")))
        .isEqualTo(first);
    TableDigest other =
        ParquetTables.digest(write(Table.builder(Column.integer("n")).row(2).build(), "c"));
    assertThat(other.columns()).isEqualTo(first.columns());
    assertThat(other.content()).isNotEqualTo(first.content());
    assertThat(ParquetWriter.wrote(folder.resolve("a"))).isTrue();
  }

  @Test
  void aFileThatLostItsStartIsRefused() throws IOException {
    Path file = write(Table.builder(Column.text("word")).row("one").build(), "t");
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOfRange(bytes, bytes.length / 2, bytes.length));
    assertThatThrownBy(() -> ParquetTables.read(file))
        .isInstanceOf(TableException.class)
        .hasMessageContaining("t cannot be read");
  }

  private static Object value(Type type, int seed) {
    return switch (type) {
      case BOOLEAN -> seed % 2 == 0;
      case INTEGER -> seed * 0x9e3779b97f4a7c15L;
      case NUMBER -> seed / 7.0;
      case TEXT -> seed == 0 ? "" : "\u00e9\ud83d\ude00" + seed;
      case DATE -> LocalDate.ofEpochDay(seed / 4);
      case TIMESTAMP -> LocalDateTime.of(1970, 1, 1, 0, 0).plusNanos(seed * 1_234_567_000L);
    };
  }

  private Path write(Table table, String name) throws IOException {
    ParquetTables.write(table, folder.resolve(name));
    return folder.resolve(name);
  }

  private static List<Object> cells(Table table) {
    List<Object> cells = new ArrayList<>(table.columns());
    for (int row = 0; row < table.rowCount(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        cells.add(table.value(row, column));
      }
    }
    return cells;
  }
}
