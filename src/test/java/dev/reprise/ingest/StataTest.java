package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Definition;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.Sql;
import dev.reprise.testing.Needs;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StataTest {
  private static final String SICHUAN = "\u56db\u5ddd\u7701";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {102, 103, 104, 105, 108, 110, 111, 112, 113, 114, 115, 117, 118, 119})
  void readsEachFormatInBothByteOrders(int format) {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      Ingest ingest =
          new Ingest(folder)
              .write("t.dta", StataFile.of(format, order, StandardCharsets.UTF_8, "word"));
      assertThat(ingest.lines("file: t.dta, optional_columns: [long], types: {long: text}"))
          .containsExactly(
              "code:integer|x:number|s:text|long:text",
              "1|2.5|word|" + (format < 117 ? "" : "word"),
              "|||");
      assertThat(ingest.labels()).containsExactly("code|1|word", "x||word");
    }
  }

  @Test
  void keepsLabelsInTheFilesMetadata() {
    Path table = new Ingest(folder).write("t.dta", file(118, "UTF-8", "w")).load("file: t.dta");
    try (Database database = Database.inMemory()) {
      String sql =
          "SELECT decode(value) AS v FROM parquet_kv_metadata(" + Sql.readablePath(table) + ")";
      assertThat(database.query(sql).texts("v").get(0))
          .contains("\"code\": {\"codes\": {\"1\": \"w\"}");
    }
  }

  @Test
  void readsLegacyEncodings() {
    Ingest ingest = new Ingest(folder).write("t.dta", file(117, "GB18030", SICHUAN));
    assertThat(ingest.lines("file: t.dta, columns: [s, long]")).contains(SICHUAN + "|" + SICHUAN);
    assertThat(ingest.warnings).singleElement().asString().contains("gb18030", "'encoding'");
    ingest.write("t.dta", file(114, "windows-1251", "\u0434\u0430"));
    assertThat(ingest.lines("file: t.dta, columns: [s], encoding: windows-1251"))
        .contains("\u0434\u0430");
    assertThat(ingest.warnings).isEmpty();
    ingest.write("t.dta", file(118, "UTF-8", SICHUAN));
    assertThat(ingest.lines("file: t.dta, columns: [s], encoding: gb18030")).contains(SICHUAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\u00e4",
        "\u00e4\u00f6\u00fc\u00df",
        "\u00c4\u00d6",
        "caf\u00e9",
        "\u00e7\u00e3",
        "\u00ab\u00c9"
      })
  void aShortWesternTextIsNotChinese(String word) {
    for (int format : new int[] {114, 118}) {
      assertThat(
              new Ingest(folder)
                  .write("t.dta", file(format, "windows-1252", word))
                  .lines("file: t.dta, columns: [s]"))
          .contains(word);
    }
    Ingest ingest =
        new Ingest(folder)
            .write("t.csv", ("s,n\n" + word + ",1\n").getBytes(StandardCharsets.ISO_8859_1));
    assertThat(ingest.lines("file: t.csv")).contains(word + "|1");
  }

  @Test
  void anOldByteHoldsValuesThatAreMissingCodesToday() {
    byte[] bytes = file(110, "UTF-8", "word");
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(127)] = 126;
    assertThat(new Ingest(folder).write("t.dta", bytes).lines("file: t.dta, columns: [code]"))
        .endsWith("126");
  }

  @Test
  void appliesDeclaredCodesAndTypes() {
    Ingest ingest = new Ingest(folder).write("t.dta", file(118, "UTF-8", "007"));
    assertThat(ingest.lines("file: t.dta, missing: {x: [2.5]}, types: {code: text, s: integer}"))
        .startsWith("code:text|x:number|s:integer|long:text", "1||7|007");
    assertThatThrownBy(() -> ingest.load("file: t.dta, types: {x: integer}"))
        .hasMessageContainingAll("t.dta, observation 1", "'2.5'");
  }

  @Test
  void refusesAFileCutAtAnyLength() {
    byte[] whole = file(117, "UTF-8", "word");
    Ingest ingest = new Ingest(folder);
    for (int length = 12; length < whole.length; length += 3) {
      ingest.write("t.dta", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> ingest.load("file: t.dta"))
          .isInstanceOf(StageException.class)
          .hasMessageMatching("t.dta.*(byte|observation) \\d+.*again.");
      assertThat(ingest.tableFile(Definition.MAIN)).doesNotExist();
    }
  }

  @Test
  void namesAFormatThatItCannotRead() {
    Ingest ingest = new Ingest(folder).write("t.dta", file(120, "UTF-8", "word"));
    assertThatThrownBy(() -> ingest.load("file: t.dta")).hasMessageContainingAll("120", "saveold");
  }

  @Test
  void readsTheFederalReservesFile() {
    Path table = new Ingest(folder).load(Needs.data("scf"), "file: scfp2007s.zip, columns: [wgt]");
    assertThat(DoubleStream.of(ParquetTables.read(table).numbers("wgt")).sum())
        .isCloseTo(116_107_641, within(0.5));
  }

  private static byte[] file(int format, String charset, String word) {
    return StataFile.of(format, ByteOrder.LITTLE_ENDIAN, Charset.forName(charset), word);
  }
}
