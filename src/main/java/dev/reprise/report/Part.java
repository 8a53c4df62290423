package dev.reprise.report;

import java.util.Optional;

/**
 * One piece of an article's body.
 *
 * @param kind "heading", "prose", "table" or "figure"
 * @param level of a heading, from 1
 */
record Part(String kind, int level, Rich text, Optional<Sheet> table, Optional<Figure> figure) {
  static Part heading(int level, Rich text) {
    return new Part("heading", level, text, Optional.empty(), Optional.empty());
  }

  static Part prose(Rich text) {
    return new Part("prose", 0, text, Optional.empty(), Optional.empty());
  }

  static Part of(Sheet table) {
    return new Part("table", 0, Rich.EMPTY, Optional.of(table), Optional.empty());
  }

  static Part of(Figure figure) {
    return new Part("figure", 0, Rich.EMPTY, Optional.empty(), Optional.of(figure));
  }
}
