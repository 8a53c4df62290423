package dev.reprise.ingest.stata;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Row;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that precedes the data in a Stata file, after StataCorp's "Description of .dta file format".
 * Formats from 117 wrap the same sections in tags.
 */
record StataHeader(int format, long rows, int rowLength, List<Variable> variables, StataText text) {
  private static final int MOST_VARIABLES = 120_000;

  enum Storage {
    DOUBLE,
    FLOAT,
    LONG,
    INT,
    BYTE,
    STRING,
    STRL
  }

  /** A variable takes {@code width} bytes from {@code offset} in each row. */
  record Variable(
      String name,
      Storage storage,
      int offset,
      int width,
      StataDate date,
      String label,
      String labelSet) {}

  static StataHeader read(StataInput in, Optional<Charset> encoding, Consumer<String> warn)
      throws IOException {
    int format = readFormat(in);
    Sections sections = new Sections(in, format >= 117);
    sections.tag("<K>");
    long count = in.unsigned(format == 119 ? 4 : 2);
    sections.tag("</K><N>");
    long rows = in.unsigned(format >= 118 ? 8 : 4);
    if (count > MOST_VARIABLES || rows < 0 || rows > 1L << 40) {
      throw in.damaged("it claims " + count + " variables and " + rows + " observations");
    }
    if (count == 0) {
      throw new BadData("it holds no variables." + BadData.GET_AGAIN);
    }
    if (format >= 117) {
      in.expect("</N><label>");
      in.skip(in.unsigned(format == 117 ? 1 : 2));
      in.expect("</label><timestamp>");
      in.skip(in.unsigned(1));
      in.expect("</timestamp></header>");
      sections.read("map", 14, 8);
    } else {
      in.skip(81 + 18);
    }
    boolean wide = format >= 118;
    List<byte[]> types = sections.read("variable_types", count, format >= 117 ? 2 : 1);
    List<byte[]> names = sections.read("varnames", count, nameWidth(format));
    sections.read("sortlist", count + 1, format == 119 ? 4 : 2);
    List<byte[]> formats = sections.read("formats", count, wide ? 57 : format == 113 ? 12 : 49);
    List<byte[]> labelSets = sections.read("value_label_names", count, nameWidth(format));
    List<byte[]> labels = sections.read("variable_labels", count, wide ? 321 : 81);
    skipCharacteristics(in, format);
    sections.tag("<data>");

    StataText text = new StataText(format, encoding, warn);
    text.learnFrom(labels);
    List<Variable> variables = new ArrayList<>();
    int offset = 0;
    for (int i = 0; i < count; i++) {
      int code = (int) in.unsigned(types.get(i), 0, types.get(i).length);
      Storage storage = storage(code, format, i);
      int width = width(storage, code);
      boolean numeric = storage != Storage.STRING && storage != Storage.STRL;
      StataDate date = numeric ? StataDate.of(text.decode(formats.get(i))) : StataDate.NONE;
      String name = text.decode(names.get(i));
      String label = text.decode(labels.get(i));
      variables.add(
          new Variable(name, storage, offset, width, date, label, text.decode(labelSets.get(i))));
      offset += width;
    }
    if (offset > Row.LONGEST) {
      throw new BadData("an observation is longer than the limit of 16 MB. Run Stata's compress.");
    }
    return new StataHeader(format, rows, offset, variables, text);
  }

  static int nameWidth(int format) {
    return format >= 118 ? 129 : 33;
  }

  private static int readFormat(StataInput in) throws IOException {
    int format;
    boolean bigEndian;
    if (in.accept("<stata_dta>")) {
      in.expect("<header><release>");
      String release = new String(in.bytes(3), StandardCharsets.ISO_8859_1);
      format = release.matches("1(1[7-9]|[2-9]\\d)") ? Integer.parseInt(release) : 0;
      in.expect("</release><byteorder>");
      bigEndian = in.accept("MSF");
      in.expect(bigEndian ? "</byteorder>" : "LSF</byteorder>");
    } else {
      byte[] start = in.bytes(4);
      format = Format.ofContent(start).equals(Optional.of(Format.STATA)) ? start[0] : 0;
      bigEndian = start[1] == 1;
    }
    if (format == 0) {
      throw new BadData(
          "it does not begin as a Stata file does. Set 'format', or download it again.");
    }
    if (format < 113 || format > 119) {
      throw new BadData(
          "it has Stata's format "
              + format
              + ", and only 113 to 119 (Stata 8 and later, without"
              + " alias variables) can be read. In Stata, run 'saveold' on it.");
    }
    in.order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return format;
  }

  private static void skipCharacteristics(StataInput in, int format) throws IOException {
    if (format >= 117) {
      in.expect("<characteristics>");
      while (in.accept("<ch>")) {
        in.skip(in.unsigned(4));
        in.expect("</ch>");
      }
      in.expect("</characteristics>");
      return;
    }
    for (boolean more = true; more; ) {
      more = in.unsigned(1) != 0;
      in.skip(in.unsigned(4));
    }
  }

  private static Storage storage(int code, int format, int variable) {
    boolean old = format < 117;
    int numeric = old ? 255 - code : code - 65526;
    if (numeric >= 0 && numeric <= Storage.BYTE.ordinal()) {
      return Storage.values()[numeric];
    }
    if (code <= (old ? 244 : 2045) && code > 0) {
      return Storage.STRING;
    }
    if (code == 32768) {
      return Storage.STRL;
    }
    throw BadData.damaged("variable " + (variable + 1) + " has the unknown type " + code);
  }

  private static int width(Storage storage, int code) {
    return switch (storage) {
      case BYTE -> 1;
      case INT -> 2;
      case LONG, FLOAT -> 4;
      case DOUBLE, STRL -> 8;
      case STRING -> code;
    };
  }

  private record Sections(StataInput in, boolean tagged) {
    void tag(String tag) throws IOException {
      if (tagged) {
        in.expect(tag);
      }
    }

    List<byte[]> read(String name, long count, int width) throws IOException {
      tag("<" + name + ">");
      List<byte[]> entries = new ArrayList<>();
      for (long i = 0; i < count; i++) {
        entries.add(in.bytes(width));
      }
      tag("</" + name + ">");
      return entries;
    }
  }
}
