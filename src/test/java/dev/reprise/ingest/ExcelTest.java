package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.table.sql.ParquetTables;
import dev.reprise.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcelTest {
  private static final List<String> TABLE =
      List.of(
          "id:text|share:number|day:date|ok:boolean|note:text",
          "007|0.30000000000000004|2020-02-29|true|a_x000D_b",
          "012||1999-12-31|false|ab");

  /** As programs other than Excel write: inline strings, and cells that do not give their place. */
  static final byte[] SHEET =
      """
      <worksheet><sheetData>
      <row><c t="inlineStr"><is><r><t>d</t></r><r><t>ay</t></r><rPh><t>x</t></rPh></is></c><c t="str"><v>n</v></c></row>
      <row r="3"><c r="A3" s="1"><v>1.5</v></c><c><f>1+1</f><v>2</v></c><c r="D3" s="1"/></row>
      </sheetData></worksheet>
      """
          .getBytes(StandardCharsets.UTF_8);

  @TempDir Path folder;

  /** The least .xlsx file that holds a sheet. Its dates count from 1904. */
  static byte[] around(byte[] sheet) {
    String schemas = "http://schemas.openxmlformats.org/";
    String links =
        "<Relationships xmlns='" + schemas + "package/2006/relationships'>%s</Relationships>";
    String link =
        "<Relationship Id='%1$s' Target='%1$s.xml' Type='"
            + schemas
            + "officeDocument/2006/relationships/%1$s'/>";
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='"
            + schemas
            + "package/2006/content-types'><Default Extension='xml' ContentType='application/xml'/>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/></Types>");
    parts.put("_rels/.rels", links.formatted(link.formatted("officeDocument")));
    parts.put(
        "_rels/officeDocument.xml.rels",
        links.formatted(link.formatted("worksheet") + link.formatted("styles")));
    parts.put(
        "officeDocument.xml",
        "<workbook xmlns:r='r'><workbookPr date1904='1'/><sheet name='S' r:id='worksheet'/>"
            + "<extLst><ext xmlns:x='x'><x:workbookPr chartTrackingRefBase='1'/></ext></extLst></workbook>");
    parts.put("styles.xml", "<styleSheet><cellXfs><xf/><xf numFmtId='22'/></cellXfs></styleSheet>");
    List<Object> members = new ArrayList<>(List.of("worksheet.xml", sheet));
    parts.forEach((name, xml) -> members.addAll(List.of(name, xml)));
    try {
      return Ingest.zip(members.toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void readsWhatOtherProgramsWrite() {
    Ingest ingest = new Ingest(folder).write("t.xlsx", around(SHEET));
    assertThat(ingest.lines("file: t.xlsx"))
        .containsExactly("day:timestamp|n:integer", "1904-01-02T12:00|2");
    String uncomputed = new String(SHEET, StandardCharsets.UTF_8).replace("<v>2</v>", "<v/>");
    ingest.write("t.xlsx", around(uncomputed.getBytes(StandardCharsets.UTF_8)));
    assertThatThrownBy(() -> ingest.load("file: t.xlsx"))
        .hasMessageContaining("B3 has no stored result");
  }

  /** A sheet with one cell, an empty one, and one with a title, a table from B3 and a note. */
  static byte[] workbook(String kind, String other) throws IOException {
    try (org.apache.poi.ss.usermodel.Workbook book =
        kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook()) {
      cell(book.createSheet(other), 0, 0, "General").setCellValue("Contents");
      book.createSheet("Empty");
      Sheet sheet = book.createSheet("2017 ");
      cell(sheet, 0, 1, "General").setCellValue("Table 1");
      List<String> names = List.of("ID", "Share", "Day", "OK", "Note");
      names.forEach(name -> cell(sheet, 2, 1 + names.indexOf(name), "@").setCellValue(name));
      cell(sheet, 3, 1, "000").setCellValue(7);
      cell(sheet, 3, 2, "0.0%").setCellValue(0.1 + 0.2);
      cell(sheet, 3, 3, "m/d/yy").setCellValue(LocalDate.of(2020, 2, 29));
      cell(sheet, 3, 4, "General").setCellValue(true);
      cell(sheet, 3, 5, "General")
          .setCellValue(kind.equals("xls") ? "a_x000D_b" : "a_x005F_x000D_b");
      cell(sheet, 4, 1, "[Red]@").setCellValue("012");
      cell(sheet, 4, 2, "0 \"days\"").setCellFormula("1/0");
      cell(sheet, 4, 3, "dd.mm.yyyy").setCellFormula("DATE(1999,12,31)");
      cell(sheet, 4, 4, "General").setCellFormula("1>2");
      cell(sheet, 4, 5, "General").setCellFormula("\"a\"&\"b\"");
      cell(sheet, 6, 1, "General").setCellValue("Source: invented");
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static Cell cell(Sheet sheet, int row, int column, String format) {
    Cell cell =
        (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
    cell.setCellStyle(sheet.getWorkbook().createCellStyle());
    cell.getCellStyle().setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
    return cell;
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void findsTheTableAndKeepsEveryDigit(String kind) throws IOException {
    Ingest ingest =
        new Ingest(folder).write("t.zip", Ingest.zip("t." + kind, workbook(kind, "Read me")));
    assertThat(ingest.lines("file: t.zip")).isEqualTo(TABLE);
    assertThat(ingest.lines("file: t.zip, range: 'B3:F5'")).isEqualTo(TABLE);
    assertThat(ingest.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void choosesASheet(String kind) throws IOException {
    Ingest ingest = new Ingest(folder).write("t." + kind, workbook(kind, "Means"));
    for (String sheet : List.of("2017", "3", "'20*'")) {
      assertThat(ingest.lines("file: 't.*', sheet: " + sheet)).isEqualTo(TABLE);
    }
    assertThatThrownBy(() -> ingest.load("file: 't.*'"))
        .hasMessageContainingAll("Means, Empty, 2017", "'sheet'");
    assertThatThrownBy(() -> ingest.load("file: 't.*', sheet: Mean"))
        .hasMessageContaining("Did you mean 'Means'");
  }

  @Test
  void readsTextThatIsNamedAsAWorkbook() {
    assertThat(new Ingest(folder).write("t.xls", "a\tb\n1\t2\n").lines("file: t.xls"))
        .contains("1|2");
    assertThat(new Ingest(folder).write("t.xlsx", "<a>,<b>\n1,2\n").lines("file: t.xlsx"))
        .contains("1|2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<?xml version=\"1.0\"?>\n<?mso-application progid=\"Excel.Sheet\"?>\n<Workbook>",
        "<table>\n<tr><td>1</td></tr>",
        "<data><row>1</row></data>",
        "MIME-Version: 1.0\nX-Document-Type: Workbook",
        "ID;PWXL;N;E\nP;PGeneral",
        "[{\"a\": 1},\n{\"a\": 2}]",
        "%PDF-1.4\nx"
      })
  void neverReadsMarkupAsAColumn(String text) {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      Ingest ingest = new Ingest(folder).write("t.xls", text.getBytes(charset));
      assertThatThrownBy(() -> ingest.load("file: t.xls"))
          .hasMessageStartingWith("t.xls: this is ");
    }
  }

  /** Rows of cells between bars, as inline strings. */
  private Ingest sheet(String rows) {
    String xml =
        rows.lines()
            .map(
                row ->
                    "<row><c t='inlineStr'><is><t>"
                        + row.replace("|", "</t></is></c><c t='inlineStr'><is><t>")
                        + "</t></is></c></row>")
            .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>"));
    return new Ingest(folder).write("t.xlsx", around(xml.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void skipsAPreambleThatIsAsWideAsTheTable() {
    assertThat(
            sheet(
                    "Observations\n\nRATE|Some rate, Percent\n\nFrequency: Monthly\nday|RATE\n2020-01-01|0.5\n2020-02-01|1")
                .lines("file: t.xlsx"))
        .containsExactly("day:date|rate:number", "2020-01-01|0.5", "2020-02-01|1.0");
    assertThat(sheet("name|score\nAnn|absent\n\nBob|absent\nCy|5\nDi|6").lines("file: t.xlsx"))
        .hasSize(5)
        .startsWith("name:text|score:text");
  }

  @Test
  void skipsANoteBesideTheTableAndSaysSo() {
    Ingest ingest = sheet("year|price\n" + "1|2\n".repeat(250) + "3|4||see note\n|||more\n5|6");
    assertThat(ingest.lines("file: t.xlsx")).hasSize(253).endsWith("3|4", "5|6");
    assertThat(ingest.warnings).singleElement().asString().contains("D252 ('see note') and 1 more");
  }

  @Test
  void readsIsoDatesAndIgnoresAFormulaOutsideTheRange() {
    String xml =
        "<worksheet><sheetData><row><c r='A2' t='str'><v>day</v></c></row>"
            + "<row><c r='A3' t='d'><v>2020-02-29T00:00:00</v></c><c r='C3'><f>1+1</f></c></row></sheetData></worksheet>";
    Ingest ingest =
        new Ingest(folder).write("t.xlsx", around(xml.getBytes(StandardCharsets.UTF_8)));
    assertThat(ingest.lines("file: t.xlsx, range: 'A2:A3'"))
        .containsExactly("day:date", "2020-02-29");
  }

  @Test
  void readsThePublishedTables() {
    Ingest ingest = new Ingest(folder);
    List<String> bls =
        Ingest.lines(
            ParquetTables.read(
                ingest.load(
                    Needs.data("cex"),
                    "file: ce_quintile_2023.xlsx, columns: [item, {total: all consumer units}], missing: [c/, d/]")));
    assertThat(bls)
        .containsSequence("Average annual expenditures|", "Mean|77280.0")
        .containsSequence("Food|", "Mean|9985.0");
    List<String> ecb =
        Ingest.lines(
            ParquetTables.read(
                ingest.load(
                    Needs.data("hfcs"),
                    "file: '*2017.xlsx', sheet: 'C1 *', header: 5, columns: [column_1, euro area]")));
    assertThat(ecb).containsSequence("DA2105i Has shares (publicly traded)|8.6", "|(0.2)");
  }
}
