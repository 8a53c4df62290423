package dev.reprise.ingest.stata;

import dev.reprise.ingest.read.Dates;
import java.time.temporal.Temporal;

/** What a display format says that a Stata number counts, from the start of 1960. */
enum StataDate {
  NONE,
  MILLISECONDS,
  DAYS,
  WEEKS,
  MONTHS,
  QUARTERS,
  HALF_YEARS;

  /** Years (%ty), business days (%tb) and clocks with leap seconds (%tC) stay numbers. */
  static StataDate of(String format) {
    String code = format.replace("%-", "%");
    if (code.startsWith("%d")) {
      return DAYS;
    }
    int unit = code.startsWith("%t") && code.length() > 2 ? "cdwmqh".indexOf(code.charAt(2)) : -1;
    return values()[unit + 1];
  }

  /** The instant, or the first day of the period. */
  Temporal at(double count) {
    double whole = Math.floor(count);
    return switch (this) {
      case MILLISECONDS -> Dates.millisecondsFrom1960(count);
      case WEEKS -> {
        // Every Stata year has 52 weeks, the last of them longer.
        double years = Math.floor(whole / 52);
        yield Dates.monthsFrom1960(12 * years).plusWeeks((long) (whole - 52 * years));
      }
      case MONTHS -> Dates.monthsFrom1960(whole);
      case QUARTERS -> Dates.monthsFrom1960(3 * whole);
      case HALF_YEARS -> Dates.monthsFrom1960(6 * whole);
      case DAYS, NONE -> Dates.daysFrom1960(whole);
    };
  }
}
