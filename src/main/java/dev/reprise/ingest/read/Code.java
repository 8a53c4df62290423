package dev.reprise.ingest.read;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A value that has a label. Most are whole numbers, and sort as such before the others.
 *
 * @param whole null for a text or a fraction
 */
public record Code(@Nullable Long whole, String text) implements Comparable<Code> {
  private static final Comparator<Code> ORDER =
      Comparator.comparing(Code::whole, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Code::text);

  public static Code of(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e18;
    return new Code(whole ? Long.valueOf((long) value) : null, Numerals.spell(value));
  }

  public static Code of(String text) {
    return new Code(null, text);
  }

  @Override
  public int compareTo(Code other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return text;
  }
}
