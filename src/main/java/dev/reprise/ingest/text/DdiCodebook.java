package dev.reprise.ingest.text;

import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Row;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the variables of a DDI codebook (version 2), the .xml file that comes with an IPUMS
 * extract.
 */
final class DdiCodebook {
  private final DataFile file;
  private final List<LayoutVariable> variables = new ArrayList<>();
  private Optional<Charset> encoding = Optional.empty();
  private String recordTypeName = "";

  /** The text of the current {@code var}'s attributes and children, by their path below it. */
  private final Map<String, String> facts = new HashMap<>();

  private final Map<String, String> categories = new LinkedHashMap<>();

  private DdiCodebook(DataFile file) {
    this.file = file;
  }

  /** Codebooks also come with tab-separated files, and then give no columns. */
  static boolean describesColumns(DataFile file) throws IOException {
    try (InputStream in = file.open()) {
      String start = Format.asText(in.readNBytes(Row.LONGEST));
      return start.contains("codeBook")
          && start.contains("StartPos")
          && !start.contains("delimited</format>");
    }
  }

  static Layout parse(DataFile file) throws IOException {
    DdiCodebook codebook = new DdiCodebook(file);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Given bytes, the JDK's parser would print its complaints, and fail for a stray one in a
    // label.
    try (InputStream in = file.open();
        Reader text =
            new BufferedReader(new InputStreamReader(in, charset(DataFile.peek(in, 1 << 20))))) {
      text.mark(1);
      if (text.read() != '\ufeff') {
        text.reset();
      }
      codebook.read(factory.createXMLStreamReader(text));
    } catch (XMLStreamException e) {
      throw Layout.fault(file, "is not complete, well-formed XML");
    }
    return codebook.layout();
  }

  private static Charset charset(byte[] start) {
    return Encodings.marked(start)
        .orElseGet(() -> Encodings.guess(ByteBuffer.wrap(start), false, ignored -> {}));
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    Deque<String> path = new ArrayDeque<>(List.of(""));
    StringBuilder text = new StringBuilder();
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement()) {
        path.push(xml.getLocalName());
        text.setLength(0);
        open(xml);
      } else if (xml.isEndElement()) {
        close(path.pop(), path.getFirst(), text.toString().strip());
      } else if (xml.isCharacters() && text.length() < Row.LONGEST) {
        text.append(xml.getText());
      }
    }
  }

  private void open(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "var" -> {
        facts.clear();
        categories.clear();
        note(xml, "name", "dcml", "rectype");
      }
      case "location" -> note(xml, "StartPos", "EndPos", "width", "RecSegNo");
      case "varFormat" -> note(xml, "type");
      case "recGrp" ->
          recordTypeName =
              Objects.toString(xml.getAttributeValue(null, "recidvar"), recordTypeName);
      case "fileType" -> {
        String name = Objects.toString(xml.getAttributeValue(null, "charset"), "");
        encoding =
            Optional.ofNullable(
                Map.of("iso-8859-1", Encodings.WESTERN, "utf-8", StandardCharsets.UTF_8)
                    .get(Names.lower(name)));
      }
      default -> {}
    }
  }

  private void close(String element, String parent, String text) {
    switch (parent + "/" + element) {
      case "var/labl" -> facts.putIfAbsent("label", text);
      case "catgry/catValu" -> facts.put("code", text);
      case "catgry/labl" -> categories.putIfAbsent(fact("code"), text);
      case "dataDscr/var" -> variables.add(variable());
      default -> {}
    }
  }

  private LayoutVariable variable() {
    int start = number("StartPos");
    int end = fact("EndPos").isEmpty() ? start + number("width") - 1 : number("EndPos");
    if (start < 1 || end < start || number("RecSegNo") > 1) {
      throw Layout.fault(
          file, "gives " + Names.quoted(fact("name")) + " no columns on a record's one line");
    }
    LayoutVariable variable = new LayoutVariable(fact("name"), start, end);
    variable.text = fact("type").equals("character");
    variable.decimals = variable.text ? 0 : number("dcml");
    variable.label = fact("label");
    variable.recordTypes = Set.copyOf(List.of(fact("rectype").split("\\s+")));
    categories.forEach(
        (code, label) -> {
          // IPUMS writes a category as the record has it, before the implied decimals.
          if (!variable.text && code.matches("-?\\d{1,30}(\\.\\d{1,30})?")) {
            variable.codeLabels.put(
                Code.of(variable.apply(Double.parseDouble(code), code.contains("."))), label);
          } else if (variable.text) {
            variable.codeLabels.put(Code.of(code), label);
          }
        });
    return variable;
  }

  private Layout layout() {
    if (variables.isEmpty() || variables.size() > Row.MOST_COLUMNS) {
      throw Layout.fault(file, "is no DDI codebook with up to 200,000 variables");
    }
    // An extract that IPUMS made rectangular may still list its kinds of record.
    Optional<LayoutVariable> recordType =
        variables.stream()
            .filter(v -> v.name.equals(recordTypeName) && !v.recordTypes.contains(""))
            .findFirst();
    if (recordType.isEmpty()
        && variables.stream().anyMatch(v -> !v.recordTypes.equals(variables.get(0).recordTypes))) {
      throw Layout.fault(
          file, "has several kinds of record, and no variable that tells them apart");
    }
    long length = variables.stream().mapToInt(variable -> variable.end).max().orElseThrow();
    return new Layout(variables, Optional.empty(), Optional.of(length), recordType, encoding);
  }

  private void note(XMLStreamReader xml, String... attributes) {
    for (String name : attributes) {
      facts.put(name, Objects.toString(xml.getAttributeValue(null, name), "").strip());
    }
  }

  private String fact(String name) {
    return facts.getOrDefault(name, "");
  }

  private int number(String name) {
    if (!fact(name).matches("\\d{0,7}")) {
      throw Layout.fault(
          file,
          "gives " + Names.quoted(fact("name")) + " the " + name + " " + Names.quoted(fact(name)));
    }
    return fact(name).isEmpty() ? 0 : Integer.parseInt(fact(name));
  }
}
