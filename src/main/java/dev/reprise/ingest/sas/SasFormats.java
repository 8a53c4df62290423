package dev.reprise.ingest.sas;

import dev.reprise.ingest.read.Dates;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.table.Type;
import java.time.LocalDate;
import java.util.regex.Pattern;

/** What a SAS format says that a number counts, from the start of 1960. Times stay seconds. */
final class SasFormats {
  private static final LocalDate EPOCH = LocalDate.of(1960, 1, 1);

  private static final Pattern SECONDS =
      Pattern.compile(
          "(?i)DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|(B|E|IS)8601(DN|DT|DX|DZ|LX)"
              + "|NLDATM(?!TM|TZ)[A-Z]*|EURDFDT|TOD");

  /** YEAR and the like show one part of a date, but the value is a date all the same. */
  private static final Pattern DAYS =
      Pattern.compile(
          "(?i)DATE|DAY|DOWNAME|JULDAY|JULIAN|MONNAME|MONTH|MONYY|QTRR?|WEEKDAT[EX]|WEEKDAY|WEEK[UVW]"
              + "|WORDDAT[EX]|YEAR|YYMON|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|(B|E|IS)8601DA"
              + "|NLDATE[A-Z]*|EURDF(DD|DE|DN|DWN|MN|MY|WDX|WKX)|MINGUO|NENGO");

  private SasFormats() {}

  static Type typeOf(String format) {
    if (SECONDS.matcher(format).matches()) {
      return Type.TIMESTAMP;
    }
    return DAYS.matcher(format).matches() ? Type.DATE : Type.NUMBER;
  }

  static void give(double value, Type type, ValueSink sink) {
    switch (type) {
      case DATE -> sink.time(value, Dates::daysFrom1960);
      case TIMESTAMP -> sink.time(value, seconds -> Dates.secondsFrom(EPOCH, seconds));
      default -> sink.number(value);
    }
  }
}
