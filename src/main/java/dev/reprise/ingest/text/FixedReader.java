package dev.reprise.ingest.text;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.Marks;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.TextReader;
import dev.reprise.table.Type;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fixed-width text, one record a line, as the PSID and IPUMS deliver it. A blank field is missing,
 * and so is one that a record's kind lacks.
 */
public final class FixedReader implements TableReader.Textual {
  private static final String CURE =
      " Check that the file is complete, and that the layout is the one that came with it.";

  /** The variables that one kind of record has, by position, and where the last of them ends. */
  private record Shape(boolean[] has, int width) {}

  private final Layout layout;
  private final LayoutVariable[] variables;
  private final Map<String, Shape> shapes = new HashMap<>();
  private final Lines lines;
  private final Consumer<String> warn;
  private final char decimal;
  private final Row written = new Row();
  private final Row changed = new Row();
  private final boolean changesValues;
  private Shape shape;
  private long records;
  private int lastLength;
  private long firstShort;
  private boolean ended;

  public FixedReader(DataFile part, ReadOptions options, Consumer<String> warn) throws IOException {
    if (part.layouts().isEmpty()) {
      String wanted = options.layout().orElse("a .do, .sas, .sps or .xml file of the same name");
      throw new BadData("its layout is absent. Put " + wanted + " beside it, or set 'layout'.");
    }
    this.warn = warn;
    decimal = options.decimal().orElse('.');
    layout = Layout.best(part.layouts(), options.encoding(), warn);
    variables = layout.variables().toArray(LayoutVariable[]::new);
    changesValues = Stream.of(variables).anyMatch(v -> v.isScaled() || v.isRecoded());
    shape = shapeOf(variable -> true);
    for (String type : layout.recordType().map(v -> v.recordTypes).orElse(Set.of())) {
      shapes.put(type, shapeOf(variable -> variable.recordTypes.contains(type)));
    }
    lines = new Lines(new TextReader(part.open(), options.encoding().or(layout::encoding), warn));
  }

  private Shape shapeOf(Predicate<LayoutVariable> included) {
    boolean[] has = new boolean[variables.length];
    for (int i = 0; i < has.length; i++) {
      has[i] = included.test(variables[i]);
    }
    return new Shape(
        has, Stream.of(variables).filter(included).mapToInt(v -> v.end).max().orElse(0));
  }

  @Override
  public List<Field> fields() {
    return Stream.of(variables)
        .map(
            v ->
                new Field(
                    v.name,
                    v.text ? Type.TEXT : v.isScaled() ? Type.NUMBER : null,
                    v.label,
                    !v.text))
        .toList();
  }

  @Override
  public SortedMap<Code, String> codeLabels(int field) {
    return variables[field].codeLabels;
  }

  @Override
  public @Nullable Row next() throws IOException {
    do {
      if (!lines.next()) {
        finish();
        return null;
      }
      written.borrow(lines.chars, lines.number);
      written.add(lines.start, lines.end);
    } while (!written.has(0) && (lines.end - lines.start < shape.width || !shapes.isEmpty()));
    int length = lines.end - lines.start;
    layout.recordType().ifPresent(this::recognise);
    long longest = Math.max(shape.width, layout.length().orElse(Long.MAX_VALUE));
    if (written.has(0) && written.ends[0] - lines.start > longest) {
      throw wrongLength(length);
    }
    if (length < shape.width && firstShort == 0) {
      firstShort = lines.number;
    }
    lastLength = length;
    records++;
    written.borrow(lines.chars, lines.number);
    for (int i = 0; i < variables.length; i++) {
      if (shape.has[i]) {
        cut(variables[i], length);
      } else {
        written.add(0, 0);
      }
    }
    return changesValues ? change() : written;
  }

  private void recognise(LayoutVariable recordType) {
    int from = Math.min(lines.end, lines.start + recordType.start - 1);
    String type =
        new String(lines.chars, from, Math.min(lines.end, lines.start + recordType.end) - from)
            .strip();
    Shape found = shapes.get(type);
    if (found == null) {
      throw new BadData("its layout has no record of the kind " + Names.quoted(type) + "." + CURE);
    }
    shape = found;
  }

  /** An editor may have removed the blanks that end a line, but no number ends early. */
  private void cut(LayoutVariable variable, int length) {
    int column = written.count;
    int start = lines.start;
    written.add(
        start + Math.min(variable.start - 1, length), start + Math.min(variable.end, length));
    if (variable.text || !written.has(column)) {
      return;
    }
    if (variable.end > length) {
      throw wrongLength(length);
    }
    char[] chars = written.chars;
    int from = written.starts[column];
    int to = written.ends[column];
    if (Numerals.plainWhole(chars, from, to) == Numerals.NOT_PLAIN
        && !Marks.isUsual(chars, from, to)
        && !variable.missingTexts.contains(written.text(column))
        && (Numerals.classify(chars, from, to, decimal) == Numerals.NONE
            || written.text(column).contains(" "))) {
      throw new BadData(
          "%s (columns %s to %s) holds %s, which is not a number.%s"
              .formatted(
                  variable.name,
                  variable.start,
                  variable.end,
                  Names.quoted(written.text(column)),
                  CURE));
    }
  }

  /** The record after its implied decimals and the layout's other statements. */
  private Row change() {
    changed.begin(lines.number);
    for (int i = 0; i < variables.length; i++) {
      LayoutVariable variable = variables[i];
      String cell = written.text(i);
      int kind =
          variable.text || !(variable.isScaled() || variable.isRecoded())
              ? Numerals.NONE
              : Numerals.classify(written.chars, written.starts[i], written.ends[i], decimal);
      if (kind != Numerals.NONE) {
        double read = Numerals.parse(written.chars, written.starts[i], written.ends[i], decimal);
        double value = variable.apply(read, kind == Numerals.FRACTION);
        cell =
            Double.isNaN(value)
                ? ""
                : variable.isScaled() ? Numerals.spell(value).replace('.', decimal) : cell;
      }
      changed.put(i, variable.missingTexts.contains(cell) ? "" : cell);
    }
    return changed;
  }

  private void finish() {
    if (firstShort > 0 && firstShort == lines.number && !lines.terminated()) {
      throw wrongLength(lastLength);
    }
    if (firstShort > 0) {
      warn.accept(
          "line "
              + firstShort
              + " is shorter than its layout, and the absent fields are read as missing."
              + CURE);
    }
    ended = true;
    if (records != layout.rows().orElse(records)) {
      throw new BadData(
          "it has %s records, and its layout announces %s.%s"
              .formatted(records, layout.rows().orElseThrow(), CURE));
    }
  }

  private BadData wrongLength(int length) {
    return new BadData(
        "this record has %s characters, and the layout describes %s.%s"
            .formatted(length, shape.width, CURE));
  }

  @Override
  public long rowNumber() {
    return ended ? 0 : lines.number;
  }

  @Override
  public String format() {
    return "fixed-width text";
  }

  @Override
  public String rowName() {
    return "line";
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
