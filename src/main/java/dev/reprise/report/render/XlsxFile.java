package dev.reprise.report.render;

import dev.reprise.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes tables as one Excel workbook. The same tables give the same bytes. */
public final class XlsxFile {
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
  private static final int COLUMN_WIDTH = 18;
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[\\p{Cntrl}\\x{fffe}\\x{ffff}&&[^\\n\\t]]");

  private XlsxFile() {}

  /** The tables' names are made of letters, digits, '.', '-' and '_'. */
  public static byte[] of(Map<String, Table> tables) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      book.getProperties().getCoreProperties().setCreated(Optional.empty());
      book.getProperties().getCoreProperties().setCreator("Reprise");
      tables.forEach((name, table) -> fill(book.createSheet(sheetName(name, book)), table));
      book.write(file);
    }
    return undated(file.toByteArray());
  }

  private static String sheetName(String name, XSSFWorkbook book) {
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, LONGEST_NAME - 6) + "~" + (book.getNumberOfSheets() + 1);
  }

  private static void fill(XSSFSheet sheet, Table table) {
    sheet.setDefaultColumnWidth(COLUMN_WIDTH);
    for (int line = 0; line <= table.rowCount(); line++) {
      Row row = sheet.createRow(line);
      for (int column = 0; column < table.columns().size(); column++) {
        Object value =
            line == 0 ? table.columns().get(column).name() : table.value(line - 1, column);
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
          row.createCell(column).setCellValue(number.doubleValue());
        } else if (value != null) {
          row.createCell(column).setCellValue(text(value.toString()));
        }
      }
    }
  }

  /** Excel reads _x0041_ as a character's code, and POI does not escape that. */
  private static String text(String value) {
    String text =
        LIKE_AN_ESCAPE.matcher(NOT_IN_XML.matcher(value).replaceAll(" ")).replaceAll("_x005F_");
    return text.substring(0, Math.min(LONGEST_TEXT, text.length()));
  }

  /** POI dates each part of the archive by the clock and the time zone. */
  private static byte[] undated(byte[] archive) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipFile parts = ZipFile.builder().setByteArray(archive).get();
        ZipOutputStream zip = new ZipOutputStream(file)) {
      for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        parts.getInputStream(part).transferTo(zip);
      }
    }
    return file.toByteArray();
  }
}
