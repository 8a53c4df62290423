package dev.reprise.ingest.excel;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Range;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.TextReader;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.ODFNotOfficeXmlFileException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.util.XMLHelper;
import org.jspecify.annotations.Nullable;

/** An .xlsx file. POI opens the package, and its XML is streamed: only shared strings are held. */
final class XlsxBook implements Workbook {
  private static final long MOST_SHARED_BYTES = 256L << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  static {
    // A sheet of repeated codes packs far tighter than POI's default allows, and is only streamed.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(100_000);
    ZipSecureFile.setMaxEntrySize(Long.MAX_VALUE);
  }

  private final OPCPackage file;
  private final char decimal;
  private final List<String> names = new ArrayList<>();
  private final BitSet hidden = new BitSet();
  private final List<PackagePart> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellStyle> styles = new ArrayList<>();
  private InputStream stream = InputStream.nullInputStream();
  private @Nullable XMLStreamReader sheet;
  private boolean from1904;
  private int row;
  private int column;

  XlsxBook(Path path, char decimal) throws IOException {
    this.decimal = decimal;
    try {
      file = OPCPackage.open(path.toFile(), PackageAccess.READ);
    } catch (ODFNotOfficeXmlFileException e) {
      throw new BadData("this is an OpenDocument file (.ods). Save it as .xlsx.");
    } catch (InvalidFormatException e) {
      throw new IOException(e);
    }
    try {
      readWorkbook();
    } catch (InvalidFormatException | XMLStreamException | IOException | RuntimeException e) {
      close();
      throw e instanceof BadData bad ? bad : BadData.damaged("its workbook cannot be read");
    }
  }

  private void readWorkbook() throws IOException, XMLStreamException, InvalidFormatException {
    PackagePart book = null;
    for (PackageRelationship link : file.getRelationships()) {
      book = link.getRelationshipType().endsWith("/officeDocument") ? file.getPart(link) : book;
    }
    if (book == null) {
      throw new BadData(
          "this is no Excel workbook. Open it in a spreadsheet and save it as .xlsx.");
    }
    if (book.getPartName().getName().endsWith(".bin")) {
      throw new BadData("this is a binary workbook (.xlsb). Save it as .xlsx.");
    }
    for (XMLStreamReader xml = open(book); nextElement(xml); ) {
      if (xml.getLocalName().equals("workbookPr")) {
        from1904 = attribute(xml, "date1904").matches("1|true");
      } else if (xml.getLocalName().equals("sheet") && !attribute(xml, "id").isEmpty()) {
        hidden.set(names.size(), attribute(xml, "state").matches("hidden|veryHidden"));
        names.add(attribute(xml, "name"));
        sheets.add(book.getRelatedPart(book.getRelationship(attribute(xml, "id"))));
      }
    }
    if (names.isEmpty()) {
      throw new BadData("this is an Office document, but no workbook. Copy its table into one.");
    }
    for (PackageRelationship link : book.getRelationships()) {
      // Some writers link to strings that they had no need to write.
      if (link.getRelationshipType().endsWith("/sharedStrings")
          && file.containPart(PackagingURIHelper.createPartName(link.getTargetURI()))) {
        readStrings(open(book.getRelatedPart(link)));
      } else if (link.getRelationshipType().endsWith("/styles")) {
        readStyles(open(book.getRelatedPart(link)));
      }
    }
  }

  private void readStrings(XMLStreamReader xml) throws XMLStreamException {
    long bytes = 0;
    while (nextElement(xml)) {
      if (xml.getLocalName().equals("si")) {
        String text = content(xml, "si");
        strings.add(text);
        // Java holds Latin-1 text in one byte a character, and any other in two.
        bytes += 48 + (text.chars().allMatch(c -> c < 256) ? 1L : 2L) * text.length();
        if (bytes > MOST_SHARED_BYTES) {
          throw new BadData(
              "its distinct texts exceed the limit of 256 MB. Save the sheet as CSV.");
        }
      }
    }
  }

  private void readStyles(XMLStreamReader xml) throws XMLStreamException {
    Map<Integer, String> formats = new HashMap<>();
    boolean cellStyles = false;
    while (nextElement(xml)) {
      String id = attribute(xml, "numFmtId");
      int format = id.isEmpty() ? 0 : Integer.parseInt(id);
      switch (xml.getLocalName()) {
        case "numFmt" -> formats.putIfAbsent(format, attribute(xml, "formatCode"));
        case "cellXfs", "cellStyleXfs" -> cellStyles = xml.getLocalName().equals("cellXfs");
        default -> {
          if (cellStyles && xml.getLocalName().equals("xf")) {
            styles.add(CellStyle.of(format, formats.get(format)));
          }
        }
      }
    }
  }

  @Override
  public List<String> sheetNames() {
    return names;
  }

  @Override
  public boolean isHidden(int index) {
    return hidden.get(index);
  }

  @Override
  public void select(int index) throws IOException {
    try {
      sheet = open(sheets.get(index));
      row = 0;
    } catch (XMLStreamException e) {
      throw BadData.damaged("a sheet's XML is not well formed");
    }
  }

  @Override
  public @Nullable Cell next() {
    try {
      while (sheet != null && nextElement(sheet)) {
        // Rows and cells need not give their place, and then follow the one before.
        if (sheet.getLocalName().equals("row")) {
          String place = attribute(sheet, "r");
          row = place.isEmpty() ? row + 1 : Integer.parseInt(place);
          column = -1;
        } else if (sheet.getLocalName().equals("c")) {
          String place = attribute(sheet, "r");
          column = place.isEmpty() ? column + 1 : Range.column(place);
          String number = place.substring(place.length() - digitsAtEnd(place));
          row = number.isEmpty() ? row : Integer.parseInt(number);
          String text = cell(sheet);
          if (text == null || !text.isBlank()) {
            return new Cell(row, column, text);
          }
        }
      }
      sheet = null;
      return null;
    } catch (XMLStreamException e) {
      throw BadData.damaged("a sheet's XML is not well formed");
    }
  }

  private static int digitsAtEnd(String place) {
    return (int) place.chars().filter(Character::isDigit).count();
  }

  private @Nullable String cell(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    boolean formula = nextTagIs(xml, "f");
    String value = xml.isEndElement() && xml.getLocalName().equals("c") ? "" : content(xml, "c");
    if (value.isEmpty()
        && formula
        && !type.equals("str")
        && !type.equals("e")
        && !type.equals("inlineStr")) {
      return null;
    }
    return switch (value.isEmpty() ? "e" : type) {
      case "e" -> "";
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> Boolean.toString(value.strip().matches("1|true"));
      case "", "n" ->
          (index < styles.size() ? styles.get(index) : CellStyle.PLAIN)
              .spell(Double.parseDouble(value), from1904, decimal);
      case "d" -> value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
      default -> value;
    };
  }

  private static boolean nextTagIs(XMLStreamReader xml, String name) throws XMLStreamException {
    return xml.nextTag() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(name);
  }

  /** The values and text runs up to the end of an element, without formulas and phonetic hints. */
  private static String content(XMLStreamReader xml, String element) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    boolean inside = false;
    for (; !(xml.isEndElement() && xml.getLocalName().equals(element)); xml.next()) {
      if (xml.isStartElement() || xml.isEndElement()) {
        String name = xml.getLocalName();
        if (name.equals("is") && xml.isStartElement()) {
          text.setLength(0);
        }
        phonetic = name.equals("rPh") ? xml.isStartElement() : phonetic;
        inside = xml.isStartElement() && !phonetic && (name.equals("t") || name.equals("v"));
      } else if (inside && xml.hasText()) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > Row.LONGEST) {
          throw Row.tooLong();
        }
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
  }

  private XMLStreamReader open(PackagePart part) throws IOException, XMLStreamException {
    stream.close();
    stream = part.getInputStream();
    // Given bytes, the JDK's parser would also print its complaints about bad ones.
    Reader text =
        new TextReader(
            new BufferedInputStream(stream), Optional.of(StandardCharsets.UTF_8), ignored -> {});
    return XMLHelper.newXMLInputFactory().createXMLStreamReader(withoutMark(text));
  }

  private static Reader withoutMark(Reader text) throws IOException {
    Reader buffered = new BufferedReader(text, 1 << 16);
    buffered.mark(1);
    if (buffered.read() != '\ufeff') {
      buffered.reset();
    }
    return buffered;
  }

  /**
   * Passes over extension lists (ECMA-376 part 1, 18.2.10), whose elements reuse names such as
   * workbookPr with another meaning, and over the choices of later versions of Excel (part 3).
   */
  private static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    int skipped = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (skipped == 0
            && !xml.getLocalName().equals("extLst")
            && !xml.getLocalName().equals("Choice")) {
          return true;
        }
        skipped++;
      } else if (event == XMLStreamConstants.END_ELEMENT && skipped > 0) {
        skipped--;
      }
    }
    return false;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  @Override
  public void close() throws IOException {
    stream.close();
    file.revert();
  }
}
