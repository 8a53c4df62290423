package dev.reprise.report.document;

import java.util.Optional;

/**
 * One piece of an article's body.
 *
 * @param kind "heading", "prose", "table" or "figure"
 * @param level of a heading, from 1
 */
public record BodyElement(
    String kind, int level, Rich text, Optional<Sheet> table, Optional<Figure> figure) {
  public static BodyElement heading(int level, Rich text) {
    return new BodyElement("heading", level, text, Optional.empty(), Optional.empty());
  }

  public static BodyElement prose(Rich text) {
    return new BodyElement("prose", 0, text, Optional.empty(), Optional.empty());
  }

  public static BodyElement of(Sheet table) {
    return new BodyElement("table", 0, Rich.EMPTY, Optional.of(table), Optional.empty());
  }

  public static BodyElement of(Figure figure) {
    return new BodyElement("figure", 0, Rich.EMPTY, Optional.empty(), Optional.of(figure));
  }
}
