package dev.reprise.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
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
}
