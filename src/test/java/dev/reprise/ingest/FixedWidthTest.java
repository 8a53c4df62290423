package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.stage.kind.RawFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented records in the layouts that the PSID's Data Center writes. */
class FixedWidthTest {
  static final String DATA = "1 0012 350.50\r\n2  113-120.25\r\n3    7       \r\n";
  static final String STATA =
      """
      #delimit ;
      *  PSID DATA CENTER *****
         N_OF_VARIABLES   : 3
         N_OF_OBSERVATIONS: 3
         MAX_REC_LENGTH   : 13
      *************************
      ;
      infix
            V1   1 - 1     long V2   2 - 6
            V3   7 - 13
      using [path]\\J1.txt, clear
      ;
      label variable V2  "HEAD'S ID" ;
      """;
  static final String SAS =
      """
      /* PSID DATA CENTER *****
         N_OF_OBSERVATIONS: 3
      ************************/
      FILENAME J1 "[PATH]\\J1.txt" ;
      DATA J1 ;
         ATTRIB
            V1  FORMAT=F1.
            V2  LABEL="HEAD'S ID"   FORMAT=F5.
            V3  FORMAT=F7.2
         ;
         INFILE J1 LRECL = 13 ;
         INPUT
            V1   1 - 1     V2   2 - 6     V3   7 - 13
         ;
      run ;
      """;
  static final String SPSS =
      """
      FILE HANDLE PSID / NAME = "[PATH]\\J1.txt" LRECL = 13 .
      DATA LIST FILE = PSID FIXED /
            V1   1 - 1     V2   2 - 6
            V3   7 - 13
      .
         EXECUTE .
      VARIABLE LABELS
            V2   'HEAD''S ID'
      .
      """;
  private static final Map<String, String> LAYOUTS = Map.of("do", STATA, "sas", SAS, "sps", SPSS);
  private static final List<String> TABLE =
      List.of("v1:integer|v2:integer|v3:number", "1|12|350.5", "2|113|-120.25", "3|7|");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"do", "sas", "sps"})
  void readsEachLayoutLooseOrZipped(String kind) throws IOException {
    Ingest ingest = new Ingest(folder).write("J1.txt", DATA).write("j1." + kind, LAYOUTS.get(kind));
    assertThat(ingest.lines("file: 'j1.*'")).isEqualTo(TABLE);
    assertThat(ingest.labels()).containsExactly("v2||HEAD'S ID");
    assertThat(ingest.rawFiles()).extracting(RawFile::name).containsExactly("J1.txt", "j1." + kind);
    ingest.write(
        "job.zip",
        Ingest.zip(
            "J1.txt",
            DATA,
            "J1." + kind,
            LAYOUTS.get(kind),
            "J1_labels.txt",
            "x",
            "J1_formats.do",
            "x",
            "J1.pdf",
            "x"));
    assertThat(ingest.lines("file: job.zip")).isEqualTo(TABLE);
    assertThat(ingest.warnings).isEmpty();
  }

  @Test
  void readsStringsAndImpliedDecimals() {
    Ingest ingest = new Ingest(folder).write("d.dat", "007 1250\nab   0.5\n");
    for (String layout :
        List.of(
            "a.sas:INPUT s $ 1-3 x 4-8 .2;", "a.sps:DATA LIST FILE='a/b' /s 1-3 (A) x 4-8 (2).")) {
      ingest.write(layout.substring(0, 5), layout.substring(6));
      assertThat(ingest.lines("file: d.dat, layout: " + layout.substring(0, 5)))
          .containsExactly("s:text|x:number", "007|12.5", "ab|0.5");
    }
  }

  @Test
  void anAnalysisOfTheSameNameIsNoLayout() {
    Ingest ingest =
        new Ingest(folder).write("d.txt", "a\tb\n1\t2\n").write("d.do", "regress a b\n");
    assertThat(ingest.lines("file: d.txt")).contains("1|2");
    assertThatThrownBy(() -> ingest.load("file: d.txt, format: fixed"))
        .hasMessageContaining("layout is absent");
    assertThatThrownBy(() -> ingest.write("d.txt", DATA).load("file: d.txt"))
        .hasMessageContaining("fixed-width");
  }

  @Test
  void refusesDataThatDoesNotFitItsLayout() {
    Ingest ingest = new Ingest(folder).write("J1.do", STATA);
    Map.of(
            DATA.substring(0, 30), "2 records, and its layout announces 3",
            DATA.substring(0, 25), "line 2: this record has 10 characters",
            DATA.substring(0, 36), "line 3: this record has 6 characters",
            DATA.replace("350.50", "350.501"), "line 1: this record has 14 characters",
            DATA.replace(" 113", "1 13"), "line 2: V2 (columns 2 to 6) holds '1 13'")
        .forEach(
            (data, message) ->
                assertThatThrownBy(() -> ingest.write("J1.txt", data).load("file: J1.txt"))
                    .hasMessageContaining(message));
    assertThat(ingest.write("J1.txt", DATA.replace("7       ", "7")).lines("file: J1.txt"))
        .isEqualTo(TABLE);
    assertThat(ingest.warnings).singleElement().asString().contains("line 3 is shorter");
    ingest.write("J1.txt", DATA).write("J1.do", STATA.replace("V3   7", "V3   @7"));
    assertThatThrownBy(() -> ingest.load("file: J1.txt"))
        .hasMessageContainingAll("J1.do", "line 10");
  }
}
