package dev.reprise.survey;

import dev.reprise.text.Place;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Years, and sets of them written as {@code 1984, 1990-1994}. */
final class Waves {
  private static final Pattern SPAN = Pattern.compile("\\s*(\\d{4})\\s*(?:-\\s*(\\d{4})\\s*)?");

  private Waves() {}

  static int year(String text, Place place) {
    if (!text.matches("\\d{4}")) {
      throw place.error("expected a year such as 1984, found '" + text + "'.");
    }
    return Integer.parseInt(text);
  }

  /** Every year that the text covers, whether or not there was a wave in it. */
  static SortedSet<Integer> parse(String text, Place place) {
    SortedSet<Integer> years = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher span = SPAN.matcher(part);
      int first = span.matches() ? Integer.parseInt(span.group(1)) : 1;
      int last =
          !span.matches() ? 0 : span.group(2) == null ? first : Integer.parseInt(span.group(2));
      if (first > last) {
        throw place.error(
            "expected a year or a span of years such as 1990-1994, found '" + part.strip() + "'.");
      }
      IntStream.rangeClosed(first, last).forEach(years::add);
    }
    return years;
  }

  /** The inverse of {@link #parse}. */
  static String describe(SortedSet<Integer> years) {
    StringJoiner spans = new StringJoiner(", ");
    for (int first : years) {
      if (!years.contains(first - 1)) {
        int last = first;
        while (years.contains(last + 1)) {
          last++;
        }
        spans.add(last == first ? Integer.toString(first) : first + "-" + last);
      }
    }
    return spans.toString();
  }
}
