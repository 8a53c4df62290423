package dev.reprise.ingest.r;

import java.util.List;
import java.util.Map;

/**
 * An R object, as far as a table needs it. A vector's values stay in the file.
 *
 * @param type R's number for its type
 * @param items those of a list, or the values of a pairlist
 * @param tags the name of a symbol, or the names of a pairlist's values
 */
record Sexp(
    int type,
    long length,
    Values values,
    List<Sexp> items,
    List<String> tags,
    Map<String, Sexp> attributes) {
  static final int SYMBOL = 1;
  static final int PAIRLIST = 2;
  static final int LOGICAL = 10;
  static final int INTEGER = 13;
  static final int REAL = 14;
  static final int STRING = 16;
  static final int LIST = 19;

  /** NULL, and whatever cannot be part of a table. */
  static final Sexp OTHER = of(0, List.of(), List.of());

  /** Where a vector's values come from. */
  sealed interface Values {}

  record Stored(long position) implements Values {}

  /** How R keeps 1:n. */
  record Sequence(double first, double step) implements Values {}

  /** How R keeps as.character(numbers) until it is used. */
  record Spelled(Sexp numbers, int scipen) implements Values {}

  static Sexp of(int type, List<Sexp> items, List<String> tags) {
    return new Sexp(type, items.size(), new Stored(0), items, tags, Map.of());
  }

  static Sexp vector(int type, long length, Values values) {
    return new Sexp(type, length, values, List.of(), List.of(), Map.of());
  }

  Sexp with(Map<String, Sexp> found) {
    return new Sexp(type, length, values, items, tags, found);
  }

  Sexp attribute(String name) {
    return attributes.getOrDefault(name, OTHER);
  }

  Sexp item(int index) {
    return index < items.size() ? items.get(index) : OTHER;
  }

  boolean isNumeric() {
    return type == LOGICAL || type == INTEGER || type == REAL;
  }

  boolean isVector() {
    return isNumeric() || type == STRING;
  }
}
