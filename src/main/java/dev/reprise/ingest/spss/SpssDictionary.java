package dev.reprise.ingest.spss;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.Row;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** All that precedes the cases of an SPSS system file. */
final class SpssDictionary {
  /** A longer string is stored as several variables: each holds 255 bytes and counts for 252. */
  static final int SEGMENT = 255;

  private static final int SEGMENT_COUNTS = 252;

  /** The kinds of extension record that matter here. */
  private static final int MACHINE = 3;

  private static final int FLOATS = 4;
  private static final int LONG_NAMES = 13;
  private static final int VERY_LONG_STRINGS = 14;
  private static final int ENCODING = 20;
  private static final int LONG_STRING_LABELS = 21;
  private static final int LONG_STRING_MISSING = 22;

  final List<SpssVariable> variables = new ArrayList<>();

  /** 0 for none, 1 for byte codes, and 2 for byte codes inside zlib. */
  final int compression;

  /** Negative if the file does not say. */
  final long cases;

  /** What is added to a small whole number to make its byte code. */
  final double bias;

  int caseLength;
  double systemMissing = -Double.MAX_VALUE;
  Optional<Charset> encoding = Optional.empty();

  private final BinaryInput in;
  private final Map<Integer, SpssVariable> byOffset = new HashMap<>();
  private final Map<Integer, List<ByteBuffer>> extensions = new HashMap<>();

  SpssDictionary(BinaryInput in) throws IOException {
    this.in = in;
    if (!in.accept("$FL2") && !in.accept("$FL3")) {
      throw new BadData(
          "it does not begin as an SPSS file does. Set 'format', or download it again.");
    }
    in.skip(60);
    in.order = in.bytes(4)[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    in.skip(4);
    compression = in.int32();
    in.skip(4);
    cases = in.int32();
    bias = in.float64();
    in.skip(84);
    for (int type = in.int32(); type != 999; type = in.int32()) {
      switch (type) {
        case 2 -> readVariable();
        case 3 -> readValueLabels();
        case 6 -> in.skip(80L * in.int32());
        case 7 -> readExtension();
        default -> throw in.damaged("a record of the unknown type " + type + " begins");
      }
    }
    in.skip(4);
    if (variables.isEmpty() || compression < 0 || compression > 2) {
      throw BadData.damaged("its header is incomplete");
    }
    try {
      applyExtensions();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException e) {
      throw BadData.fromLibrary(e, "its list of variables cannot be read");
    }
    for (SpssVariable variable : variables) {
      if (variable.offset + variable.width + (variable.width - 1) / SEGMENT > caseLength) {
        throw BadData.damaged("a string is longer than a case");
      }
    }
  }

  /** There is one record for each eight bytes of a case. Those that continue a string have -1. */
  private void readVariable() throws IOException {
    int width = in.int32();
    boolean labelled = in.int32() == 1;
    int missing = in.int32();
    int format = in.int32() >> 16 & 0xff;
    in.skip(4);
    SpssVariable variable = new SpssVariable(in.bytes(8), caseLength, width, format);
    if (width < -1 || width > SEGMENT || missing < -3 || missing > 3 || missing == -1) {
      throw in.damaged("a variable has an impossible type");
    }
    if (labelled) {
      int length = in.int32();
      variable.label = in.bytes(length);
      in.skip(Math.floorMod(-length, 4));
    }
    variable.hasRange = missing < 0;
    for (int i = 0; i < Math.abs(missing); i++) {
      variable.missing.add(ByteBuffer.wrap(in.bytes(8)).order(in.order));
    }
    if (width >= 0) {
      variables.add(variable);
      byOffset.put(caseLength, variable);
    }
    caseLength += 8;
    if (caseLength > Row.LONGEST) {
      throw new BadData("a case is longer than the limit of 16 MB. Split the file.");
    }
  }

  /** The labels, and then a record of the variables that have them. */
  private void readValueLabels() throws IOException {
    List<Map.Entry<ByteBuffer, byte[]>> labels = new ArrayList<>();
    for (int left = in.int32(); left > 0; left--) {
      ByteBuffer value = ByteBuffer.wrap(in.bytes(8)).order(in.order);
      long length = in.unsigned(1);
      labels.add(Map.entry(value, in.bytes(length)));
      in.skip(Math.floorMod(-length - 1, 8));
    }
    if (in.int32() != 4) {
      throw in.damaged("value labels lack their variables");
    }
    for (int left = in.int32(); left > 0; left--) {
      SpssVariable variable = byOffset.get(8 * (in.int32() - 1));
      if (variable != null) {
        variable.valueLabels.addAll(labels);
      }
    }
  }

  private void readExtension() throws IOException {
    int kind = in.int32();
    byte[] content = in.bytes((long) in.int32() * in.int32());
    extensions
        .computeIfAbsent(kind, k -> new ArrayList<>())
        .add(ByteBuffer.wrap(content).order(in.order));
  }

  private void applyExtensions() {
    records(MACHINE).forEach(record -> encoding = ofCodePage(record.getInt(28)));
    records(ENCODING).forEach(record -> encoding = known(latin(record.array())).or(() -> encoding));
    records(FLOATS).forEach(record -> systemMissing = record.getDouble(0));
    Map<String, SpssVariable> named = new HashMap<>();
    variables.forEach(variable -> named.putIfAbsent(key(variable.name), variable));
    for (String[] pair : pairs(VERY_LONG_STRINGS)) {
      int index = variables.indexOf(named.get(key(bytes(pair[0]))));
      int width = Integer.parseInt(pair[1].trim());
      if (width <= SEGMENT || width > Short.MAX_VALUE || variables.get(index).width == 0) {
        throw BadData.damaged("a long string has an impossible length");
      }
      variables.get(index).width = width;
      variables.subList(index + 1, index + (width + SEGMENT_COUNTS - 1) / SEGMENT_COUNTS).clear();
    }
    for (String[] pair : pairs(LONG_NAMES)) {
      Optional.ofNullable(named.get(key(bytes(pair[0])))).ifPresent(v -> v.name = bytes(pair[1]));
    }
    variables.forEach(variable -> named.put(key(variable.name), variable));
    records(LONG_STRING_LABELS).forEach(record -> readLongStringLabels(record, named));
    records(LONG_STRING_MISSING).forEach(record -> readLongStringMissing(record, named));
  }

  private static void readLongStringLabels(ByteBuffer record, Map<String, SpssVariable> named) {
    while (record.hasRemaining()) {
      SpssVariable variable = named.get(key(counted(record)));
      record.getInt();
      for (int left = record.getInt(); left > 0; left--) {
        Map.Entry<ByteBuffer, byte[]> label =
            Map.entry(ByteBuffer.wrap(counted(record)), counted(record));
        if (variable != null && variable.width > 0) {
          variable.valueLabels.add(label);
        }
      }
    }
  }

  private static void readLongStringMissing(ByteBuffer record, Map<String, SpssVariable> named) {
    while (record.hasRemaining()) {
      SpssVariable variable = named.get(key(counted(record)));
      int count = record.get();
      int length = record.getInt();
      for (int i = 0; i < count; i++) {
        // Some writers repeat the length before every value.
        if (i > 0 && record.getInt(record.position()) == length) {
          record.getInt();
        }
        ByteBuffer value = ByteBuffer.wrap(take(record, length));
        if (variable != null && variable.width > 0) {
          variable.missing.add(value);
        }
      }
    }
  }

  private static byte[] counted(ByteBuffer record) {
    return take(record, record.getInt());
  }

  private static byte[] take(ByteBuffer record, int length) {
    if (length < 0 || length > record.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[length];
    record.get(bytes);
    return bytes;
  }

  private List<ByteBuffer> records(int kind) {
    return extensions.getOrDefault(kind, List.of());
  }

  /** A record of SHORT=value entries between tabs. */
  private List<String[]> pairs(int kind) {
    return records(kind).stream()
        .flatMap(record -> Stream.of(latin(record.array()).split("[\t\0]+")))
        .map(entry -> entry.split("=", 2))
        .filter(pair -> pair.length == 2)
        .toList();
  }

  /** Old versions write 2 or 3, for ASCII, whatever their text is. */
  private static Optional<Charset> ofCodePage(int page) {
    return switch (page) {
      case 65001 -> Optional.of(StandardCharsets.UTF_8);
      case 28605 -> known("iso-8859-15");
      default -> known(page / 10 == 2859 ? "iso-8859-" + page % 10 : "windows-" + page);
    };
  }

  /** What is called Latin-1 or ASCII often holds the further signs of Windows. */
  private static Optional<Charset> known(String name) {
    try {
      Charset charset = Charset.forName(name.trim());
      return charset.equals(StandardCharsets.US_ASCII)
          ? Optional.empty()
          : Optional.of(charset.equals(StandardCharsets.ISO_8859_1) ? Encodings.WESTERN : charset);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static String key(byte[] name) {
    return latin(name).trim().toUpperCase(Locale.ROOT);
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static byte[] bytes(String latin) {
    return latin.getBytes(StandardCharsets.ISO_8859_1);
  }
}
