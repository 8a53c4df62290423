package dev.reprise.ingest;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.Marks;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.table.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** A column of the table, and what the files have shown about it so far. */
final class Target {
  private static final int MOST_LONG_NUMBERS = 200_000;

  final String name;
  final Marks marks;
  final Optional<Type> declared;
  final List<String> filesWithIt = new ArrayList<>();
  final SortedMap<Code, String> codeLabels = new TreeMap<>();
  String label = "";
  boolean hasWords;

  /** How many of the rows copied so far are not missing. */
  long values;

  /** Whether some file has whole numbers with more digits than a {@code number} holds. */
  boolean hasLongIntegers;

  /** The long whole numbers that became a {@code number}, by what they became. */
  private final Map<Double, BigDecimal> rounded = new HashMap<>();

  // In characters, among the cells of text that became numbers.
  private int narrowest = Integer.MAX_VALUE;
  private int widestWithLeadingZero;

  /** The first file in which it had each type. */
  private final Map<Type, String> found = new EnumMap<>(Type.class);

  Target(String name, Selection selection, ReadOptions options) {
    this.name = name;
    marks = selection.marksOf(name, options);
    declared = selection.typeOf(name);
  }

  void foundAs(Type type, String file) {
    found.putIfAbsent(type, file);
  }

  /** The declared type, or else the narrowest that holds every file's values. */
  Type type() {
    if (declared.isPresent()) {
      return declared.get();
    }
    if (found.size() == 1) {
      return found.keySet().iterator().next();
    }
    if (Set.of(Type.INTEGER, Type.NUMBER).containsAll(found.keySet())) {
      return hasLongIntegers ? Type.TEXT : Type.NUMBER;
    }
    boolean times = Set.of(Type.DATE, Type.TIMESTAMP).containsAll(found.keySet());
    return times ? Type.TIMESTAMP : Type.TEXT;
  }

  /** Refuses to make one {@code number} of two whole numbers, which are likely identifiers. */
  void requireDistinct(BigDecimal whole) {
    BigDecimal earlier = rounded.get(whole.doubleValue());
    boolean merges = earlier != null && earlier.compareTo(whole) != 0;
    boolean full = rounded.size() == MOST_LONG_NUMBERS;
    if (merges || (full && Numerals.losesDigits(whole))) {
      throw new BadData(
          "%s in column '%s' has more digits than a number holds%s. Declare the column as text under 'types'."
              .formatted(whole, name, merges ? ", and would become equal to " + earlier : ""));
    }
    if (!full) {
      rounded.put(whole.doubleValue(), whole);
    }
  }

  void noteNumeral(char[] chars, int from, int to) {
    narrowest = Math.min(narrowest, to - from);
    if (chars[from] == '0' && to - from > 1 && Character.isDigit(chars[from + 1])) {
      widestWithLeadingZero = Math.max(widestWithLeadingZero, to - from);
    }
  }

  /** Zeros that pad every cell to one width merge nothing. */
  Optional<String> mergedSpellings() {
    return widestWithLeadingZero <= narrowest
        ? Optional.empty()
        : Optional.of(
            "The column '"
                + name
                + "' has numbers of several widths, some with leading zeros, so values such as 007"
                + " and 7 are now equal. If they are identifiers, declare it as text under 'types'.");
  }

  /** Why the column is text although some file has it as something else. */
  Optional<String> conflict() {
    if (declared.isPresent() || found.size() < 2 || type() != Type.TEXT) {
      return Optional.empty();
    }
    StringJoiner types = new StringJoiner(" and ");
    found.forEach((type, file) -> types.add(Names.lower(type.name()) + " in " + file));
    return Optional.of(
        "The column '"
            + name
            + "' is "
            + types
            + (hasLongIntegers ? ", and its long integers do not fit a number" : "")
            + ", so it is read as text. Declare it under"
            + " 'types' to confirm or change that.");
  }
}
