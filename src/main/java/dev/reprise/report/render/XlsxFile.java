package dev.reprise.report.render;

import dev.reprise.report.document.Rich;
import dev.reprise.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes tables as one Excel workbook. It needs only text and numbers, for which POI took 0.95 s
 * from a cold start, twice the rest of a report. The tests read it back with POI.
 */
public final class XlsxFile {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = 32_767;
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(x\\p{XDigit}{4}_)");

  private XlsxFile() {}

  /** The tables' names are made of letters, digits, '-' and '_'. */
  public static byte[] of(Map<String, Table> tables) throws IOException {
    StringBuilder types = new StringBuilder();
    StringBuilder sheets = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    Map<String, String> parts = new TreeMap<>();
    for (Map.Entry<String, Table> table : tables.entrySet()) {
      int number = parts.size() + 1;
      String part = "worksheets/sheet" + number + ".xml";
      String name =
          table.getKey().length() <= LONGEST_NAME
              ? table.getKey()
              : table.getKey().substring(0, LONGEST_NAME - 6) + "~" + number;
      parts.put("xl/" + part, sheet(table.getValue()));
      types.append(
          "<Override PartName=\"/xl/" + part + "\" ContentType=\"" + TYPE + "worksheet+xml\"/>");
      sheets.append(
          "<sheet name=\"" + name + "\" sheetId=\"" + number + "\" r:id=\"r" + number + "\"/>");
      relations.append(relation(number, "worksheet", part));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns=\""
            + SCHEMAS
            + "package/2006/content-types\">"
            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + "<Override PartName=\"/xl/workbook.xml\" ContentType=\""
            + TYPE
            + "sheet.main+xml\"/>"
            + types
            + "</Types>");
    parts.put("_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
    parts.put("xl/_rels/workbook.xml.rels", relations(relations.toString()));
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r=\""
            + RELATIONS
            + "\"><sheets>"
            + sheets
            + "</sheets></workbook>");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(
            ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + part.getValue())
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return file.toByteArray();
  }

  private static String relation(int number, String type, String target) {
    return "<Relationship Id=\"r"
        + number
        + "\" Type=\""
        + RELATIONS
        + "/"
        + type
        + "\" Target=\""
        + target
        + "\"/>";
  }

  private static String relations(String each) {
    return "<Relationships xmlns=\""
        + SCHEMAS
        + "package/2006/relationships\">"
        + each
        + "</Relationships>";
  }

  private static String sheet(Table table) {
    int width = table.columns().size();
    StringBuilder xml =
        new StringBuilder(
            "<worksheet"
                + MAIN
                + "><cols><col min=\"1\" max=\""
                + width
                + "\" width=\"18\" customWidth=\"1\"/></cols><sheetData>");
    for (int row = 0; row <= table.rowCount(); row++) {
      xml.append("<row r=\"").append(row + 1).append("\">");
      for (int column = 0; column < width; column++) {
        Object value = row == 0 ? table.columns().get(column).name() : table.value(row - 1, column);
        if (value != null) {
          xml.append("<c r=\"")
              .append(letters(column))
              .append(row + 1)
              .append('"')
              .append(cell(value))
              .append("</c>");
        }
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  private static String cell(Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return "><v>" + number + "</v>";
    }
    String legal = legalInXml(value.toString());
    String text =
        legal.contains("_x") ? LIKE_AN_ESCAPE.matcher(legal).replaceAll("_x005F_$1") : legal;
    return " t=\"inlineStr\"><is><t xml:space=\"preserve\">"
        + Rich.escape(text.substring(0, Math.min(LONGEST_TEXT, text.length())))
        + "</t></is>";
  }

  private static String legalInXml(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char c = letters[i];
      if ((c < ' ' && c != '\n' && c != '\t') || c == 0x7f || c >= 0xfffe) {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }

  /** A, B, ... Z, AA, AB, ... for 0, 1, ... */
  public static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }
}
