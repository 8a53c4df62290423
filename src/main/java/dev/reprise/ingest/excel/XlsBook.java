package dev.reprise.ingest.excel;

import dev.reprise.ingest.read.BadData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** An .xls file of Excel 97 or later, through POI's stream of records. */
final class XlsBook implements Workbook {
  private final POIFSFileSystem file;
  private final char decimal;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<CellStyle> styles = new ArrayList<>();
  private RecordFactoryInputStream records;
  private SSTRecord strings = new SSTRecord();
  private boolean from1904;

  /** How many BOF records are open: a chart within a sheet has its own. */
  private int depth;

  XlsBook(Path path, char decimal) throws IOException {
    this.decimal = decimal;
    file = new POIFSFileSystem(path.toFile(), true);
    try {
      records = start();
      readGlobals();
    } catch (EncryptedDocumentException e) {
      file.close();
      throw new BadData("the workbook is locked by a password. Save a copy without one.");
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private RecordFactoryInputStream start() throws IOException {
    if (file.getRoot().hasEntryCaseInsensitive("Book")
        && !file.getRoot().hasEntryCaseInsensitive("Workbook")) {
      throw new BadData("the workbook is from Excel 95 or earlier. Save it as .xlsx.");
    }
    if (file.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
      throw new EncryptedDocumentException("locked");
    }
    depth = 0;
    String entry = HSSFWorkbook.getWorkbookDirEntryName(file.getRoot());
    return new RecordFactoryInputStream(file.createDocumentInputStream(entry), false);
  }

  private void readGlobals() {
    Map<Integer, String> formats = new HashMap<>();
    do {
      Record record = take();
      if (record instanceof BoundSheetRecord sheet) {
        sheets.add(sheet);
      } else if (record instanceof SSTRecord table) {
        strings = table;
      } else if (record instanceof DateWindow1904Record window) {
        from1904 = window.getWindowing() == 1;
      } else if (record instanceof FormatRecord format) {
        formats.put(format.getIndexCode(), format.getFormatString());
      } else if (record instanceof ExtendedFormatRecord style) {
        int format = style.getFormatIndex();
        styles.add(CellStyle.of(format, formats.get(format)));
      }
    } while (depth > 0);
  }

  @Override
  public List<String> sheetNames() {
    return sheets.stream().map(BoundSheetRecord::getSheetname).toList();
  }

  @Override
  public boolean isHidden(int sheet) {
    return sheets.get(sheet).isHidden() || sheets.get(sheet).isVeryHidden();
  }

  @Override
  public void select(int sheet) throws IOException {
    records = start();
    int earlier = List.of(BoundSheetRecord.orderByBofPosition(sheets)).indexOf(sheets.get(sheet));
    for (int toPass = earlier + 1; toPass > 0; ) {
      if (take() instanceof EOFRecord && depth == 0) {
        toPass--;
      }
    }
    // A chart's sheet repeats the cells that it plots.
    if (take() instanceof BOFRecord start && start.getType() != BOFRecord.TYPE_WORKSHEET) {
      depth = 0;
    }
  }

  @Override
  public @Nullable Cell next() {
    while (depth > 0) {
      if (take() instanceof CellValueRecordInterface cell && depth == 1) {
        String text = text(cell);
        if (!text.isBlank()) {
          return new Cell(cell.getRow() + 1, cell.getColumn(), text);
        }
      }
    }
    return null;
  }

  private String text(CellValueRecordInterface cell) {
    if (cell instanceof NumberRecord number) {
      return styles.get(cell.getXFIndex()).spell(number.getValue(), from1904, decimal);
    }
    if (cell instanceof LabelSSTRecord label) {
      return strings.getString(label.getSSTIndex()).getString();
    }
    if (cell instanceof LabelRecord label) {
      return label.getValue();
    }
    if (cell instanceof BoolErrRecord flag && flag.isBoolean()) {
      return Boolean.toString(flag.getBooleanValue());
    }
    if (!(cell instanceof FormulaRecord formula)) {
      return "";
    }
    return switch (formula.getCachedResultTypeEnum()) {
      case NUMERIC -> styles.get(cell.getXFIndex()).spell(formula.getValue(), from1904, decimal);
      case BOOLEAN -> Boolean.toString(formula.getCachedBooleanValue());
      case STRING -> formula.hasCachedResultString() ? followingString() : "";
      default -> "";
    };
  }

  private String followingString() {
    Record record = take();
    while (!(record instanceof StringRecord)) {
      if (record instanceof CellValueRecordInterface || record instanceof EOFRecord) {
        throw BadData.damaged("a formula has lost its result");
      }
      record = take();
    }
    return ((StringRecord) record).getString();
  }

  private Record take() {
    Record record = records.nextRecord();
    if (record == null) {
      throw BadData.truncated("a sheet has no end");
    }
    depth += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
    return record;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
