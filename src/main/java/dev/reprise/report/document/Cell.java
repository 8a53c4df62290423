package dev.reprise.report.document;

import dev.reprise.claims.JudgedClaim;
import java.util.Optional;

/**
 * One cell of a {@link Sheet}.
 *
 * @param role "label" (left, may wrap), "number", "printed", "beside", "tag", "group" (a heading
 *     over several columns), "panel" or "verdict"
 * @param markers the letters of its notes
 * @param aside smaller text under the cell's own
 * @param claim the claim whose verdict this cell marks
 */
public record Cell(
    String role, Rich text, int span, String markers, Rich aside, Optional<JudgedClaim> claim) {
  public static Cell of(String role, Rich text) {
    return new Cell(role, text, 1, "", Rich.EMPTY, Optional.empty());
  }

  public static Cell of(String role, String text) {
    return of(role, Rich.text(text));
  }

  public Cell spanning(int columns) {
    return new Cell(role, text, columns, markers, aside, claim);
  }

  public Cell noted(String letters) {
    return new Cell(role, text, span, letters, aside, claim);
  }

  public Cell above(Rich smaller) {
    return new Cell(role, text, span, markers, smaller, claim);
  }

  public Cell marking(JudgedClaim judged) {
    return new Cell(role, text, span, markers, aside, Optional.of(judged));
  }

  /** A short label reads better on one line. */
  boolean isShort() {
    return wraps() && aside.isEmpty() && text.plain().length() <= 18;
  }

  boolean isLeft() {
    return wraps() || role.equals("tag") || role.equals("verdict");
  }

  boolean wraps() {
    return role.equals("label");
  }
}
