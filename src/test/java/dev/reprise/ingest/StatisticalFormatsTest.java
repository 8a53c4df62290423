package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.testing.Needs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** R, SPSS and SAS files. The samples are synthetic, and R and haven wrote them. */
class StatisticalFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/dev/reprise/ingest/samples");

  @TempDir Path folder;
  private Ingest ingest;

  @BeforeEach
  void setUp() {
    ingest = new Ingest(folder);
  }

  private List<String> read(String name, String keys) throws IOException {
    return ingest
        .write(name, Files.readAllBytes(SAMPLES.resolve(name)))
        .lines("file: " + name + ", " + keys);
  }

  @ParameterizedTest
  @ValueSource(strings = {"people.sav", "people.zsav", "people.xpt", "people.rds"})
  void readsValuesDatesAndLabels(String name) throws IOException {
    assertThat(read(name, "types: {id: integer}"))
        .containsExactly(
            "id:integer|wage:number|city:text|day:date|seen:timestamp",
            "1|7.25|Z\u00fcrich|2020-02-29|2020-01-01T12:30:15",
            "2||||",
            "3||NY|1959-12-31|1999-12-31T00:00");
    assertThat(ingest.warnings).isEmpty();
    assertThat(ingest.labels())
        .isEqualTo(
            name.endsWith("xpt")
                ? List.of("wage||Hourly wage")
                : List.of(
                    "wage||Hourly wage|",
                    "wage|-9|Refused|",
                    "wage||Least|7.25",
                    "city||New York|NY"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"people.sav", "people.zsav", "people.xpt", "people.rds"})
  void readsAFileByItsContentAndRefusesOneThatIsCut(String name) throws IOException {
    byte[] whole = Ingest.sample(name);
    assertThat(ingest.write("t.zip", Ingest.zip("data.csv", whole)).lines("file: t.zip"))
        .hasSize(4);
    // A .zsav file ends with an index of 48 bytes that holds no data.
    for (int length = 100; length < whole.length - 48; length += 37) {
      ingest.write(name, Arrays.copyOf(whole, length));
      if (!name.endsWith("xpt") || length % 80 != 0) {
        assertThatThrownBy(() -> ingest.load("file: " + name)).hasMessageContaining("cut short");
      }
    }
  }

  @Test
  void readsEveryKindOfRColumn() throws IOException {
    assertThat(read("workspace.RData", "sheet: kinds"))
        .containsExactly(
            "year:text|flag:boolean|code:text|latin:text|long:integer|z:number|row_names:text",
            "2002|true|1e+05|\u00e4|135217135789158401|-1.0|ann",
            "2001||0.3|||0.0|bob",
            "|false|123456|b|135217135789158403|1.0|cy");
    assertThat(ingest.labels()).containsExactly("year|1|2001", "year|2|2002");
    assertThat(ingest.warnings).singleElement().asString().contains("left out: nested");
  }

  @Test
  void choosesAmongAWorkspacesObjects() throws IOException {
    assertThatThrownBy(() -> read("workspace.RData", ""))
        .hasMessageContainingAll("several data frames: kinds, people", "'sheet'");
    assertThat(read("workspace.RData", "sheet: results$table")).containsExactly("a:number", "1.0");
    assertThat(read("workspace.RData", "sheet: grid"))
        .containsExactly("v1:integer|v2:integer", "1|3", "2|4");
  }

  @Test
  void refusesObjectsNestedWithoutEnd() {
    ByteBuffer file = ByteBuffer.allocate(100_000).put(new byte[] {'X', '\n'}).putInt(2).putLong(0);
    while (file.remaining() >= 8) {
      file.putInt(19).putInt(1);
    }
    assertThatThrownBy(() -> ingest.write("t.rds", file.array()).load("file: t.rds"))
        .hasMessageContaining("limit of 500");
  }

  @Test
  void choosesAmongATransportFilesDataSets() throws IOException {
    String one = new String(Ingest.sample("people.xpt"), StandardCharsets.ISO_8859_1);
    String second = one.substring(240).replace("people", "others").replace("NY", "LA");
    ingest.write("t.xpt", (one + second).getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> ingest.load("file: t.xpt")).hasMessageContaining("people, others");
    assertThat(ingest.lines("file: t.xpt, sheet: people, columns: [city]"))
        .hasSize(4)
        .endsWith("NY");
    assertThat(ingest.lines("file: t.xpt, sheet: others, columns: [city]"))
        .hasSize(4)
        .endsWith("LA");
  }

  /** Deletes the second row of a real file as SAS does: by a bit after the page's rows. */
  @Test
  void passesOverDeletedSasRows() throws IOException {
    byte[] bytes = Files.readAllBytes(Needs.data("formats/haven/datetime.sas7bdat"));
    List<String> all = ingest.write("t.sas7bdat", bytes).lines("file: t.sas7bdat");
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int page = 1024;
    int rowSize = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("\u00f7".repeat(4));
    int firstRow = (24 + 12 * file.getShort(page + 20) + 7) / 8 * 8;
    int map = page + firstRow + file.getInt(rowSize + 20) * file.getInt(rowSize + 24);
    file.putShort(page + 16, (short) 640)
        .putInt(page + 12, 0)
        .put(map, (byte) 0x40)
        .putInt(rowSize + 28, 1);
    assertThat(ingest.write("t.sas7bdat", bytes).lines("file: t.sas7bdat"))
        .containsExactly(all.get(0), all.get(1), all.get(3), all.get(4));
  }
}
