package dev.reprise.ingest.read;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.OptionalLong;

/** Numbers as text files write them, given the decimal mark. */
public final class Numerals {
  public static final int NONE = 0;
  public static final int WHOLE = 1;
  public static final int FRACTION = 2;

  /** What {@link #plainWhole} returns for anything else. */
  public static final long NOT_PLAIN = Long.MIN_VALUE;

  private static final char MINUS = '\u2212';
  private static final int LONGEST = 400;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numerals() {}

  /** The commonest cell: up to 18 digits, perhaps after a minus sign. */
  public static long plainWhole(char[] chars, int from, int to) {
    int at = chars[from] == '-' ? from + 1 : from;
    if (at == to || to - at > 18) {
      return NOT_PLAIN;
    }
    long value = 0;
    for (; at < to; at++) {
      int digit = chars[at] - '0';
      if (digit < 0 || digit > 9) {
        return NOT_PLAIN;
      }
      value = 10 * value + digit;
    }
    return chars[from] == '-' ? -value : value;
  }

  /** {@link #WHOLE} if it has no decimal mark or exponent. Thousands must come in threes. */
  public static int classify(char[] chars, int from, int to, char decimal) {
    if (from == to || to - from > LONGEST) {
      return NONE;
    }
    int start = isSign(chars[from]) ? from + 1 : from;
    int at = digitsEnd(chars, start, to);
    if (at > start && at - start <= 3 && at < to && chars[start] != '0') {
      char group = chars[at];
      while (isGrouping(group, decimal)
          && at < to
          && chars[at] == group
          && digitsEnd(chars, at + 1, to) == at + 4) {
        at += 4;
      }
    }
    if (at == to) {
      return at > start ? WHOLE : NONE;
    }
    boolean hasDigits = at > start;
    if (chars[at] == decimal) {
      int end = digitsEnd(chars, at + 1, to);
      hasDigits |= end > at + 1;
      at = end;
    }
    if (!hasDigits) {
      return isInfinity(chars, start, to) ? FRACTION : NONE;
    }
    if (at < to && (chars[at] == 'e' || chars[at] == 'E')) {
      int exponent = at + 1 < to && isSign(chars[at + 1]) ? at + 2 : at + 1;
      boolean valid = exponent < to && to - exponent <= 3 && digitsEnd(chars, exponent, to) == to;
      return valid && Double.isFinite(parse(chars, from, to, decimal)) ? FRACTION : NONE;
    }
    return at == to ? FRACTION : NONE;
  }

  public static boolean isNumeral(String text) {
    char[] chars = text.toCharArray();
    return classify(chars, 0, chars.length, '.') != NONE
        || classify(chars, 0, chars.length, ',') != NONE;
  }

  /** The nearest double to a numeral that {@link #classify} accepts. */
  public static double parse(char[] chars, int from, int to, char decimal) {
    boolean negative = chars[from] == '-' || chars[from] == MINUS;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (int at = from; at < to; at++) {
      char c = chars[at];
      if (c >= '0' && c <= '9') {
        mantissa = 10 * mantissa + c - '0';
        digits++;
      } else if (c == decimal) {
        point = digits;
      } else if (c == 'e' || c == 'E') {
        digits = LONGEST;
      } else if (c == 'i' || c == 'I') {
        return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
    }
    if (digits >= POWERS.length) {
      return NumberInput.parseDouble(bare(chars, from, to, decimal), true);
    }
    // Both are exact as doubles, so the quotient is correctly rounded (Clinger 1990).
    double value = mantissa / POWERS[point < 0 ? 0 : digits - point];
    return negative ? -value : value;
  }

  /** The numeral as Java writes it: with a decimal point, and no thousands separators. */
  public static String bare(char[] chars, int from, int to, char decimal) {
    char[] bare = new char[to - from];
    int length = 0;
    for (int at = from; at < to; at++) {
      char c = chars[at];
      if (c >= '0' && c <= '9') {
        bare[length++] = c;
      } else if (!isGrouping(c, decimal)) {
        bare[length++] = c == decimal ? '.' : c == MINUS ? '-' : c;
      }
    }
    return new String(bare, 0, length);
  }

  /** The exact value of a numeral, if that is a whole number within 64 bits. */
  public static OptionalLong whole(char[] chars, int from, int to, char decimal) {
    try {
      return OptionalLong.of(new BigDecimal(bare(chars, from, to, decimal)).longValueExact());
    } catch (ArithmeticException | NumberFormatException e) {
      return OptionalLong.empty();
    }
  }

  /**
   * Whether a whole number has more digits than a double holds. A program that prints a double
   * gives either all its digits or the fewest that tell it apart, so any other is an identifier.
   */
  public static boolean losesDigits(BigDecimal whole) {
    double nearest = whole.doubleValue();
    return !Double.isFinite(nearest)
        || (whole.compareTo(new BigDecimal(nearest)) != 0
            && whole.compareTo(new BigDecimal(NumberOutput.toString(nearest, true))) != 0);
  }

  /** The shortest spelling that reads back as the same number. */
  public static String spell(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e18
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  private static int digitsEnd(char[] chars, int from, int to) {
    int at = from;
    while (at < to && chars[at] >= '0' && chars[at] <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+' || c == MINUS;
  }

  private static boolean isGrouping(char c, char decimal) {
    return switch (c) {
      case '.', ',' -> c != decimal;
      case ' ', '\'', '\u2019', '\u00a0', '\u202f', '\u2009' -> true;
      default -> false;
    };
  }

  private static boolean isInfinity(char[] chars, int from, int to) {
    if (to - from != 3 && to - from != 8) {
      return false;
    }
    String word = new String(chars, from, to - from);
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
  }
}
