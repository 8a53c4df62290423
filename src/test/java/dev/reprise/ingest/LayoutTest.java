package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic records, with layouts in the styles of IPUMS and ICPSR. */
class LayoutTest {
  static final String DATA = "0100001235042\n0200000800099\n";
  static final String STATA =
      """
      * The weight has two implied decimals; drop if nothing.
      set more off
      clear
      quietly infix ///
        byte sex 1-2 /// coded
        double perwt 3-11 ///
        int age 12-13 ///
        using `"p.dat"'
      replace perwt = perwt / 100 // as the codebook says
      replace age = . if age == 98 | inrange(age, 99, 120)
      format perwt %10.2f
      label var sex `"Sex; "as told""'
      label define sex_lbl 01 `"Male"'
      label define sex_lbl 02 `"Female"', add
      label values sex sex_lbl
      """;
  static final String SAS =
      """
      libname IPUMS ".";
      proc format cntlout = IPUMS.p_f;
      value SEX_f 01 = "Male" 02 = "Fe" "male" 3-5 = "Other" 6, 7 = "Other";
      run;
      data IPUMS.p;
      infile ASCIIDAT pad missover lrecl=13;
      * Don't edit;
      input SEX 1-2 PERWT 3-11 .2 @12 AGE 2.;
      label SEX = "Sex; ""as told""\";
      format SEX SEX_f. PERWT 11.2;
      /* IF SEX = 1; */
      IF (AGE IN (98, 99)) THEN AGE = .;
      run;
      """;
  static final String SPSS =
      """
      * Comments end at a blank line

      data list file = "a/p.dat" /
        SEX 1-2
        PERWT 3-11
        AGE 12-13
      .
      COMPUTE PERWT = PERWT * 0.01.
      variable labels SEX 'Sex; "as' + ' told"'.
      value labels
        /SEX 01 "Male"

        02 "Female"
        MISSING VALUES SEX TO PERWT (-1) AGE (97 THRU HI).
      execute.
      """;
  static final String DDI =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <codeBook xmlns="ddi:codebook:2_5"><fileDscr><fileTxt><fileStrc type="hierarchical">
      <recGrp recidvar="RECTYPE" rectype="H"><labl>Household Record</labl></recGrp></fileStrc></fileTxt></fileDscr>
      <dataDscr>
      <var name="RECTYPE" rectype="H P"><location StartPos="1" EndPos="1"/><varFormat type="character"/></var>
      <var name="HHWT" dcml="2" rectype="H"><location StartPos="2" EndPos="6"/><labl>Weight</labl>
        <catgry><catValu>99900</catValu><labl>Top code</labl></catgry><varFormat type="numeric"/></var>
      <var name="SEX" dcml="0" rectype="P"><location StartPos="2" EndPos="3"/>
        <catgry><catValu>01</catValu><labl><![CDATA[Male]]></labl></catgry></var>
      </dataDscr></codeBook>
      """;
  static final String HIERARCHY = "H12350\nP01\nP02\n";
  private static final Map<String, String> LAYOUTS = Map.of("do", STATA, "sas", SAS, "sps", SPSS);

  @TempDir Path folder;
  private Ingest ingest;

  @BeforeEach
  void setUp() {
    ingest = new Ingest(folder).write("p.dat", DATA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"do", "sas", "sps"})
  void carriesOutScalingAndMissingValuesAndKeepsLabels(String kind) {
    assertThat(ingest.write("p." + kind, LAYOUTS.get(kind)).lines("file: p.dat"))
        .containsExactly("sex:integer|perwt:number|age:integer", "1|123.5|42", "2|80.0|");
    assertThat(ingest.labels())
        .containsExactly("sex||Sex; \"as told\"", "sex|1|Male", "sex|2|Female");
    assertThat(ingest.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "do:keep if age > 20",
        "do:qui drop in 1",
        "do:replace age = age + 1",
        "do:replace age = . if sex == 1",
        "do:replace perwt = perwt / 10 if sex == 1",
        "do:recode sex (1 = 0)",
        "do:do more.do",
        "do:duplicates drop",
        "sas:if sex = 1;",
        "sas:if sex = 1 then delete;",
        "sas:if sex = 1 then age = .;",
        "sas:age = 2020 - age;",
        "sas:proc sort nodupkey;",
        "sas:options obs = 1;",
        "sps:SELECT IF (SEX = 1).",
        "sps:RECODE SEX (1 = 0).",
        "sps:N OF CASES 1.",
        "sps:COMPUTE AGE = SEX * 2."
      })
  void refusesByNameWhatItCannotCarryOut(String example) {
    String[] parts = example.split(":");
    String layout = LAYOUTS.get(parts[0]);
    ingest.write("p." + parts[0], layout + parts[1] + "\n");
    assertThatThrownBy(() -> ingest.load("file: p.dat"))
        .hasMessageContainingAll(
            "p." + parts[0],
            parts[1].replaceAll("[;.]$", ""),
            "line " + (layout.lines().count() + 1),
            "sql stage");
  }

  @Test
  void refusesAListThatChoosesRecords() {
    Map.of(
            STATA.replace("`\"p.dat\"'", "p.dat if sex == 1"),
            "if sex == 1",
            SAS.replace("pad", "firstobs=2"),
            "infile",
            SAS.replace("IPUMS.p;", "p(where=(sex=1));"),
            "where",
            SPSS.replace("data list", "data list skip = 1"),
            "skip = 1",
            STATA + STATA,
            "several kinds of record")
        .forEach(
            (layout, message) ->
                assertThatThrownBy(() -> ingest.write("p.do", layout).load("file: p.dat"))
                    .hasMessageContaining(message));
  }

  @Test
  void namesANewVariableThatItDoesNotMake() {
    assertThat(ingest.write("p.do", STATA + "gen old = age > 65\n").lines("file: p.dat"))
        .hasSize(3);
    assertThat(ingest.warnings).singleElement().asString().contains("gen old", "not carried out");
  }

  @Test
  void prefersTheLayoutThatSaysMostAndNamesWhatAnotherAdds() {
    ingest.write("p.do", "infix sex 1-2 perwt 3-11 age 12-13 using p.dat\n").write("p.sas", SAS);
    assertThat(ingest.lines("file: p.dat")).contains("1|123.5|42");
    assertThat(ingest.warnings).isEmpty();
    assertThat(ingest.write("p.do", STATA + "keep if sex == 2\n").lines("file: p.dat")).hasSize(3);
    assertThat(ingest.warnings)
        .singleElement()
        .asString()
        .contains("keep if sex == 2", "read with p.sas");
    assertThat(
            ingest
                .write("p.do", STATA)
                .write("p.sas", SAS.replace(".2 @", ".1 @"))
                .lines("file: p.dat"))
        .contains("1|123.5|42");
    assertThat(ingest.warnings).singleElement().asString().contains("p.sas scales perwt by 0.1");
  }

  @Test
  void neverTakesRecordsWithoutALayoutForOneColumn() {
    assertThatThrownBy(
            () ->
                ingest.write("h.dat", "H201900001000123500\nP2019000010142\n").load("file: h.dat"))
        .hasMessageContaining("fixed-width");
  }

  @Test
  void readsAHierarchicalExtractByItsCodebook() throws IOException {
    ingest
        .write("h.dat.gz", Ingest.gzip(HIERARCHY.getBytes(StandardCharsets.UTF_8)))
        .write("h.xml", DDI)
        .write("h.do", STATA + STATA);
    assertThat(ingest.lines("file: h.dat.gz"))
        .containsExactly("rectype:text|hhwt:number|sex:integer", "H|123.5|", "P||1", "P||2");
    assertThat(ingest.labels()).containsExactly("hhwt||Weight", "hhwt|999|Top code", "sex|1|Male");
    assertThat(ingest.warnings).isEmpty();
    assertThatThrownBy(() -> ingest.write("h.dat", "X1\n").load("file: h.dat"))
        .hasMessageContaining("no record of the kind 'X'");
  }
}
