package dev.reprise.ingest.read;

import dev.reprise.text.Node;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times in text, and as the counts that statistical packages store. */
public final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(\\d{4})([-/])(\\d\\d?)\\2(\\d\\d?)"
              + "(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?Z?)?");
  private static final Pattern MONTH_NAMED =
      Pattern.compile("(\\d\\d?)[- ]?([A-Za-z]{3})[- ]?(\\d{4})");
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));
  private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1\\d{4}.*");
  private static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);
  private static final double MOST_DAYS = 3.1e6;

  private Dates() {}

  static DateTimeFormatter format(Node node) {
    try {
      DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
      // dd/MM also reads 1/2, unless no separator tells where a field ends.
      String pattern = node.text().replaceAll("(?<![A-Za-z])([dMHh])\\1(?![A-Za-z])", "$1");
      builder.appendPattern(pattern).parseDefaulting(ChronoField.ERA, 1);
      if (!pattern.contains("d")) {
        builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
      }
      if (!pattern.contains("yyyy") || !pattern.contains("M")) {
        throw node.error("write the year as yyyy and the month as MM or MMM, as in dd/MM/yyyy.");
      }
      if (pattern.matches("[^a]*h[^a]*")) {
        throw node.error("hh is the hour from 1 to 12. Write HH, or add a for AM and PM.");
      }
      return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw node.error("expected a pattern such as dd/MM/yyyy. " + e.getMessage() + ".");
    }
  }

  /** A {@link LocalDate} or a {@link LocalDateTime}, or null if the text is neither. */
  public static @Nullable Temporal parse(String text, Optional<DateTimeFormatter> format) {
    try {
      // The declared format comes first, since it may be yyyy/dd/MM.
      if (format.isPresent() && fits(text, format.get())) {
        TemporalAccessor parsed = format.get().parse(text);
        LocalTime time = parsed.query(TemporalQueries.localTime());
        return time == null ? LocalDate.from(parsed) : LocalDate.from(parsed).atTime(time);
      }
      Matcher parts = YEAR_FIRST.matcher(text);
      if (parts.matches()) {
        LocalDate date = LocalDate.of(number(parts, 1), number(parts, 3), number(parts, 4));
        if (parts.group(5) == null) {
          return date;
        }
        String fraction = Objects.toString(parts.group(8), "") + "000000000";
        int nanos = Integer.parseInt(fraction.substring(0, 9));
        return date.atTime(number(parts, 5), number(parts, 6), number(parts, 7), nanos);
      }
      Matcher named = MONTH_NAMED.matcher(text);
      int month = named.matches() ? MONTHS.indexOf(Names.lower(named.group(2))) + 1 : 0;
      return month == 0 ? null : LocalDate.of(number(named, 3), month, number(named, 1));
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Whether the text would be a date under some {@code date_format}. */
  public static boolean needsFormat(String text) {
    return YEAR_LAST.matcher(text).matches();
  }

  /** A date as its midnight, and a time as it is. */
  public static LocalDateTime instant(Temporal value) {
    return value instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) value;
  }

  public static LocalDate daysFrom(LocalDate epoch, double days) {
    requireInCalendar(days, days);
    return epoch.plusDays((long) Math.floor(days));
  }

  /** Rounded to what a double can tell at that distance, and at most to the microsecond. */
  public static LocalDateTime secondsFrom(LocalDate epoch, double seconds) {
    // A mistyped year is still a time, as long as microseconds can count it.
    requireInCalendar(seconds / 86_400 / 32, seconds);
    long whole = (long) Math.floor(seconds);
    long unit = Math.ulp(seconds) > 1e-6 ? 10_000 : 1000;
    long nanos = unit * Math.round((seconds - whole) * 1e9 / unit);
    return epoch.atStartOfDay().plusSeconds(whole).plusNanos(nanos);
  }

  public static LocalDate daysFrom1960(double days) {
    return daysFrom(EPOCH.toLocalDate(), days);
  }

  public static LocalDate monthsFrom1960(double months) {
    requireInCalendar(30 * months, months);
    return EPOCH.toLocalDate().plusMonths((long) Math.floor(months));
  }

  public static LocalDateTime millisecondsFrom1960(double milliseconds) {
    requireInCalendar(milliseconds / 86_400_000, milliseconds);
    long whole = (long) Math.floor(milliseconds);
    long micros = Math.round((milliseconds - whole) * 1000);
    return EPOCH.plus(Duration.ofMillis(whole)).plusNanos(1000 * micros);
  }

  private static boolean fits(String text, DateTimeFormatter format) {
    ParsePosition end = new ParsePosition(0);
    return format.parseUnresolved(text, end) != null && end.getIndex() == text.length();
  }

  private static void requireInCalendar(double days, double stored) {
    if (!(Math.abs(days) <= MOST_DAYS)) {
      throw new BadData(
          "a column that is formatted as a date holds "
              + Numerals.spell(stored)
              + ", which is none. Declare it a number under 'types'.");
    }
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }
}
