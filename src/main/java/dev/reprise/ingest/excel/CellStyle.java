package dev.reprise.ingest.excel;

import dev.reprise.ingest.read.Numerals;
import java.time.LocalDateTime;
import java.util.Set;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's number format says about its meaning. Rounding and percent signs are only looks,
 * and are ignored.
 *
 * @param digits the width to which a code such as 007 is padded with zeros
 */
record CellStyle(boolean date, int digits) {
  static final CellStyle PLAIN = new CellStyle(false, 0);
  private static final int FIRST_DAY_OF_YEAR_10000 = 2_958_466;

  /** ECMA-376 part 1, 18.8.30: the Western, East Asian and Thai formats that show a day. */
  private static final Set<Integer> BUILT_IN_DATES =
      Set.of(
          14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74,
          77, 81);

  /** A format that Excel has built in comes without its text. */
  static CellStyle of(int id, @Nullable String format) {
    if (format == null) {
      return new CellStyle(BUILT_IN_DATES.contains(id), 0);
    }
    String codes = format.replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].", "");
    // Only the first section is for positive numbers. In a date, zeros show parts of a second.
    String first = codes.replaceFirst("(?s);.*", "").replaceAll("(?i)s[.,]0+", "s");
    boolean calendar =
        first.matches("(?is).*([dy]|mmm).*") && !first.matches("(?is).*([#0?]|general|standard).*");
    return new CellStyle(calendar, format.matches("0{2,30}") ? format.length() : 0);
  }

  /** The cell as a CSV file would write it, with every digit. */
  String spell(double value, boolean from1904, char decimal) {
    if (date && value >= 0 && value < FIRST_DAY_OF_YEAR_10000) {
      LocalDateTime time = DateUtil.getLocalDateTime(value, from1904);
      return time.toLocalTime().toNanoOfDay() == 0
          ? time.toLocalDate().toString()
          : time.toString();
    }
    String text = Numerals.spell(value).replace('.', decimal);
    boolean code = value >= 0 && value == Math.rint(value) && text.length() < digits;
    return code ? "0".repeat(digits - text.length()) + text : text;
  }
}
