package dev.reprise.ingest;

import dev.reprise.ingest.read.Dates;
import dev.reprise.ingest.read.Marks;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.table.Type;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the cells of one column in one file allow its type to be. */
final class Profile {
  private static final Pattern WITH_UNIT =
      Pattern.compile("-?\\p{Sc}\\h?-?\\d[\\d.,]*|-?\\d[\\d.,]*\\h?[\\p{Sc}%-]|\\(\\d[\\d.,]*\\)");

  /** A double holds every whole number of this many digits. */
  private static final int SAFE_DIGITS = 15;

  /** A cell to show in a message. */
  record Example(String text, long row) {}

  /**
   * Why a column is text, with the first cell to show it, and the option that would change that.
   */
  record Doubt(Example cell, String cause, String cure) {}

  /** The column as numbers with one decimal mark. */
  static final class Reading {
    private final char decimal;
    private @Nullable Example firstMisfit;
    private boolean fractions;

    private Reading(char decimal) {
      this.decimal = decimal;
    }

    private int see(char[] chars, int from, int to, long row) {
      int kind = Numerals.classify(chars, from, to, decimal);
      fractions |= kind == Numerals.FRACTION;
      if (kind == Numerals.NONE && firstMisfit == null) {
        firstMisfit = new Example(new String(chars, from, to - from), row);
      }
      return kind;
    }

    boolean fits() {
      return firstMisfit == null;
    }
  }

  final int source;
  final Reading point = new Reading('.');
  final Reading comma = new Reading(',');

  /** A cell such as 1,234, whose value depends on the decimal mark; with a comma if any has one. */
  @Nullable Example ambiguous;

  private final Marks marks;
  private final Optional<DateTimeFormatter> dateFormat;
  private final boolean padded;
  private @Nullable Example zeroLed;
  private @Nullable Example longInteger;
  private boolean beyond64Bits;
  private @Nullable Example usualMark;
  private @Nullable Example none;
  private @Nullable Example firstWord;
  private long numerals;
  private long dates;
  private long flags;
  private long words;
  private boolean times;

  Profile(int source, boolean padded, Marks marks, Optional<DateTimeFormatter> dateFormat) {
    this.padded = padded;
    this.source = source;
    this.marks = marks;
    this.dateFormat = dateFormat;
  }

  void see(char[] chars, int from, int to, long row) {
    if (marks.isDeclared(chars, from, to)) {
      return;
    }
    boolean plain =
        to - from <= SAFE_DIGITS && Numerals.plainWhole(chars, from, to) != Numerals.NOT_PLAIN;
    if ((plain && (chars[from] != '0' || padded || to - from == 1))
        || seeNumeral(chars, from, to, row)) {
      numerals++;
    }
  }

  private boolean seeNumeral(char[] chars, int from, int to, long row) {
    if ((chars[to - 1] < '0' || chars[to - 1] > '9') && Marks.isUsual(chars, from, to)) {
      if (usualMark == null) {
        usualMark = new Example(new String(chars, from, to - from), row);
      }
      if (none == null && to - from == 4 && new String(chars, from, 4).equalsIgnoreCase("none")) {
        none = new Example(new String(chars, from, 4), row);
      }
      return false;
    }
    if (marks.spellsCode(chars, from, to, '.')) {
      return false;
    }
    int withPoint = point.see(chars, from, to, row);
    boolean settled = withPoint != Numerals.NONE && !comma.fits();
    int withComma = settled ? Numerals.NONE : comma.see(chars, from, to, row);
    if (withPoint == Numerals.NONE && withComma == Numerals.NONE) {
      seeWord(chars, from, to, row);
      return false;
    }
    boolean twoValues = withPoint + withComma == Numerals.WHOLE + Numerals.FRACTION;
    if (twoValues
        && (ambiguous == null || (withPoint == Numerals.WHOLE && ambiguous.text.contains(".")))) {
      ambiguous = new Example(new String(chars, from, to - from), row);
    }
    if (withPoint == Numerals.WHOLE || withComma == Numerals.WHOLE) {
      seeWhole(chars, from, to, withPoint == Numerals.WHOLE ? '.' : ',', row);
    }
    return true;
  }

  private void seeWhole(char[] chars, int from, int to, char decimal, long row) {
    if (zeroLed == null && chars[from] == '0' && !padded) {
      zeroLed = new Example(new String(chars, from, to - from), row);
    }
    if (to - from > SAFE_DIGITS) {
      BigDecimal value = new BigDecimal(Numerals.bare(chars, from, to, decimal));
      beyond64Bits |= value.toBigInteger().bitLength() > 63;
      if (longInteger == null && Numerals.losesDigits(value)) {
        longInteger = new Example(new String(chars, from, to - from), row);
      }
    }
  }

  private void seeWord(char[] chars, int from, int to, long row) {
    if (words > 0) {
      words++;
      return;
    }
    String text = new String(chars, from, to - from);
    Temporal date = Dates.parse(text, dateFormat);
    if (date != null) {
      dates++;
      times |= date instanceof LocalDateTime;
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      flags++;
    } else {
      words++;
      firstWord = new Example(text, row);
    }
  }

  /** Null if every cell is missing. */
  @Nullable Type type(char decimal) {
    long cells = numerals + dates + flags + words;
    if (cells == 0) {
      return null;
    }
    if (dates == cells) {
      return times ? Type.TIMESTAMP : Type.DATE;
    }
    if (flags == cells) {
      return Type.BOOLEAN;
    }
    Reading reading = reading(decimal);
    if (!reading.fits() || isIdentifier(reading)) {
      return Type.TEXT;
    }
    return reading.fractions ? Type.NUMBER : Type.INTEGER;
  }

  /** Whether NA and the like may be real values here. */
  boolean hasWords() {
    return words > 0;
  }

  boolean hasLongIntegers() {
    return longInteger != null;
  }

  /** Python writes None for a missing value, and a questionnaire for zero. */
  Optional<Doubt> doubtAboutNone() {
    return Optional.ofNullable(none)
        .filter(cell -> numerals > 0)
        .map(
            cell ->
                new Doubt(
                    cell,
                    "is taken as missing, not as zero",
                    "List it under 'missing' to confirm that"));
  }

  /** Why a column that a user may have expected to be something else is text. */
  Optional<Doubt> doubt(char decimal) {
    Reading reading = reading(decimal);
    Example misfit = reading.firstMisfit;
    if (misfit != null && numerals > 0 && numerals >= dates + flags + words) {
      String cure =
          Numerals.isNumeral(misfit.text)
              ? "Set 'decimal'"
              : WITH_UNIT.matcher(misfit.text).matches()
                  ? "Convert it in a sql stage"
                  : "List it under 'missing'";
      return Optional.of(
          new Doubt(misfit, "is not a number like the others, so the column is text", cure));
    }
    if (misfit == null && zeroLed != null && reading.fractions) {
      return Optional.of(
          new Doubt(zeroLed, "has leading zeros, so the column is text", "Declare it a number"));
    }
    if (misfit == null && longInteger != null && reading.fractions) {
      String cause =
          "has more digits than a number holds, and other cells have a fraction or an exponent, so the column is text";
      return Optional.of(
          new Doubt(longInteger, cause, "Get a copy in which no program has rounded it"));
    }
    if (firstWord != null && (dates > 0 || Dates.needsFormat(firstWord.text))) {
      return Optional.of(
          new Doubt(
              firstWord, "is not read as a date, so the column is text", "Set 'date_format'"));
    }
    if (firstWord != null && WITH_UNIT.matcher(firstWord.text).matches()) {
      return Optional.of(
          new Doubt(
              firstWord,
              "is not a bare number, so the column is text",
              "Convert it in a sql stage"));
    }
    if (words > 0 && usualMark != null) {
      return Optional.of(
          new Doubt(
              usualMark,
              "stands among words, so it is not taken as missing",
              "List it under 'missing'"));
    }
    return Optional.empty();
  }

  /** Leading zeros mark a code; so do more digits than the column's type would hold. */
  private boolean isIdentifier(Reading reading) {
    return zeroLed != null || (reading.fractions ? longInteger != null : beyond64Bits);
  }

  private Reading reading(char decimal) {
    return decimal == '.' ? point : comma;
  }
}
