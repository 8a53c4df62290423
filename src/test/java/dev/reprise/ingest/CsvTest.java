package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.ingest.read.Row;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Definition;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;
  private Ingest ingest;

  @BeforeEach
  void setUp() {
    ingest = new Ingest(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,Income\n007,1234.5\n12,\n13,-2\n",
        "\ufeffID,INCOME\r\n007,1234.5\r\n12,NA\r\n13,-2",
        "id\tincome\r007\t1,234.5\r12\t.\r13\t\u22122\r",
        "id;income\n007;1.234,5\n12;n.a.\n13;-2\n",
        "sep=|\nid|income\n007|1'234.5\n12|.b\n13|-2\n",
        "\"id\", \"income\"\n\"007\", \"1,234.50\"\n12,#N/A\n\n13,-2e0\n,\n",
        "id,income,\n007,1234.5,\n12,,\n13,-2,\n",
        "id   income\n 007 1234.5\n  12     NA\n  13     -2\n",
        "Table 1\n\nid,income\n007,1234.5\n12,\n13,-2\n\nSource: BLS, 2020\nAll figures rounded\n",
        "Incomes, by household\n\nid,income\n007,1234.5\n12,\n13,-2\n* rounded\n",
        "Table 1;\n;\nid;income\n007;1 234,5\n12;:\n13;-2\nFigures are rounded;\n"
      })
  void readsTheSameTableHoweverItIsSaved(String text) {
    assertThat(ingest.csv(text))
        .containsExactly("id:text|income:number", "007|1234.5", "12|", "13|-2.0");
  }

  @Test
  void droppingLeadingZerosWarnsOnlyIfValuesCouldMerge() {
    assertThat(ingest.csv("id\n007\n7\n", "types: {id: integer}")).endsWith("7", "7");
    assertThat(ingest.warnings).singleElement().asString().contains("'id'", "are now equal");

    assertThat(ingest.csv("id\n07\n.\n100\n", "types: {id: integer}")).endsWith("100");
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void takesTypesFromTheWholeFile() {
    List<String> lines = ingest.csv("id,x\n" + "1,2\n".repeat(130_000) + "007,2.6\n");
    assertThat(lines).hasSize(130_002).startsWith("id:text|x:number", "1|2.0").endsWith("007|2.6");
  }

  @Test
  void recognisesEachType() {
    assertThat(
            ingest.csv(
                "a,b,c,d,e,f\nTRUE,2020-02-29,2020-01-01,9223372036854775807,9223372036854775808,NA\n"
                    + "false,14mar1980,2020-01-01 10:30:00.25,-1,1,\n"))
        .containsExactly(
            "a:boolean|b:date|c:timestamp|d:integer|e:text|f:number",
            "true|2020-02-29|2020-01-01T00:00|9223372036854775807|9223372036854775808|",
            "false|1980-03-14|2020-01-01T10:30:00.250|-1|1|");
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void keepsQuotedSeparatorsQuotesAndLineBreaks() {
    assertThat(
            ingest.csv(
                "\"Long\nName\",n\n\"a,\"\"b\"\"\r\nc\",1\n5\" disk,2\n", "row_column: line"))
        .containsExactly("long name:text|n:integer|line:integer", "a,\"b\"\nc|1|3", "5\" disk|2|5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "GB18030"})
  void recognisesAnEncodingThatShowsOnlyLate(String encoding) {
    String name = encoding.equals("GB18030") ? "\u56db\u5ddd\u7701" : "Gr\u00f6\u00dfe in \u20ac";
    ingest.write(
        "t.csv",
        ("a,b\n" + "1,plain\n".repeat(9000) + "2," + name).getBytes(Charset.forName(encoding)));
    assertThat(ingest.lines("file: t.csv")).endsWith("2|" + name);
    assertThat(ingest.warnings).hasSize(encoding.contains("UTF") ? 0 : 1);
    assertThat(ingest.lines("file: t.csv, encoding: " + encoding)).endsWith("2|" + name);
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void namesTheLineOfAStrayByte() {
    byte[] bytes = "a,b\n1,\u00e9\u00e9\u00e9\n2,x\n".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xe9;
    assertThatThrownBy(() -> ingest.write("t.csv", bytes).load("file: t.csv"))
        .hasMessageContainingAll("t.csv", "line 3", "'encoding'");
  }

  @Test
  void asksWhenANumberIsAmbiguous() {
    String text = "a;b\n1;1.234\n2;17\n";
    assertThatThrownBy(() -> ingest.csv(text))
        .hasMessageContainingAll("line 2", "'b'", "'1.234'", "decimal:");
    assertThat(ingest.csv(text, "decimal: ','")).contains("1|1234");
    assertThat(ingest.csv(text, "decimal: '.'")).contains("1|1.234");
    assertThat(ingest.csv("a;b\n1,5;1.234\n")).contains("1.5|1234");
    assertThatThrownBy(() -> ingest.csv("a,b\n\"1,2\",1.234\n")).hasMessageContaining("ambiguous");
  }

  @Test
  void readsOtherDatesOnlyWithTheirFormat() {
    assertThat(ingest.csv("d,n\n1/02/2024,1\n")).contains("1/02/2024|1");
    assertThat(ingest.warnings).singleElement().asString().contains("date_format");
    assertThat(ingest.csv("d,n\n1/02/2024,1\n", "date_format: dd/MM/yyyy"))
        .contains("2024-02-01|1");
    assertThatThrownBy(
            () -> ingest.csv("d,n\n31/02/2024,1\n", "date_format: dd/MM/yyyy, types: {d: date}"))
        .hasMessageContainingAll("line 2", "31/02/2024");
  }

  @Test
  void aDeclaredFormatWinsAndLosesNoTime() {
    assertThat(ingest.csv("d,n\n2024/01/02,1\n", "date_format: yyyy/dd/MM"))
        .contains("2024-02-01|1");
    String timed = "d,n\n01/02/2024 9:30 PM,1\n";
    assertThat(ingest.csv(timed, "date_format: 'dd/MM/yyyy hh:mm a'"))
        .contains("2024-02-01T21:30|1");
    assertThatThrownBy(() -> ingest.csv(timed, "date_format: 'dd/MM/yyyy hh:mm'"))
        .hasMessageContaining("Write HH");
  }

  @Test
  void saysWhyAColumnIsText() {
    assertThat(ingest.csv("country,x,y\nNA,1,$5\nDE,c/,$6\nFR,3,$7\n")).contains("NA|1|$5");
    assertThat(String.join("\n", ingest.warnings))
        .contains("'NA' stands among words", "line 3, column 'x': 'c/'", "'$5'");
  }

  @Test
  void appliesDeclaredMarksAndTypes() {
    String text = "id,age,x\n007,99,c/\n8,41,99.0\n";
    assertThat(ingest.csv(text, "missing: [c/, {age: [99]}], types: {ID: integer, '*': number}"))
        .containsExactly("id:integer|age:number|x:number", "7||", "8|41.0|99.0");
    assertThatThrownBy(() -> ingest.csv("a,b\n1,2\n2.6,3\n", "types: {a: integer}"))
        .hasMessageContainingAll("t.csv, line 3", "'2.6' in column 'a'");
    assertThatThrownBy(() -> ingest.csv(text, "types: {agee: text}"))
        .hasMessageContaining("Did you mean 'age'");
  }

  @Test
  void neverTakesSparseDataForTitlesOrNotes() {
    assertThat(ingest.csv(",x,y\nNew York,,\nLos Angeles,1,2\nSan Diego,,\n"))
        .containsExactly(
            "column_1:text|x:integer|y:integer", "New York||", "Los Angeles|1|2", "San Diego||");
    assertThat(ingest.csv("id,x,y\n1,2,3\n\n4,,\n")).endsWith("4||");
    assertThat(ingest.csv("city\nNew York\n\nSan Diego\n")).hasSize(3);
    assertThat(ingest.csv("a,b,c\n1,,\n2,,\n")).hasSize(3);
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void saysWhatItSkipsOrDoubts() {
    ingest.csv("Title\nname,a,a\n-,-,-\nx,1,2\nTotal,1,2\nNote: rounded\n");
    assertThat(String.join("\n", ingest.warnings))
        .contains(
            "taken from line 2",
            "line 3 looks like units",
            "line 5 looks like a total",
            "from line 6 on",
            "a_2");
  }

  @Test
  void readsRsWriteTableWithItsRowNames() {
    for (String text :
        List.of(
            "\"city\" \"x\"\n\"1\" \"Rome, IT\" 1.5\n\"2\" \"New York, US\" 2\n",
            "city\tx\n1\tRome, IT\t1.5\n2\tNew York, US\t2\n")) {
      assertThat(ingest.csv(text))
          .containsExactly(
              "column_1:integer|city:text|x:number", "1|Rome, IT|1.5", "2|New York, US|2.0");
      assertThat(ingest.warnings).singleElement().asString().contains("row names");
    }
    // Unquoted decimal commas look the same.
    assertThatThrownBy(() -> ingest.csv("id,x\n1,2,5\n2,3,5\n")).hasMessageContaining("line 2");
  }

  @Test
  void keepsTheMissingValuesOfASingleColumn() {
    assertThat(ingest.csv("x\n\"\"\n1.5\n\"\"\n3\n\"\"\n"))
        .containsExactly("x:number", "", "1.5", "", "3.0", "");
    assertThat(ingest.warnings).isEmpty();
    assertThat(ingest.csv("x,y\n\"\"\n1,2\n")).containsExactly("x:integer|y:integer", "1|2");
  }

  @Test
  void readsCommentsAndNumpysHeader() {
    assertThat(ingest.csv("# a b\n1e0 2e0\n3e0 4e0\n"))
        .containsExactly("a:number|b:number", "1.0|2.0", "3.0|4.0");
    assertThat(ingest.csv("# made, by, me\n# today\na,b,c\n1,2,3\n"))
        .containsExactly("a:integer|b:integer|c:integer", "1|2|3");
    assertThat(ingest.csv("# name x\n1 a 2\n2 b 3\n", "header: 1"))
        .startsWith("#:integer|name:text|x:integer");
  }

  @Test
  void warnsOfUnsplitLinesAndOfNone() {
    ingest.csv("Monthly returns of funds\na b\n1.5 2\n2.5 3\n");
    assertThat(ingest.warnings).anyMatch(warning -> warning.contains("read as one column"));
    assertThat(ingest.csv("id,children\n1,None\n2,1\n")).contains("1|");
    assertThat(ingest.warnings).singleElement().asString().contains("'None'", "not as zero");
    ingest.csv("id,children\n1,None\n2,1\n", "missing: [None]");
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void followsHeaderAndRange() {
    assertThatThrownBy(() -> ingest.csv("1,2\n3,4\n")).hasMessageContaining("header: false");
    assertThat(ingest.csv("1,2\n3,4\n", "header: false"))
        .containsExactly("column_1:integer|column_2:integer", "1|2", "3|4");
    assertThat(ingest.csv("x,y\na,b\n1,2\n", "header: 2"))
        .containsExactly("a:integer|b:integer", "1|2");
    assertThat(ingest.csv("t\nx,a,b,z\n0,1,2,3\n0,4\n\"", "range: 'B2:C4'"))
        .containsExactly("a:integer|b:integer", "1|2", "4|");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"5,6", "5", "5,6,7,8\n1,2,3\n", "5,\"6,7\n1,2,3\n", "5,\"6\"x,7\n", "5,\0,7\n"})
  void namesTheLineOfABrokenRowAndLeavesNoTable(String tail) {
    assertThatThrownBy(() -> ingest.csv("a,b,c\n" + "1,2,3\n".repeat(300) + tail))
        .isInstanceOf(StageException.class)
        .hasMessageStartingWith("t.csv, line 302: ");
    assertThat(ingest.tableFile(Definition.MAIN)).doesNotExist();
  }

  @Test
  void refusesWhatIsNoTable() {
    assertThatThrownBy(() -> ingest.csv("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> ingest.csv("\n<!DOCTYPE html><p>Log in"))
        .hasMessageContaining("web page");
    assertThatThrownBy(() -> ingest.csv("x".repeat(Row.LONGEST + 2000)))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> ingest.csv("a,".repeat(Row.MOST_COLUMNS + 1)))
        .hasMessageContaining("200,000 columns");
  }
}
