package dev.reprise.ingest.r;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.Dates;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.table.Type;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One column of a data frame: a vector, or a stretch of a matrix, and what its class means. */
final class FrameColumn {
  final Field field;

  private final SavedObjects file;
  private final Sexp vector;
  private final long first;
  private final Type type;
  private final boolean factor;
  private final List<@Nullable String> levels;

  /** SPSS's user-missing values, as haven keeps them. */
  private final double[] missing;

  private final double[] missingRange;
  private final List<@Nullable String> missingTexts;
  private SavedObjects.@Nullable Cursor cursor;

  FrameColumn(SavedObjects file, String name, String label, Sexp vector, long first)
      throws IOException {
    this.file = file;
    this.vector = vector;
    this.first = first;
    List<@Nullable String> classes = file.strings(vector.attribute("class"));
    factor = classes.contains("factor") && vector.isNumeric();
    levels = file.strings(vector.attribute("levels"));
    missing = file.numbers(vector.attribute("na_values"));
    missingRange = file.numbers(vector.attribute("na_range"));
    missingTexts = file.strings(vector.attribute("na_values"));
    if (factor || vector.type() == Sexp.STRING) {
      type = Type.TEXT;
    } else if (classes.contains("Date")) {
      type = Type.DATE;
    } else if (classes.contains("POSIXct")) {
      type = Type.TIMESTAMP;
    } else if (vector.type() == Sexp.LOGICAL) {
      type = Type.BOOLEAN;
    } else {
      type =
          vector.type() == Sexp.INTEGER || classes.contains("integer64")
              ? Type.INTEGER
              : Type.NUMBER;
    }
    String own = SavedObjects.at(file.strings(vector.attribute("label")), 0);
    field = new Field(name, type, own.isEmpty() ? label : own);
  }

  /** Gives the next value. */
  void give(ValueSink sink, int bufferSize) throws IOException {
    if (cursor == null) {
      cursor = file.open(vector, first, bufferSize);
    }
    if (vector.type() == Sexp.STRING) {
      String text = cursor.string();
      if (text != null && !missingTexts.contains(text)) {
        sink.text(text);
      }
    } else if (type == Type.INTEGER && vector.type() == Sexp.REAL) {
      long value = cursor.bits();
      if (value != Long.MIN_VALUE) {
        sink.integer(value);
      }
    } else {
      double value = cursor.number();
      if (!isMissing(value)) {
        give(value, sink);
      }
    }
  }

  private void give(double value, ValueSink sink) {
    switch (type) {
      case TEXT -> {
        if (value < 1 || value > levels.size()) {
          throw BadData.damaged("the factor '" + field.name() + "' has a code without a level");
        }
        String level = levels.get((int) value - 1);
        if (level != null) {
          sink.text(level);
        }
      }
      case DATE -> sink.time(value, days -> Dates.daysFrom(LocalDate.EPOCH, days));
      case TIMESTAMP -> sink.time(value, seconds -> Dates.secondsFrom(LocalDate.EPOCH, seconds));
      case BOOLEAN -> sink.bool(value != 0);
      case INTEGER -> sink.integer((long) value);
      case NUMBER -> sink.number(value);
    }
  }

  /** R prints an infinite date, such as the minimum of none, as NA. */
  private boolean isMissing(double value) {
    for (double code : missing) {
      if (value == code) {
        return true;
      }
    }
    return Double.isNaN(value)
        || (Double.isInfinite(value) && type != Type.NUMBER)
        || (missingRange.length == 2 && value >= missingRange[0] && value <= missingRange[1]);
  }

  /** A factor's levels by their position, or the value labels that haven or foreign attach. */
  SortedMap<Code, String> codeLabels() throws IOException {
    SortedMap<Code, String> labels = new TreeMap<>();
    if (factor) {
      for (int i = 0; i < levels.size(); i++) {
        labels.put(Code.of(i + 1), SavedObjects.at(levels, i));
      }
      return labels;
    }
    Sexp codes =
        vector.attribute(vector.attributes().containsKey("labels") ? "labels" : "value.labels");
    List<@Nullable String> names = file.strings(codes.attribute("names"));
    List<@Nullable String> texts = file.strings(codes);
    double[] numbers = file.numbers(codes);
    for (int i = 0; i < names.size(); i++) {
      if (i < texts.size()) {
        labels.put(Code.of(SavedObjects.at(texts, i)), SavedObjects.at(names, i));
      } else if (i < numbers.length && !Double.isNaN(numbers[i])) {
        labels.put(Code.of(numbers[i]), SavedObjects.at(names, i));
      }
    }
    return labels;
  }
}
