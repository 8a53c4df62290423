package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.table.sql.Database;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One table in several formats, to which every option must do the same. */
class OptionsTest {
  @TempDir Path folder;
  private Ingest ingest;

  @BeforeEach
  void setUp() {
    ingest = new Ingest(folder);
  }

  private void parquet(String name, String select) {
    try (Database database = Database.inMemory()) {
      database.save(select, folder.resolve(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.csv", "t.parquet", "t.dat"})
  void optionsMeanTheSameInEveryFormatAndType(String file) {
    ingest
        .write(
            "t.csv",
            "id,day,typed,ok,word\n007,1900-01-01,01/02/2024,true,-9.0\n012,2020-02-29,31/12/1999,false,a\n")
        .write("t.dat", "0071900-01-0101/02/2024true  -9\n0122020-02-2931/12/1999false  a\n")
        .write("t.sas", "input id 1-3 day $ 4-13 typed $ 14-23 ok $ 24-28 word $ 29-31;");
    parquet(
        "t.parquet",
        "FROM (VALUES ('007', DATE '1900-01-01', '01/02/2024', true, ' -9'), ('012', DATE '2020-02-29', '31/12/1999', false, 'a')) t(id, day, typed, ok, word)");
    assertThat(
            ingest.lines(
                "file: "
                    + file
                    + ", date_format: dd/MM/yyyy, missing: [-9, 01/01/1900, 'false'], types: {id: text, ok: integer}"))
        .containsExactly(
            "id:text|day:date|typed:date|ok:integer|word:text",
            "007||2024-02-01|1|",
            "012|2020-02-29|1999-12-31||a");
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void aStoredDateIsMissingByItsDayOrItsCount() throws IOException {
    ingest.write("t.xpt", Ingest.sample("people.xpt"));
    assertThat(ingest.lines("file: t.xpt, columns: [day], missing: [2020-02-29, -1]"))
        .containsExactly("day:date", "", "", "");
  }

  @Test
  void fixedWidthTakesADecimalComma() {
    ingest.write("t.dat", " 1,5 125\n").write("t.sas", "input x 1-4 y 5-8 .2;");
    assertThat(ingest.lines("file: t.dat, decimal: ','")).contains("1.5|1.25");
  }

  @Test
  void saysWhenARangeCannotApply() throws IOException {
    assertThat(
            ingest.write("t.sav", Ingest.sample("people.sav")).lines("file: t.sav, range: '1:2'"))
        .hasSize(4);
    assertThat(ingest.warnings).singleElement().asString().contains("read whole");
  }

  @Test
  void longIdentifiersStayDistinct() {
    String text = "id,v\n135217135789158401,1\n1.352171357E+17,2\n135217135789158403,3\n";
    assertThat(ingest.csv(text))
        .contains("id:text|v:integer", "135217135789158401|1", "135217135789158403|3");
    assertThat(ingest.warnings).singleElement().asString().contains("line 2", "more digits");
    assertThatThrownBy(() -> ingest.csv(text, "types: {id: number}"))
        .hasMessageContainingAll("line 4", "equal to 135217135789158401");
    assertThat(
            ingest.csv(
                "id\n999999999999999998\n999999999999999999\n", "missing: [999999999999999999]"))
        .containsExactly("id:integer", "999999999999999998", "");
  }

  @Test
  void largeMeasurementsStayNumbers() {
    assertThat(ingest.csv("gdp,n\n15833943400000000000,1\n1.5,2\n1152921504606846976,3\n"))
        .startsWith("gdp:number|n:integer");
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void stackingMergesNoIdentifiers() {
    ingest
        .write("a.csv", "id\n135217135789158401\n135217135789158403\n")
        .write("b.csv", "id\n1.5\n");
    assertThat(ingest.lines("file: '?.csv'"))
        .containsExactly("id:text", "135217135789158401", "135217135789158403", "1.5");
    assertThat(ingest.warnings).singleElement().asString().contains("long integers");
    parquet("a.parquet", "SELECT unnest([135217135789158401, 135217135789158403]) AS id");
    assertThatThrownBy(() -> ingest.write("a.txt", "id\n1.5\n").load("file: 'a.*t'"))
        .hasMessageContaining("as text");
  }

  @Test
  void wideDecimalsKeepTheirDigits() {
    parquet(
        "t.parquet",
        "SELECT 135217135789158401::DECIMAL(38, 0) AS a, 12345678901234567890123::DECIMAL(38, 0) AS b, 18446744073709551615::UBIGINT AS c, 1.5::DECIMAL(38, 9) AS d");
    assertThat(ingest.lines("file: t.parquet"))
        .containsExactly(
            "a:integer|b:text|c:text|d:number",
            "135217135789158401|12345678901234567890123|18446744073709551615|1.5");
  }
}
