package dev.reprise.ingest;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Dates;
import dev.reprise.ingest.read.Marks;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.table.Type;
import dev.reprise.table.parquet.ColumnWriter;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;

/**
 * Carries one file's values into one column of the table, and refuses those that do not fit. Every
 * value of every format passes here, so {@code types} and {@code missing} mean the same in all.
 */
final class Converter implements ValueSink {
  /** From here on, a double cannot hold every whole number. */
  private static final double EXACT = 0x1p53;

  private final int source;
  private final Target target;
  private final Type type;
  private final Marks marks;
  private final ColumnWriter out;
  private final char decimal;
  private final Optional<DateTimeFormatter> dateFormat;

  Converter(int source, Target target, ColumnWriter out, char decimal, ReadOptions options) {
    this.source = source;
    this.target = target;
    this.out = out;
    this.decimal = decimal;
    type = target.type();
    marks = target.marks;
    dateFormat = options.dateFormat();
  }

  @Override
  public int source() {
    return source;
  }

  @Override
  public void integer(long value) {
    if (marks.isCode(value)) {
      return;
    }
    if (type == Type.INTEGER) {
      present().integer(value);
    } else if (type == Type.NUMBER) {
      if (Math.abs((double) value) >= EXACT) {
        target.requireDistinct(BigDecimal.valueOf(value));
      }
      present().number((double) value);
    } else {
      convert(Long.toString(value));
    }
  }

  @Override
  public void number(double value) {
    if (Double.isNaN(value) || marks.isCode(value)) {
      return;
    }
    if (type == Type.NUMBER) {
      present().number(value);
    } else if (value == Math.rint(value) && Math.abs(value) < 0x1p63) {
      integer((long) value);
    } else {
      convert(Numerals.spell(value));
    }
  }

  /** A stored text keeps its blanks, and may be empty. */
  @Override
  public void text(String value) {
    char[] chars = value.strip().toCharArray();
    if (type == Type.TEXT) {
      if (!marks.isDeclared(chars, 0, chars.length)
          && !marks.spellsCode(chars, 0, chars.length, decimal)) {
        present().text(value);
      }
    } else if (chars.length > 0) {
      cell(chars, 0, chars.length);
    }
  }

  @Override
  public void time(double count, DoubleFunction<Temporal> calendar) {
    if (wantsNumber()) {
      number(count);
    } else if (!Double.isNaN(count) && !marks.isCode(count)) {
      time(calendar.apply(count));
    }
  }

  @Override
  public void time(Temporal value) {
    LocalDateTime time = Dates.instant(value);
    if (marks.isDeclared(time)) {
      return;
    }
    if (type == Type.TIMESTAMP) {
      present().timestamp(time);
    } else if (type == Type.DATE && time.toLocalTime().toNanoOfDay() == 0) {
      present().date(time.toLocalDate());
    } else if (type == Type.TEXT) {
      present().text(value.toString());
    } else {
      throw misfit(value.toString());
    }
  }

  @Override
  public void bool(boolean value) {
    if (marks.isDeclared(Boolean.toString(value))) {
      return;
    }
    if (wantsNumber()) {
      integer(value ? 1 : 0);
    } else {
      convert(Boolean.toString(value));
    }
  }

  /** A cell of a text file. It is not empty. */
  void cell(char[] chars, int from, int to) {
    if (marks.isDeclared(chars, from, to)) {
      return;
    }
    if (wantsNumber()) {
      long before = target.values;
      long whole = Numerals.plainWhole(chars, from, to);
      if (whole != Numerals.NOT_PLAIN) {
        integer(whole);
      } else {
        numeral(chars, from, to);
      }
      if (target.values > before && target.declared.isPresent()) {
        target.noteNumeral(chars, from, to);
      }
    } else if (((type == Type.TEXT && target.hasWords) || !Marks.isUsual(chars, from, to))
        && !marks.spellsCode(chars, from, to, decimal)) {
      convert(new String(chars, from, to - from));
    }
  }

  private ColumnWriter present() {
    target.values++;
    return out;
  }

  private boolean wantsNumber() {
    return type == Type.INTEGER || type == Type.NUMBER;
  }

  private void numeral(char[] chars, int from, int to) {
    int kind = Numerals.classify(chars, from, to, decimal);
    if (kind == Numerals.NONE) {
      if (!Marks.isUsual(chars, from, to)) {
        word(new String(chars, from, to - from));
      }
      return;
    }
    double value = Numerals.parse(chars, from, to, decimal);
    if (type == Type.NUMBER) {
      if (kind == Numerals.WHOLE && Math.abs(value) >= EXACT) {
        target.requireDistinct(new BigDecimal(Numerals.bare(chars, from, to, decimal)));
      }
      number(value);
      return;
    }
    OptionalLong whole = Numerals.whole(chars, from, to, decimal);
    if (whole.isPresent()) {
      integer(whole.getAsLong());
    } else if (!marks.isCode(value)) {
      throw misfit(new String(chars, from, to - from));
    }
  }

  private void word(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw misfit(text);
    }
    bool(Boolean.parseBoolean(text));
  }

  private void convert(String text) {
    if (type == Type.TEXT) {
      present().text(text);
    } else if (type == Type.BOOLEAN) {
      switch (Names.lower(text)) {
        case "true", "t", "yes", "y", "1", "1.0", "1,0" -> flag(true);
        case "false", "f", "no", "n", "0", "0.0", "0,0" -> flag(false);
        default -> throw misfit(text);
      }
    } else {
      Temporal time = Dates.parse(text, dateFormat);
      if (time == null) {
        throw misfit(text);
      }
      time(time);
    }
  }

  private void flag(boolean value) {
    if (!marks.isDeclared(Boolean.toString(value))) {
      present().bool(value);
    }
  }

  private BadData misfit(String text) {
    String option =
        wantsNumber() ? "set 'decimal', " : type == Type.BOOLEAN ? "" : "set 'date_format', ";
    return new BadData(
        Names.quoted(text)
            + " in column '"
            + target.name
            + "' is not of type "
            + Names.lower(type.name())
            + ". List it under 'missing', "
            + option
            + "or change 'types'.");
  }
}
