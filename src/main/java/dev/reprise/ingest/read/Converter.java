package dev.reprise.ingest.read;

import dev.reprise.table.Type;
import dev.reprise.table.parquet.ColumnWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Optional;

/** Carries one file's values into one column of the table, and refuses those that do not fit. */
public final class Converter {
  /** The position of the field in the file. */
  public final int source;

  private final Target target;
  private final Type type;
  private final Marks marks;
  private final ColumnWriter out;
  private final char decimal;
  private final Optional<DateTimeFormatter> dateFormat;

  public Converter(int source, Target target, ColumnWriter out, char decimal, ReadOptions options) {
    this.source = source;
    this.target = target;
    this.out = out;
    this.decimal = decimal;
    type = target.type();
    marks = target.marks;
    dateFormat = options.dateFormat();
  }

  /** Whether a stored date should come as its count of days. */
  public boolean wantsNumber() {
    return type == Type.INTEGER || type == Type.NUMBER;
  }

  public void integer(long value) {
    if (marks.isCode((double) value)) {
      return;
    }
    if (type == Type.INTEGER) {
      out.integer(value);
    } else if (type == Type.NUMBER) {
      out.number((double) value);
    } else {
      convert(Long.toString(value));
    }
  }

  public void number(double value) {
    if (Double.isNaN(value) || marks.isCode(value)) {
      return;
    }
    if (type == Type.NUMBER) {
      out.number(value);
    } else if (value == Math.rint(value) && Math.abs(value) < 0x1p63) {
      integer((long) value);
    } else {
      convert(Numerals.spell(value));
    }
  }

  /** A stored text, which is kept as it is. */
  public void text(String value) {
    if (type == Type.TEXT && marks.isEmpty()) {
      out.text(value);
      return;
    }
    char[] chars = (type == Type.TEXT ? value : value.strip()).toCharArray();
    if (chars.length > 0) {
      cell(chars, 0, chars.length);
    } else if (type == Type.TEXT && !marks.isDeclared(chars, 0, 0)) {
      out.text(value);
    }
  }

  /** A {@link LocalDate} or a {@link LocalDateTime}. */
  public void time(Temporal value) {
    LocalDateTime time =
        value instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) value;
    if (type == Type.TIMESTAMP) {
      out.timestamp(time);
    } else if (type == Type.DATE && time.toLocalTime().toNanoOfDay() == 0) {
      out.date(time.toLocalDate());
    } else if (type == Type.TEXT) {
      out.text(value.toString());
    } else {
      throw misfit(value.toString());
    }
  }

  public void bool(boolean value) {
    if (wantsNumber()) {
      integer(value ? 1 : 0);
    } else {
      convert(Boolean.toString(value));
    }
  }

  /** A cell of a text file. It is not empty. */
  public void cell(char[] chars, int from, int to) {
    if (marks.isDeclared(chars, from, to)) {
      return;
    }
    if (wantsNumber()) {
      long whole = Numerals.plainWhole(chars, from, to);
      if (whole != Numerals.NOT_PLAIN) {
        integer(whole);
      } else {
        numeral(chars, from, to);
      }
    } else if ((type == Type.TEXT && target.hasWords) || !Marks.isUsual(chars, from, to)) {
      convert(new String(chars, from, to - from));
    }
  }

  private void numeral(char[] chars, int from, int to) {
    if (Numerals.classify(chars, from, to, decimal) == Numerals.NONE) {
      if (!Marks.isUsual(chars, from, to)) {
        throw misfit(new String(chars, from, to - from));
      }
    } else if (type == Type.NUMBER) {
      number(Numerals.parse(chars, from, to, decimal));
    } else if (!marks.isCode(Numerals.parse(chars, from, to, decimal))) {
      try {
        integer(new BigDecimal(Numerals.bare(chars, from, to, decimal)).longValueExact());
      } catch (ArithmeticException | NumberFormatException e) {
        throw misfit(new String(chars, from, to - from));
      }
    }
  }

  private void convert(String text) {
    if (type == Type.TEXT) {
      out.text(text);
    } else if (type == Type.BOOLEAN) {
      switch (Names.lower(text)) {
        case "true", "t", "yes", "y", "1" -> out.bool(true);
        case "false", "f", "no", "n", "0" -> out.bool(false);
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
