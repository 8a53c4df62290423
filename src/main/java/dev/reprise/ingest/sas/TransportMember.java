package dev.reprise.ingest.sas;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.StoredText;
import dev.reprise.table.Type;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One data set of a SAS transport file, version 5 or 8. The file is a series of 80-byte records,
 * and the rows of a data set run on until the next one's header.
 *
 * @param start where its rows begin
 */
record TransportMember(
    String name, List<Variable> variables, int rowLength, long start, long rows) {
  private static final int RECORD = 80;
  private static final String HEADER = "HEADER RECORD*******";

  /** A variable takes {@code width} bytes from {@code offset} in each row. */
  record Variable(String name, Type type, int offset, int width, String label) {}

  /** Reads the whole file, as nothing in it says how many rows a data set has. */
  static List<TransportMember> all(BinaryInput in, StoredText text) throws IOException {
    in.order = ByteOrder.BIG_ENDIAN;
    header(in, "LIB");
    in.skip(2 * RECORD);
    List<TransportMember> members = new ArrayList<>();
    for (String header = header(in, "MEMB"); !header.isEmpty(); ) {
      boolean version8 = header.startsWith(HEADER + "MEMBV8");
      // VMS writes four bytes fewer for each variable.
      int entry = header.startsWith("136", 75) ? 136 : 140;
      header(in, "DSC");
      String name = text.padded(in.bytes(RECORD), 8, version8 ? 32 : 8);
      in.skip(RECORD);
      List<Variable> variables = variables(in, entry, version8, text);
      int length = variables.stream().mapToInt(v -> v.offset + v.width).max().orElse(0);
      long start = in.position;
      byte[] record = new byte[RECORD];
      long size = 0;
      long filled = 0;
      for (header = ""; header.isEmpty() && !in.atEnd(); ) {
        in.fill(record);
        if (record[0] == 'H'
            && ascii(record).matches("(?s)HEADER RECORD\\*{7}MEMB(ER|V8)  HEADER RECORD!{7}.*")) {
          header = ascii(record);
        } else {
          filled = usedIn(record) > 0 ? size + usedIn(record) : filled;
          size += RECORD;
        }
      }
      members.add(new TransportMember(name, variables, length, start, rows(size, filled, length)));
    }
    return members;
  }

  /** Blanks fill the last record, and may be longer than a short row. */
  private static long rows(long size, long filled, int length) {
    if (length == 0) {
      return 0;
    }
    long rows = (Math.max(filled, size - RECORD + 1) + length - 1) / length;
    if (rows * length > size) {
      throw BadData.truncated("it ends in observation " + rows);
    }
    return Math.max(0, rows);
  }

  private static int usedIn(byte[] record) {
    int used = record.length;
    while (used > 0 && record[used - 1] == ' ') {
      used--;
    }
    return used;
  }

  private static List<Variable> variables(
      BinaryInput in, int entry, boolean version8, StoredText text) throws IOException {
    int count = number(in, header(in, "NAM").substring(48, 58));
    List<byte[]> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      entries.add(Arrays.copyOf(in.bytes(entry), 140));
    }
    endRecord(in);
    text.learnFrom(entries.stream().map(e -> Arrays.copyOfRange(e, 16, 56)).toList());
    List<Variable> variables = new ArrayList<>();
    int offset = 0;
    for (byte[] bytes : entries) {
      ByteBuffer fields = ByteBuffer.wrap(bytes);
      boolean numeric = fields.getShort(0) == 1;
      int width = fields.getShort(4);
      if (width < 1 || (numeric ? width > 8 : fields.getShort(0) != 2) || offset > Row.LONGEST) {
        throw in.damaged(
            "variable " + (variables.size() + 1) + " has an impossible type in the list that ends");
      }
      String longName = version8 ? text.padded(bytes, 88, 32) : "";
      variables.add(
          new Variable(
              longName.isEmpty() ? text.padded(bytes, 8, 8) : longName,
              numeric ? SasFormats.typeOf(text.padded(bytes, 56, 8)) : Type.TEXT,
              offset,
              width,
              text.padded(bytes, 16, 40)));
      offset += width;
    }
    if (ascii(in.peek(RECORD)).startsWith(HEADER + "LABELV")) {
      readLongLabels(in, variables, text);
    }
    header(in, "OBS");
    return variables;
  }

  /** Version 8 lists apart the labels of more than 40 bytes, and version 9 long formats too. */
  private static void readLongLabels(BinaryInput in, List<Variable> variables, StoredText text)
      throws IOException {
    String header = header(in, "LABELV");
    boolean formats = header.startsWith(HEADER + "LABELV9");
    for (int left = number(in, header.substring(48).strip().split(" ", -1)[0]); left > 0; left--) {
      int index = (int) in.unsigned(2) - 1;
      long[] lengths = {in.unsigned(2), in.unsigned(2), 0, 0};
      if (formats) {
        lengths[2] = in.unsigned(2);
        lengths[3] = in.unsigned(2);
      }
      if (index < 0 || index >= variables.size()) {
        throw in.damaged("a label belongs to no variable");
      }
      in.skip(lengths[0]);
      String label = text.padded(in.bytes(lengths[1]));
      String format = text.padded(in.bytes(lengths[2])).replaceFirst("\\d*\\.\\d*$", "");
      in.skip(lengths[3]);
      Variable old = variables.get(index);
      Type type = old.type == Type.TEXT || format.isEmpty() ? old.type : SasFormats.typeOf(format);
      variables.set(index, new Variable(old.name, type, old.offset, old.width, label));
    }
    endRecord(in);
  }

  private static String header(BinaryInput in, String kind) throws IOException {
    String record = ascii(in.bytes(RECORD));
    if (!record.startsWith(HEADER + kind)) {
      throw in.damaged("a header should end");
    }
    return record;
  }

  private static int number(BinaryInput in, String digits) {
    if (!digits.strip().matches("0*\\d{1,5}")) {
      throw in.damaged("a count is unreadable in the header that ends");
    }
    return Integer.parseInt(digits.strip());
  }

  private static void endRecord(BinaryInput in) throws IOException {
    in.skip(Math.floorMod(-in.position, RECORD));
  }

  private static String ascii(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
