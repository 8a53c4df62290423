package dev.reprise.ingest.spss;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Dates;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.StoredText;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.table.Type;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** SPSS system files. Values that the file declares missing become null, as SPSS treats them. */
public final class SpssReader implements TableReader.Typed {
  private static final LocalDate EPOCH = LocalDate.of(1582, 10, 14);

  /** Byte codes. Those from 1 to 251 are small whole numbers, and 0 is filling. */
  private static final int END = 252;

  private static final int RAW = 253;
  private static final int BLANKS = 254;
  private static final int MISSING = 255;

  private final BinaryInput file;
  private final InputStream cases;
  private final SpssDictionary dictionary;
  private final StoredText text;
  private final ByteBuffer row;
  private final byte[] codes = new byte[8];
  private int nextCode = codes.length;
  private long number;

  private SpssReader(InputStream in, ReadOptions options, Consumer<String> warn)
      throws IOException {
    file = new BinaryInput(in);
    dictionary = new SpssDictionary(file);
    cases = dictionary.compression == 2 ? new BufferedInputStream(new ZlibBlocks(file)) : in;
    row = ByteBuffer.allocate(dictionary.caseLength).order(file.order);
    text = new StoredText(dictionary.encoding, options.encoding(), warn);
    List<byte[]> labels = new ArrayList<>();
    for (SpssVariable variable : dictionary.variables) {
      labels.add(variable.label);
      variable.valueLabels.forEach(label -> labels.add(label.getValue()));
    }
    text.learnFrom(labels);
  }

  public static SpssReader open(DataFile part, ReadOptions options, Consumer<String> warn)
      throws IOException {
    InputStream in = part.open();
    try {
      return new SpssReader(in, options, warn);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public boolean next(ValueSink[] sinks) throws IOException {
    if (number++ == dictionary.cases || !readCase()) {
      number = 0;
      file.drain();
      return false;
    }
    for (ValueSink sink : sinks) {
      SpssVariable variable = dictionary.variables.get(sink.source());
      if (variable.type == Type.TEXT) {
        String value = string(variable);
        if (variable.missing.stream().noneMatch(code -> text.padded(code.array()).equals(value))) {
          sink.text(value);
        }
      } else {
        give(row.getDouble(variable.offset), variable, sink);
      }
    }
    return true;
  }

  private void give(double value, SpssVariable variable, ValueSink sink) {
    if (value == dictionary.systemMissing || variable.isMissing(value)) {
      return;
    }
    switch (variable.type) {
      case DATE -> sink.time(value, seconds -> Dates.daysFrom(EPOCH, seconds / 86_400));
      case TIMESTAMP -> sink.time(value, seconds -> Dates.secondsFrom(EPOCH, seconds));
      default -> sink.number(value);
    }
  }

  /** Each 255 bytes of a string are followed by one that is unused. */
  private String string(SpssVariable variable) {
    byte[] bytes = new byte[variable.width];
    for (int done = 0, from = variable.offset; done < bytes.length; from += 256) {
      int count = Math.min(SpssDictionary.SEGMENT, bytes.length - done);
      row.get(from, bytes, done, count);
      done += count;
    }
    return text.padded(bytes);
  }

  private boolean readCase() throws IOException {
    int length = row.capacity();
    int filled = dictionary.compression == 0 ? cases.readNBytes(row.array(), 0, length) : expand();
    if (filled < length && (filled > 0 || dictionary.cases >= 0)) {
      throw BadData.truncated(
          dictionary.cases >= 0
              ? "it should have " + dictionary.cases + " cases"
              : "it ends within a case");
    }
    return filled == length;
  }

  /** Eight codes tell the next eight values, and those that need it follow in full. */
  private int expand() throws IOException {
    int at = 0;
    while (at < row.capacity()) {
      if (nextCode == codes.length) {
        if (cases.readNBytes(codes, 0, codes.length) < codes.length) {
          return at;
        }
        nextCode = 0;
      }
      int code = codes[nextCode++] & 0xff;
      switch (code) {
        case 0 -> at -= 8;
        case END -> {
          return at;
        }
        case RAW -> {
          if (cases.readNBytes(row.array(), at, 8) < 8) {
            throw BadData.truncated("it ends within a case");
          }
        }
        case BLANKS -> Arrays.fill(row.array(), at, at + 8, (byte) ' ');
        case MISSING -> row.putDouble(at, dictionary.systemMissing);
        default -> row.putDouble(at, code - dictionary.bias);
      }
      at += 8;
    }
    return at;
  }

  @Override
  public List<Field> fields() {
    return dictionary.variables.stream()
        .map(v -> new Field(text.padded(v.name), v.type, text.padded(v.label)))
        .toList();
  }

  @Override
  public SortedMap<Code, String> codeLabels(int field) {
    SpssVariable variable = dictionary.variables.get(field);
    SortedMap<Code, String> labels = new TreeMap<>();
    for (Map.Entry<ByteBuffer, byte[]> label : variable.valueLabels) {
      ByteBuffer value = label.getKey();
      labels.put(
          variable.type == Type.TEXT
              ? Code.of(text.padded(value.array()))
              : Code.of(value.getDouble(0)),
          text.padded(label.getValue()));
    }
    return labels;
  }

  @Override
  public String format() {
    return "SPSS system file";
  }

  @Override
  public long rowNumber() {
    return number;
  }

  @Override
  public String rowName() {
    return "case";
  }

  @Override
  public void close() throws IOException {
    try (file) {
      cases.close();
    }
  }
}
