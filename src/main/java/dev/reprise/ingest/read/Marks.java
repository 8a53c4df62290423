package dev.reprise.ingest.read;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways in which one column writes a missing value. */
public final class Marks {
  /** Missing wherever the rest of the column is not words: NA may also be Namibia. */
  private static final Set<String> USUAL =
      Set.of(
          "na", "n/a", "n.a.", "n.a", "n/a.", "nan", "-nan", "nat", "<na>", "null", "none", "\\n",
          ".", "..", "...", "\u2026", ":", "-", "--", "\u2013", "\u2014", "?", "#n/a", "#na",
          "#null!", "#div/0!", "#value!", "#ref!", "#num!", "#name?");

  private static final int LONGEST_USUAL = 7;

  private final char[][] declared;
  private final double[] codes;
  private final long[] wholeCodes;
  private final Set<LocalDateTime> times;

  public Marks(List<String> marks, Optional<DateTimeFormatter> dateFormat) {
    declared = marks.stream().map(mark -> mark.strip().toCharArray()).toArray(char[][]::new);
    List<char[]> numerals =
        Stream.of(declared)
            .filter(mark -> Numerals.classify(mark, 0, mark.length, '.') != Numerals.NONE)
            .toList();
    codes =
        numerals.stream().mapToDouble(mark -> Numerals.parse(mark, 0, mark.length, '.')).toArray();
    wholeCodes =
        numerals.stream()
            .flatMapToLong(mark -> Numerals.whole(mark, 0, mark.length, '.').stream())
            .toArray();
    times =
        marks.stream()
            .map(mark -> Dates.parse(mark.strip(), dateFormat))
            .filter(Objects::nonNull)
            .map(Dates::instant)
            .collect(Collectors.toSet());
  }

  public static boolean isUsual(char[] chars, int from, int to) {
    // Stata and SAS export their further missing codes as .a to .z.
    if (to - from == 2 && chars[from] == '.' && Character.isLetter(chars[from + 1])) {
      return true;
    }
    return to - from <= LONGEST_USUAL
        && USUAL.contains(Names.lower(new String(chars, from, to - from)));
  }

  public boolean isDeclared(char[] chars, int from, int to) {
    for (char[] mark : declared) {
      if (Arrays.equals(mark, 0, mark.length, chars, from, to)) {
        return true;
      }
    }
    return false;
  }

  public boolean isDeclared(String text) {
    char[] chars = text.strip().toCharArray();
    return isDeclared(chars, 0, chars.length);
  }

  public boolean isDeclared(LocalDateTime time) {
    return times.contains(time);
  }

  /** Whether a text spells a declared code, as -9.0 does -9. The identifier 009 is not 9. */
  public boolean spellsCode(char[] chars, int from, int to, char decimal) {
    if (codes.length == 0
        || Numerals.classify(chars, from, to, decimal) == Numerals.NONE
        || (to - from > 1 && chars[from] == '0' && Character.isDigit(chars[from + 1]))) {
      return false;
    }
    double value = Numerals.parse(chars, from, to, decimal);
    return Math.abs(value) < 0x1p53 && isCode(value);
  }

  public boolean isCode(long value) {
    for (long code : wholeCodes) {
      if (value == code) {
        return true;
      }
    }
    return false;
  }

  public boolean isCode(double value) {
    for (double code : codes) {
      // A Stata float holds the nearest single-precision number to a code such as 99.9.
      if (value == code || (code != Math.rint(code) && value == (float) code)) {
        return true;
      }
    }
    return false;
  }
}
