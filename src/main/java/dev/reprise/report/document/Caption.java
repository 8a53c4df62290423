package dev.reprise.report.document;

import java.util.List;

/**
 * What names a table or figure.
 *
 * @param name such as "Table 6"
 * @param text what stands under it
 */
public record Caption(String id, Rich name, Rich title, Rich text) {
  public static final Caption NONE = new Caption("", Rich.EMPTY, Rich.EMPTY, Rich.EMPTY);

  String plain() {
    return Rich.join(List.of(name, title), ". ").plain();
  }
}
