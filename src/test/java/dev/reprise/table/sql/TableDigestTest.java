package dev.reprise.table.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.inspect.TableDiff;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.Type;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableDigestTest {
  @TempDir Path folder;

  private String digest(String select, String options) {
    Path file = folder.resolve(UUID.randomUUID() + ".parquet");
    try (Database database = Database.inMemory()) {
      database.execute(
          "COPY (" + select + ") TO " + Sql.literal(file) + " (FORMAT parquet" + options + ")");
    }
    return ParquetTables.digest(file).content();
  }

  @Test
  void theEncodingDoesNotCount() {
    String select = "SELECT i, i / 7 AS x, 'n' || i % 3 AS s FROM range(9000) t(i)";
    assertThat(digest(select, ", COMPRESSION zstd, ROW_GROUP_SIZE 2048, PARQUET_VERSION v2"))
        .isEqualTo(digest(select, ""));
  }

  @Test
  void everyNameTypeValueAndOrderCounts() {
    List<String> tables =
        List.of(
            "SELECT 0 a",
            "SELECT 0 b",
            "SELECT NULL::INT a",
            "SELECT 0::DOUBLE a",
            "SELECT 1e-320 a",
            "SELECT '' a",
            "SELECT NULL::TEXT a",
            "SELECT 0 a WHERE false",
            "SELECT unnest([1, 2]) a",
            "SELECT unnest([2, 1]) a",
            "SELECT 'x' a, '' b",
            "SELECT '' a, 'x' b",
            "SELECT ['a, b'] a",
            "SELECT ['a', 'b'] a",
            "SELECT DATE '2020-01-01' a",
            "SELECT DATE '2020-01-02' a");
    List<String> digests =
        new ArrayList<>(tables.stream().map(select -> digest(select, "")).toList());
    digests.add(digest("SELECT 0 a", ", KV_METADATA {label: 'Age'}"));
    assertThat(digests).doesNotHaveDuplicates();
  }

  @Test
  void everyTypeSurvivesTheRoundTrip() {
    List<Column> columns =
        Stream.of(Type.values()).map(type -> new Column("c \"" + type, type)).toList();
    Table table =
        Table.builder(columns)
            .row(
                true,
                Long.MAX_VALUE,
                0.1 + 0.2,
                "é<&\n",
                LocalDate.of(1500, 2, 3),
                LocalDateTime.of(1960, 3, 27, 2, 30, 1, 5000))
            .row(new Object[columns.size()])
            .build();
    ParquetTables.write(table, folder.resolve("t.parquet"));
    Table read = ParquetTables.read(folder.resolve("t.parquet"));
    assertThat(read.columns()).isEqualTo(columns);
    assertThat(TableDiff.between(table, read, 0, 9).lines()).isEmpty();
  }
}
