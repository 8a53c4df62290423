package dev.reprise.outputs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xwpf.usermodel.IBodyElement;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;

/**
 * A sheet of a workbook, or a table of a Word document, as text.
 *
 * @param title the sheet's name, or the paragraphs before the table, one a line
 * @param rows empty for the paragraphs that end a document
 */
public record OfficeText(String title, List<List<String>> rows) {
  private static final int MOST_MEGABYTES = 20;

  /** Empty if the file is really text, as the ".xls" and ".doc" of many programs are. */
  public static Optional<List<OfficeText>> read(String name, Path file) throws IOException {
    FileMagic magic = Files.size(file) == 0 ? FileMagic.UNKNOWN : FileMagic.valueOf(file.toFile());
    if (magic != FileMagic.OOXML && magic != FileMagic.OLE2) {
      return Optional.empty();
    }
    if (Files.size(file) > MOST_MEGABYTES << 20) {
      throw new Unreadable("it is larger than " + MOST_MEGABYTES + " MB");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(OutputFormat.extension(name).startsWith("doc") ? word(in) : excel(in));
    } catch (IOException | RuntimeException e) {
      throw new Unreadable("it is damaged, locked or in an old format", e);
    }
  }

  private static List<OfficeText> excel(InputStream in) throws IOException {
    List<OfficeText> sheets = new ArrayList<>();
    try (Workbook book = WorkbookFactory.create(in)) {
      for (Sheet sheet : book) {
        List<List<String>> rows = new ArrayList<>();
        for (Row row : sheet) {
          List<String> cells = new ArrayList<>();
          for (int column = 0; column < row.getLastCellNum(); column++) {
            Cell cell = row.getCell(column);
            cells.add(cell == null ? "" : text(cell));
          }
          rows.add(cells);
        }
        sheets.add(new OfficeText(sheet.getSheetName(), rows));
      }
    }
    return sheets;
  }

  /** A number counts as it is stored, however few digits its format shows. */
  private static String text(Cell cell) {
    return switch (cell.getCellType()) {
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? cell.getLocalDateTimeCellValue().toString().replace("T00:00", "")
              : NumberToTextConverter.toText(cell.getNumericCellValue());
      // Programs write formulas without their values.
      case FORMULA -> "=" + cell.getCellFormula();
      default -> cell.toString();
    };
  }

  private static List<OfficeText> word(InputStream in) throws IOException {
    List<OfficeText> tables = new ArrayList<>();
    StringBuilder prose = new StringBuilder();
    try (XWPFDocument document = new XWPFDocument(in)) {
      document.getAllPictures().forEach(p -> prose.append("Picture " + p.getChecksum() + "\n"));
      for (IBodyElement element : document.getBodyElements()) {
        if (element instanceof XWPFParagraph paragraph) {
          prose.append(paragraph.getText()).append('\n');
        } else if (element instanceof XWPFTable table) {
          List<List<String>> rows =
              table.getRows().stream()
                  .map(row -> row.getTableCells().stream().map(XWPFTableCell::getText).toList())
                  .toList();
          tables.add(new OfficeText(prose.toString(), rows));
          prose.setLength(0);
        }
      }
    }
    tables.add(new OfficeText(prose.toString(), List.of()));
    return tables;
  }
}
