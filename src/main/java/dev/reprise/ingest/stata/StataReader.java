package dev.reprise.ingest.stata;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Converter;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.TableReader;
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

/** Stata files of formats 113 to 119. The codes . and .a to .z all become missing. */
public final class StataReader implements TableReader.Typed {
  private static final int LARGEST_BYTE = 100;
  private static final int LARGEST_INT = 32_740;
  private static final int LARGEST_LONG = 2_147_483_620;
  private static final float FIRST_MISSING_FLOAT = 0x1p127f;
  private static final double FIRST_MISSING_DOUBLE = 0x1p1023;

  private final DataFile part;
  private final Path scratch;
  private final StataInput in;
  private final StataHeader header;
  private final Variable[] variables;
  private final long dataEnd;
  private final ByteBuffer row;
  private final Map<String, SortedMap<Long, String>> labelSets = new HashMap<>();
  private @Nullable StataStrls strls;
  private long observation;

  private StataReader(DataFile part, Path scratch, StataInput in, StataHeader header) {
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
    StataInput in = new StataInput(part.open());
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
  public boolean next(Converter[] converters) throws IOException {
    if (observation == header.rows()) {
      observation = 0;
      readTrailer();
      return false;
    }
    observation++;
    in.fill(row.array());
    for (Converter converter : converters) {
      Variable variable = variables[converter.source];
      int at = variable.offset();
      switch (variable.storage()) {
        case BYTE -> whole(row.get(at), LARGEST_BYTE, variable, converter);
        case INT -> whole(row.getShort(at), LARGEST_INT, variable, converter);
        case LONG -> whole(row.getInt(at), LARGEST_LONG, variable, converter);
        case FLOAT -> real(row.getFloat(at), FIRST_MISSING_FLOAT, variable, converter);
        case DOUBLE -> real(row.getDouble(at), FIRST_MISSING_DOUBLE, variable, converter);
        case STRING -> converter.text(header.text().decode(row.array(), at, variable.width()));
        case STRL -> converter.text(longString(at));
      }
    }
    return true;
  }

  private static void whole(int value, int largest, Variable variable, Converter converter) {
    if (value > largest) {
      return;
    }
    if (variable.date() == StataDate.NONE || converter.wantsNumber()) {
      converter.integer(value);
    } else {
      converter.time(variable.date().at(value));
    }
  }

  private static void real(double value, double missing, Variable variable, Converter converter) {
    if (!(value < missing)) {
      return;
    }
    if (variable.date() == StataDate.NONE || converter.wantsNumber()) {
      converter.number(value);
    } else {
      converter.time(variable.date().at(value));
    }
  }

  /** The eight bytes name the variable and observation under which the string is filed. */
  private String longString(int at) throws IOException {
    if (strls == null) {
      try (StataInput ahead = new StataInput(part.open())) {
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
        readLabelSet();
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
    String name = header.text().decode(in.bytes(StataHeader.nameWidth(header.format())));
    in.skip(3);
    ByteBuffer table = ByteBuffer.wrap(in.bytes(length)).order(in.order);
    long count = length < 8 ? -1 : table.getInt(0);
    long textStart = 8 + 8 * count;
    if (count < 0 || textStart > length) {
      throw in.damaged("a table of value labels ends");
    }
    SortedMap<Long, String> labels = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      long start = textStart + table.getInt(8 + 4 * i);
      if (start < textStart || start > length) {
        throw in.damaged("a value label lies outside its table, which ends");
      }
      int width = (int) Math.min(length - start, 32_001);
      long code = table.getInt((int) (8 + 4 * count + 4 * i));
      labels.put(code, header.text().decode(table.array(), (int) start, width));
    }
    labelSets.put(name, labels);
  }

  @Override
  public SortedMap<Long, String> codeLabels(int field) {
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
