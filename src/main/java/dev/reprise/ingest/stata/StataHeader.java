package dev.reprise.ingest.stata;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.StoredText;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that precedes the data in a Stata file, after StataCorp's "Description of .dta file format".
 * Formats from 117 wrap the same sections in tags.
 */
record StataHeader(
    int format, long rows, int rowLength, List<Variable> variables, StoredText text) {
  private static final int MOST_VARIABLES = 120_000;
  private static final int SAMPLE = 1 << 16;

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

  private record Slot(Storage storage, int offset, int width) {}

  static StataHeader read(BinaryInput in, Optional<Charset> encoding, Consumer<String> warn)
      throws IOException {
    int format = readFormat(in);
    Sections sections = new Sections(in, format >= 117);
    sections.tag("<K>");
    long count = in.unsigned(format == 119 ? 4 : 2);
    sections.tag("</K><N>");
    long rows = in.unsigned(format >= 118 ? 8 : format == 102 ? 2 : 4);
    if (count > MOST_VARIABLES || rows < 0 || rows > 1L << 40) {
      throw in.damaged("it claims " + count + " variables and " + rows + " observations");
    }
    if (count == 0) {
      throw new BadData("it holds no variables." + BadData.GET_AGAIN);
    }
    int labelWidth = format >= 118 ? 321 : format >= 108 ? 81 : 32;
    if (format >= 117) {
      in.expect("</N><label>");
      in.skip(in.unsigned(format == 117 ? 1 : 2));
      in.expect("</label><timestamp>");
      in.skip(in.unsigned(1));
      in.expect("</timestamp></header>");
      sections.read("map", 14, 8);
    } else {
      in.skip(labelWidth + (format >= 105 ? 18L : 0));
    }
    List<byte[]> types = sections.read("variable_types", count, format >= 117 ? 2 : 1);
    List<byte[]> names = sections.read("varnames", count, nameWidth(format));
    sections.read("sortlist", count + 1, format == 119 ? 4 : 2);
    int formatWidth = format >= 118 ? 57 : format >= 114 ? 49 : format >= 105 ? 12 : 7;
    List<byte[]> formats = sections.read("formats", count, formatWidth);
    List<byte[]> labelSets = sections.read("value_label_names", count, nameWidth(format));
    List<byte[]> labels = sections.read("variable_labels", count, labelWidth);
    skipCharacteristics(in, format);
    sections.tag("<data>");

    List<Slot> slots = new ArrayList<>();
    int length = 0;
    for (byte[] type : types) {
      Slot slot = slot((int) in.unsigned(type, 0, type.length), format, length);
      slots.add(slot);
      length += slot.width;
    }
    if (length > Row.LONGEST) {
      throw new BadData("an observation is longer than the limit of 16 MB. Run Stata's compress.");
    }
    StoredText text =
        new StoredText(
            Optional.of(StandardCharsets.UTF_8).filter(c -> format >= 118), encoding, warn);
    List<byte[]> sample =
        firstStrings(in.peek((int) Math.min(rows * length, SAMPLE)), slots, length);
    sample.addAll(labels);
    text.learnFrom(sample);
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Slot slot = slots.get(i);
      boolean numeric = slot.storage != Storage.STRING && slot.storage != Storage.STRL;
      variables.add(
          new Variable(
              text.terminated(names.get(i)),
              slot.storage,
              slot.offset,
              slot.width,
              numeric ? StataDate.of(text.terminated(formats.get(i))) : StataDate.NONE,
              text.terminated(labels.get(i)),
              text.terminated(labelSets.get(i))));
    }
    return new StataHeader(format, rows, length, variables, text);
  }

  static int nameWidth(int format) {
    return format >= 118 ? 129 : format >= 110 ? 33 : 9;
  }

  private static List<byte[]> firstStrings(byte[] rows, List<Slot> slots, int length) {
    List<byte[]> strings = new ArrayList<>();
    for (Slot slot : slots) {
      if (slot.storage == Storage.STRING) {
        for (int at = slot.offset; at + slot.width <= rows.length; at += length) {
          strings.add(Arrays.copyOfRange(rows, at, at + slot.width));
        }
      }
    }
    return strings;
  }

  private static int readFormat(BinaryInput in) throws IOException {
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
    if (format < 102 || format > 119) {
      throw new BadData(
          "it has Stata's format "
              + format
              + ", and only 102 to 119 (all but those"
              + " with alias variables) can be read. In Stata, run 'saveold' on it.");
    }
    in.order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return format;
  }

  private static void skipCharacteristics(BinaryInput in, int format) throws IOException {
    if (format >= 117) {
      in.expect("<characteristics>");
      while (in.accept("<ch>")) {
        in.skip(in.unsigned(4));
        in.expect("</ch>");
      }
      in.expect("</characteristics>");
      return;
    }
    for (boolean more = format >= 105; more; ) {
      more = in.unsigned(1) != 0;
      in.skip(in.unsigned(format >= 110 ? 4 : 2));
    }
  }

  /** Before format 111 a numeric type is a letter, and a string's is its width plus 127. */
  private static Slot slot(int code, int format, int offset) {
    int numeric = format >= 117 ? code - 65526 : format >= 111 ? 255 - code : "dflib".indexOf(code);
    if (numeric >= 0 && numeric <= Storage.BYTE.ordinal()) {
      return new Slot(Storage.values()[numeric], offset, new int[] {8, 4, 4, 2, 1}[numeric]);
    }
    int width = format >= 111 ? code : code - 127;
    if (width > 0 && width <= (format >= 117 ? 2045 : 244)) {
      return new Slot(Storage.STRING, offset, width);
    }
    if (code == 32768) {
      return new Slot(Storage.STRL, offset, 8);
    }
    throw BadData.damaged("a variable has the unknown type " + code);
  }

  private record Sections(BinaryInput in, boolean tagged) {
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
