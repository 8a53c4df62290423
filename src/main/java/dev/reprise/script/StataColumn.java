package dev.reprise.script;

import dev.reprise.table.Column;
import dev.reprise.table.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How one column is stored in a Stata file: the smallest of the usual types that loses nothing. */
final class StataColumn {
  private static final int LONGEST_STR = 2045;
  private static final int STRL = 32_768;
  private static final int DOUBLE = 65_526;
  private static final int LONG = 65_528;
  private static final int BYTE = 65_530;
  private static final byte MISSING_BYTE = 101;
  private static final int MISSING_LONG = 2_147_483_621;
  private static final double MISSING_DOUBLE = 0x1p1023;
  private static final double LARGEST_EXACT = 0x1p53;
  private static final LocalDateTime EPOCH = LocalDate.of(1960, 1, 1).atStartOfDay();

  private final Type type;
  private int longest = 1;
  private double largest;

  StataColumn(Column column) {
    type = column.type();
  }

  /** Every value must be seen before any is written. */
  void see(@Nullable Object value) {
    if (value instanceof Number number) {
      largest =
          Double.isNaN(number.doubleValue())
              ? Double.POSITIVE_INFINITY
              : Math.max(largest, Math.abs(number.doubleValue()));
    } else if (value instanceof String text) {
      longest = Math.max(longest, text.getBytes(StandardCharsets.UTF_8).length);
    }
  }

  /** What a reader of the file must know, or nothing. */
  String loss() {
    if (type == Type.INTEGER && largest >= LARGEST_EXACT) {
      return "has integers too long for Stata, so it is a string";
    }
    return largest >= MISSING_DOUBLE
        ? "has values that are infinite or not a number, which are missing in Stata"
        : "";
  }

  int code() {
    return switch (type) {
      case BOOLEAN -> BYTE;
      case DATE -> LONG;
      case NUMBER, TIMESTAMP -> DOUBLE;
      case INTEGER ->
          largest < MISSING_LONG
              ? LONG
              : largest < LARGEST_EXACT ? DOUBLE : String.valueOf(Long.MIN_VALUE).length();
      case TEXT -> longest > LONGEST_STR ? STRL : longest;
    };
  }

  boolean isLongText() {
    return code() == STRL;
  }

  int width() {
    return switch (code()) {
      case BYTE -> 1;
      case LONG -> 4;
      case DOUBLE, STRL -> 8;
      default -> code();
    };
  }

  String format() {
    return switch (type) {
      case BOOLEAN -> "%8.0g";
      case DATE -> "%td";
      case TIMESTAMP -> "%tc";
      case NUMBER -> "%10.0g";
      case INTEGER -> code() > STRL ? "%17.0g" : "%20s";
      case TEXT -> "%" + Math.max(9, Math.min(longest, 80)) + "s";
    };
  }

  /** For any but long text. */
  void write(@Nullable Object value, ByteBuffer row) {
    switch (code()) {
      case BYTE -> row.put(value == null ? MISSING_BYTE : (byte) numberOf(value));
      case LONG -> row.putInt(value == null ? MISSING_LONG : (int) numberOf(value));
      case DOUBLE ->
          row.putDouble(
              value != null && Math.abs(numberOf(value)) < MISSING_DOUBLE
                  ? numberOf(value)
                  : MISSING_DOUBLE);
      default ->
          row.put(
              Arrays.copyOf(
                  (value == null ? "" : value.toString()).getBytes(StandardCharsets.UTF_8),
                  width()));
    }
  }

  private static double numberOf(Object value) {
    if (value instanceof LocalDate date) {
      return (double) ChronoUnit.DAYS.between(EPOCH.toLocalDate(), date);
    } else if (value instanceof LocalDateTime time) {
      return (double) ChronoUnit.MILLIS.between(EPOCH, time);
    } else if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return ((Number) value).doubleValue();
  }
}
