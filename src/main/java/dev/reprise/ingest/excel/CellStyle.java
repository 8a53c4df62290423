package dev.reprise.ingest.excel;

import dev.reprise.ingest.read.Numerals;
import java.time.LocalDateTime;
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

  /** A format that Excel has built in comes without its text. */
  static CellStyle of(int id, @Nullable String format) {
    if (format == null) {
      boolean eastAsian = (id >= 27 && id <= 31) || id == 36 || id == 54 || id == 57 || id == 58;
      return new CellStyle((id >= 14 && id <= 17) || id == 22 || eastAsian, 0);
    }
    String codes = format.replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].", "");
    boolean calendar =
        codes.matches("(?is).*([dy]|mmm).*") && !codes.matches("(?is).*(#|general|standard).*");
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
