package dev.reprise.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TimeZone;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class XlsxFileTest {
  @Test
  void textSurvivesButForWhatXmlForbids() throws IOException {
    String kept = "_x0041_\t<&>\n€";
    Table.Builder table = Table.builder(Column.text("a"));
    table.row(kept + (char) 0 + (char) 0x1f + (char) 0xffff + ".");
    byte[] file = XlsxFile.of(Map.of("t", table.build()));
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file))) {
      assertThat(book.getSheet("t").getRow(1).getCell(0).getStringCellValue())
          .isEqualTo(kept + "   .");
    }
  }

  @Test
  void theBytesDependOnNeitherTheClockNorTheTimeZone() throws Exception {
    Table.Builder table = Table.builder(Column.number("a"));
    table.row(1.0 / 3);
    Map<String, Table> tables = Map.of("a_name_that_is_longer_than_excel_allows", table.build());
    byte[] first = XlsxFile.of(tables);
    TimeZone usual = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
    try {
      assertThat(XlsxFile.of(tables)).isEqualTo(first);
    } finally {
      TimeZone.setDefault(usual);
    }
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(first))) {
      assertThat(book.getProperties().getCoreProperties().getCreated()).isNull();
      assertThat(book.getSheetAt(0).getRow(1).getCell(0).getNumericCellValue()).isEqualTo(1.0 / 3);
    }
  }
}
