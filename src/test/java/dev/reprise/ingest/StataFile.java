package dev.reprise.ingest;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a small invented Stata file: a labelled byte, a double, a string and (from 117) a strL.
 */
final class StataFile {
  private final int format;
  private final Charset charset;
  private final ByteBuffer out = ByteBuffer.allocate(1 << 14);

  private StataFile(int format, ByteOrder order, Charset charset) {
    this.format = format;
    this.charset = charset;
    out.order(order);
  }

  /** Two rows: (1, 2.5, word, word) and (.a, ., "", ""). The word is also every label. */
  static byte[] of(int format, ByteOrder order, Charset charset, String word) {
    StataFile file = new StataFile(format, order, charset);
    file.header();
    file.descriptors(word);
    file.data(word);
    return Arrays.copyOf(file.out.array(), file.out.position());
  }

  private void header() {
    boolean big = out.order() == ByteOrder.BIG_ENDIAN;
    if (format < 117) {
      out.put(new byte[] {(byte) format, (byte) (big ? 1 : 2), 1, 0}).putShort((short) 3);
      number(2, format == 102 ? 2 : 4).text("", labelWidth() + (format < 105 ? 0 : 18));
      out.put(
          format < 111
              ? new byte[] {'b', 'd', (byte) 147}
              : new byte[] {(byte) 251, (byte) 255, 20});
      return;
    }
    tag("<stata_dta><header><release>" + format + "</release><byteorder>" + (big ? "MSF" : "LSF"));
    tag("</byteorder><K>").number(4, format == 119 ? 4 : 2);
    tag("</K><N>").number(2, format == 117 ? 4 : 8);
    tag("</N><label>").number(0, format == 117 ? 1 : 2);
    tag("</label><timestamp>\0</timestamp></header><map>").text("", 112);
    tag("</map><variable_types>");
    IntStream.of(65530, 65526, 20, 32768).forEach(type -> number(type, 2));
  }

  private void descriptors(String word) {
    List<String> names = List.of("Code", "x", "s", "long").subList(0, format < 117 ? 3 : 4);
    tag("</variable_types><varnames>");
    names.forEach(name -> text(name, nameWidth()));
    tag("</varnames><sortlist>").text("", (names.size() + 1) * (format == 119 ? 4 : 2));
    tag("</sortlist><formats>");
    names.forEach(
        name -> text("%9.0g", format < 105 ? 7 : format < 114 ? 12 : format < 118 ? 49 : 57));
    tag("</formats><value_label_names>");
    names.forEach(name -> text(name.equals("Code") ? "set" : "", nameWidth()));
    tag("</value_label_names><variable_labels>");
    names.forEach(name -> text(name.equals("x") ? word : "", labelWidth()));
    tag("</variable_labels><characteristics></characteristics><data>")
        .text("", format < 105 ? 0 : format < 110 ? 3 : format < 117 ? 5 : 0);
  }

  private void data(String word) {
    byte[] bytes = (word + "\0").getBytes(charset);
    out.put((byte) 1).putDouble(2.5);
    text(word, 20);
    int split = format == 117 ? 4 : format == 118 ? 2 : 3;
    if (format >= 117) {
      number(4, split).number(1, 8 - split);
    }
    out.put((byte) (format < 113 ? 127 : 102)).putDouble(format <= 105 ? 0x1p333 : 0x1p1023);
    text("", format < 117 ? 20 : 28);
    if (format >= 117) {
      tag("</data><strls>GSO").number(4, 4).number(1, format == 117 ? 4 : 8);
      out.put((byte) 130).putInt(bytes.length).put(bytes);
    }
    if (format < 108) {
      number(1, 2).text("set", 10);
      number(1, 2).text(word, 8);
      return;
    }
    tag("</strls><value_labels><lbl>").number(16 + bytes.length, 4).text("set", nameWidth() + 3);
    out.putInt(1).putInt(bytes.length).putInt(0).putInt(1).put(bytes);
    tag("</lbl></value_labels></stata_dta>");
  }

  private int nameWidth() {
    return format < 110 ? 9 : format < 118 ? 33 : 129;
  }

  private int labelWidth() {
    return format < 108 ? 32 : format < 118 ? 81 : 321;
  }

  private StataFile tag(String tag) {
    out.put((format < 117 ? "" : tag).getBytes(StandardCharsets.US_ASCII));
    return this;
  }

  private void text(String text, int width) {
    out.put(Arrays.copyOf(text.getBytes(charset), width));
  }

  private StataFile number(long value, int width) {
    for (int i = 0; i < width; i++) {
      out.put((byte) (value >> 8 * (out.order() == ByteOrder.BIG_ENDIAN ? width - 1 - i : i)));
    }
    return this;
  }
}
