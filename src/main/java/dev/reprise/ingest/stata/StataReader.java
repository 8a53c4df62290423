package dev.reprise.ingest.stata;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.ingest.stata.StataHeader.Variable;
import dev.reprise.table.Type;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stata files of formats 102 to 119. The codes . and .a to .z all become missing. */
public final class StataReader implements TableReader.Typed {
  /** The largest values of a byte, an int and a long stand for . and .a to .z. */
  private static final int MISSING_CODES = 27;

  private static final float FIRST_MISSING_FLOAT = 0x1p127f;
  private static final double FIRST_MISSING_DOUBLE = 0x1p1023;
  private static final double EARLY_MISSING_DOUBLE = 0x1p333;

  private final DataFile part;
  private final Path scratch;
  private final BinaryInput in;
  private final StataHeader header;
  private final Variable[] variables;
  private final long dataEnd;
  private final ByteBuffer row;
  private final Map<String, SortedMap<Code, String>> labelSets = new HashMap<>();
  private @Nullable StataStrls strls;
  private long observation;

  private StataReader(DataFile part, Path scratch, BinaryInput in, StataHeader header) {
    this.part = part;
    this.scratch = scratch;
    this.in = in;
    this.header = header;
    variables = header.variables().toArray(Variable[]::new);
    dataEnd = in.position + header.rows() * header.rowLength();
    row = ByteBuffer.allocate(header.rowLength()).order(in.order);
  }

  public static StataReader open(
      DataFile part, ReadOptions options, Path scratch, Consumer<String> warn) throws IOException {
    BinaryInput in = new BinaryInput(part.open());
    try {
      StataHeader header = StataHeader.read(in, options.encoding(), warn);
      long room = (part.size().orElse(Long.MAX_VALUE) - in.position) / header.rowLength();
      if (room < header.rows()) {
        throw BadData.truncated("it ends in observation " + (room + 1) + " of " + header.rows());
      }
      return new StataReader(part, scratch, in, header);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public List<Field> fields() {
    return header.variables().stream().map(v -> new Field(v.name(), type(v), v.label())).toList();
  }

  private static Type type(Variable variable) {
    if (variable.date() != StataDate.NONE) {
      return variable.date() == StataDate.MILLISECONDS ? Type.TIMESTAMP : Type.DATE;
    }
    return switch (variable.storage()) {
      case BYTE, INT, LONG -> Type.INTEGER;
      case FLOAT, DOUBLE -> Type.NUMBER;
      case STRING, STRL -> Type.TEXT;
    };
  }

  @Override
  public boolean next(ValueSink[] sinks) throws IOException {
    if (observation == header.rows()) {
      observation = 0;
      readTrailer();
      return false;
    }
    observation++;
    in.fill(row.array());
    for (ValueSink sink : sinks) {
      Variable variable = variables[sink.source()];
      int at = variable.offset();
      switch (variable.storage()) {
        case BYTE -> whole(row.get(at), Byte.MAX_VALUE, variable, sink);
        case INT -> whole(row.getShort(at), Short.MAX_VALUE, variable, sink);
        case LONG -> whole(row.getInt(at), Integer.MAX_VALUE, variable, sink);
        case FLOAT -> real(row.getFloat(at), FIRST_MISSING_FLOAT, variable, sink);
        case DOUBLE -> real(row.getDouble(at), FIRST_MISSING_DOUBLE, variable, sink);
        case STRING -> sink.text(header.text().terminated(row.array(), at, variable.width()));
        case STRL -> sink.text(longString(at));
      }
    }
    return true;
  }

  /** Before format 113 there is only one missing value. */
  private void whole(int value, int largest, Variable variable, ValueSink sink) {
    if (value > largest - (header.format() >= 113 ? MISSING_CODES : 1)) {
      return;
    }
    if (variable.date() == StataDate.NONE) {
      sink.integer(value);
    } else {
      sink.time(value, variable.date()::at);
    }
  }

  private void real(double value, double missing, Variable variable, ValueSink sink) {
    if (!(value < missing) || (value == EARLY_MISSING_DOUBLE && header.format() <= 105)) {
      return;
    }
    if (variable.date() == StataDate.NONE) {
      sink.number(value);
    } else {
      sink.time(value, variable.date()::at);
    }
  }

  /** The eight bytes name the variable and observation under which the string is filed. */
  private String longString(int at) throws IOException {
    if (strls == null) {
      try (BinaryInput ahead = new BinaryInput(part.open())) {
        ahead.order = in.order;
        ahead.skip(dataEnd);
        strls = new StataStrls(ahead, header, scratch);
      }
    }
    int split = header.format() == 117 ? 4 : header.format() == 118 ? 2 : 3;
    return strls.get(
        in.unsigned(row.array(), at, split), in.unsigned(row.array(), at + split, 8 - split));
  }

  private void readTrailer() throws IOException {
    if (header.format() < 117) {
      while (!in.atEnd()) {
        if (header.format() >= 108) {
          readLabelSet();
        } else {
          readEarlyLabelSet();
        }
      }
      return;
    }
    StataStrls.skip(in, header.format());
    in.expect("<value_labels>");
    while (in.accept("<lbl>")) {
      readLabelSet();
      in.expect("</lbl>");
    }
    in.expect("</value_labels></stata_dta>");
    in.drain();
  }

  /** The count, the text's length, each label's offset, each label's code, and then the text. */
  private void readLabelSet() throws IOException {
    long length = in.unsigned(4);
    String name = header.text().terminated(in.bytes(StataHeader.nameWidth(header.format())));
    in.skip(3);
    ByteBuffer table = ByteBuffer.wrap(in.bytes(length)).order(in.order);
    long count = length < 8 ? -1 : table.getInt(0);
    long textStart = 8 + 8 * count;
    if (count < 0 || textStart > length) {
      throw in.damaged("a table of value labels ends");
    }
    SortedMap<Code, String> labels = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      long start = textStart + table.getInt(8 + 4 * i);
      if (start < textStart || start > length) {
        throw in.damaged("a value label lies outside its table, which ends");
      }
      int width = (int) Math.min(length - start, 32_001);
      int code = table.getInt((int) (8 + 4 * count + 4 * i));
      labels.put(Code.of(code), header.text().terminated(table.array(), (int) start, width));
    }
    labelSets.put(name, labels);
  }

  /** The count, the name, each label's code in two bytes, and each label in eight. */
  private void readEarlyLabelSet() throws IOException {
    long count = in.unsigned(2);
    String name = header.text().terminated(in.bytes(10), 0, 9);
    ByteBuffer codes = ByteBuffer.wrap(in.bytes(2 * count)).order(in.order);
    SortedMap<Code, String> labels = new TreeMap<>();
    while (codes.hasRemaining()) {
      labels.put(Code.of(codes.getShort()), header.text().terminated(in.bytes(8)));
    }
    labelSets.put(name, labels);
  }

  @Override
  public String format() {
    return "Stata, format " + header.format();
  }

  @Override
  public SortedMap<Code, String> codeLabels(int field) {
    return labelSets.getOrDefault(variables[field].labelSet(), Collections.emptySortedMap());
  }

  @Override
  public long rowNumber() {
    return observation;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      if (strls != null) {
        strls.close();
      }
    }
  }
}
