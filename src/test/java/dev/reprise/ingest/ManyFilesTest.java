package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.stage.kind.Definition;
import dev.reprise.table.sql.Database;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyFilesTest {
  @TempDir Path folder;
  private Ingest ingest;

  @BeforeEach
  void setUp() {
    ingest = new Ingest(folder);
  }

  @Test
  void stacksFilesByColumnNameWithOneTypeForAll() throws IOException {
    ingest
        .write("q1.csv", "id,x,old\n12,1,a\n")
        .write("Q2.CSV.gz", Ingest.gzip("X;ID\n2,5;007\n".getBytes(StandardCharsets.UTF_8)));
    assertThat(ingest.lines("file: 'q*', file_column: file"))
        .containsExactly(
            "id:text|x:number|old:text|file:text", "12|1.0|a|q1.csv", "007|2.5||Q2.CSV.gz");
    assertThat(String.join("\n", ingest.warnings))
        .contains("lack these columns, which are null there: old", "'id' is integer in q1.csv");
  }

  @Test
  void followsAVariableWhoseNameChangesByWave() {
    ingest.write("w1.csv", "V1,V2,w1,w2\n1,10,3,4\n").write("w2.csv", "V8,w1,w2\n2,5,6\n");
    assertThat(
            ingest.lines(
                "file: 'w?.csv', columns: [{id: [v1, v8]}, 'w*'], optional_columns: [{food: v2}, never]"))
        .containsExactly(
            "id:integer|w1:integer|w2:integer|food:integer|never:number", "1|3|4|10|", "2|5|6||");
    assertThat(ingest.warnings).isEmpty();
    assertThatThrownBy(() -> ingest.load("file: 'w?.csv', columns: [{food: v2}]"))
        .hasMessageContainingAll("w2.csv", "no column 'v2' to make 'food'");
  }

  @Test
  void choosesMembersOfAnArchive() throws IOException {
    ingest.write(
        "a.zip",
        Ingest.zip(
            "d/H2.csv",
            "n\n2\n",
            "d/H1.csv",
            "n\n1\n",
            "d/P1.csv",
            "n\n9\n",
            "__MACOSX/d/._H1.csv",
            "\0"));
    assertThat(ingest.lines("file: a.zip, member: ['*.dta', 'h?.csv'], file_column: f"))
        .containsExactly("n:integer|f:text", "1|a.zip/d/H1.csv", "2|a.zip/d/H2.csv");
    assertThatThrownBy(() -> ingest.load("file: a.zip"))
        .hasMessageContainingAll("d/H1.csv, d/H2.csv, d/P1.csv", "'member'");
    assertThatThrownBy(() -> ingest.load("file: a.zip, member: W.csv"))
        .hasMessageContaining("no member matches W.csv");
    ingest.write(
        "b.zip", Ingest.zip("README.txt", "Hello", "guide.pdf", "%PDF", "data.csv", "n\n1\n"));
    assertThat(ingest.lines("file: [absent.csv, b.zip, a.zip]")).containsExactly("n:integer", "1");
  }

  @Test
  void readsATarFileAndAnArchiveUnderAnyName() throws IOException {
    byte[] tar =
        Ingest.tar(
            "./d/README",
            "Hello",
            "./d/._a.csv",
            "\0",
            "./d/a.csv",
            "n\n1\n",
            "d/b.dat",
            "25\n",
            "d/b.sas",
            "input n 1-2 .1;");
    ingest.write("t.tar.gz", Ingest.gzip(tar)).write("download", tar);
    assertThat(ingest.lines("file: t.tar.gz, member: a.csv, file_column: f"))
        .contains("1|t.tar.gz/d/a.csv");
    assertThat(ingest.lines("file: download, member: b.dat")).containsExactly("n:number", "2.5");
    assertThatThrownBy(() -> ingest.load("file: t.tar.gz"))
        .hasMessageContaining("d/a.csv, d/b.dat");
    assertThatThrownBy(() -> ingest.write("t.tar", Arrays.copyOf(tar, 514)).load("file: t.tar"))
        .hasMessageContaining("not a complete tar");
    assertThat(
            ingest
                .write("t.xlsx", Ingest.zip("a.csv", "n\n1\n", "a.rds", ""))
                .lines("file: t.xlsx"))
        .contains("1");
  }

  @Test
  void skipsOtherFilesButNotABrokenOne() {
    String keys = "file: '*.csv', columns: [id, x, y], skip_other_files: true";
    ingest
        .write("a.csv", "id,x,y\n1,2,3\n")
        .write("codes.csv", "id,meaning\n1,one\n")
        .write("login.csv", "<html>");
    assertThat(ingest.lines(keys)).hasSize(2);
    assertThat(ingest.warnings)
        .singleElement()
        .asString()
        .contains("codes.csv (it lacks x, y)", "login.csv (this is a web page");
    assertThatThrownBy(() -> ingest.write("b.csv", "id,x,y\n1,\"2\n").load(keys))
        .hasMessageContaining("b.csv: line 2");
    assertThatThrownBy(() -> ingest.write("b.csv", "id,x\n1,2\n").load(keys))
        .hasMessageContaining("no column 'y'");
  }

  @Test
  void refusesDamagedArchives() throws IOException {
    byte[] text = ("a,b\n" + "1,2\n".repeat(5000)).getBytes(StandardCharsets.UTF_8);
    byte[] zip = Ingest.zip("t.csv", text);
    byte[] gzip = Ingest.gzip(text);
    ingest
        .write("cut.zip", Arrays.copyOf(zip, zip.length - 30))
        .write("cut.csv.gz", Arrays.copyOf(gzip, gzip.length - 4));
    assertThatThrownBy(() -> ingest.load("file: cut.zip"))
        .hasMessageContainingAll("cut.zip", "cut short");
    assertThatThrownBy(() -> ingest.load("file: cut.csv.gz"))
        .hasMessageContainingAll("cut.csv.gz", "cut short");
    zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertThatThrownBy(() -> ingest.write("bad.zip", zip).load("file: bad.zip"))
        .hasMessageContainingAll("bad.zip/t.csv", "checksum");
  }

  @Test
  void readsParquet() throws IOException {
    try (Database database = Database.inMemory()) {
      database.save(
          "SELECT 1::INT AS \"A\", 2.50 AS b, [1, 2] AS c, TIMESTAMPTZ '2020-01-01 12:00:00+02' AS d, NULL::DATE AS e, true AS f",
          folder.resolve("t.parquet"));
    }
    byte[] bytes = Files.readAllBytes(folder.resolve("t.parquet"));
    assertThat(ingest.write("t.zip", Ingest.zip("t.parquet", bytes)).lines("file: t.zip"))
        .containsExactly(
            "a:integer|b:number|c:text|d:timestamp|e:date|f:boolean",
            "1|2.5|[1, 2]|2020-01-01T10:00||true");
    assertThatThrownBy(
            () -> ingest.write("t.parquet", Arrays.copyOf(bytes, 100)).load("file: t.parquet"))
        .hasMessageContaining("t.parquet: the file is damaged")
        .hasMessageNotContaining(folder.toString());
  }

  @Test
  void checksPassOrNameWhatFails() {
    String text = "id,year,age\n1,2001,30\n1,2002,130\n2,2001,\n";
    assertThat(
            ingest.csv(
                text,
                "checks: {unique: [ID, year], required: [age], ranges: {age: [30, .inf]}, rows: [1, 3]}"))
        .hasSize(4);
    assertThatThrownBy(
            () -> ingest.csv(text, "checks: {unique: id, ranges: {age: [0, 120]}, rows: 4}"))
        .hasMessageContainingAll("3 rows, not 4", "(1) occurs 2 times", "first in row 2 with 130");
    assertThat(ingest.tableFile(Definition.MAIN)).doesNotExist();
    assertThatThrownBy(() -> ingest.csv(text, "checks: {unique: age}"))
        .hasMessageContaining("missing value in 1");
    assertThatThrownBy(() -> ingest.csv(text, "checks: {required: wgt}"))
        .hasMessageContaining("absent: wgt");
    assertThatThrownBy(() -> ingest.csv(text, "checks: {unique: yaer}"))
        .hasMessageContaining("Did you mean 'year'");
  }
}
