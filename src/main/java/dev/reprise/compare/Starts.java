package dev.reprise.compare;

import dev.reprise.claims.Printed;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds where a claim's change starts: its setting {@code from}. */
final class Starts {
  /** {@code claim} gives our own starting value; without it, ours is the printed one. */
  record Start(Printed printed, Optional<Claim> claim) {}

  private final Map<String, Claim> claims = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Starts(List<Exhibit> exhibits) {
    exhibits.forEach(exhibit -> exhibit.claims().forEach(claim -> claims.put(claim.id(), claim)));
  }

  /** Empty for a level, which the starting cell itself is. */
  Optional<Start> of(Claim claim, Exhibit exhibit) {
    Optional<Node> given = claim.settings().find("from");
    if (given.isEmpty() || !claim.isJudged() || claim.number().isEmpty()) {
      return Optional.empty();
    }
    Node from = given.get();
    Claim start = from.isMapping() ? cell(from, claim, exhibit) : claims.get(from.text());
    if (start == null) {
      Printed number =
          Printed.parse(from.text())
              .orElseThrow(
                  () ->
                      from.error(
                          "expected a number or the id of a claim, found '"
                              + from.text()
                              + "'."
                              + Suggestions.among(from.text(), claims.keySet())));
      return Optional.of(new Start(number, Optional.empty()));
    }
    Printed printed =
        start
            .number()
            .orElseThrow(
                () ->
                    from.error(
                        "'"
                            + start.id()
                            + "' prints no number to start from. Give the number itself."));
    return start.id().equals(claim.id())
        ? Optional.empty()
        : Optional.of(
            new Start(printed, Optional.of(start).filter(one -> one.query().isPresent())));
  }

  private static Claim cell(Node from, Claim claim, Exhibit exhibit) {
    String row =
        from.find("row").map(name -> Keys.fold(name.text())).orElse(Keys.foldRow(claim.row()));
    String column = Keys.fold(from.find("column").map(Node::text).orElse(claim.column()));
    return exhibit.claims().stream()
        .filter(
            cell ->
                !cell.row().isEmpty()
                    && Keys.foldRow(cell.row()).equals(row)
                    && Keys.fold(cell.column()).equals(column))
        .findFirst()
        .orElseThrow(
            () ->
                from.error(
                    "'"
                        + claim.label()
                        + "' would start from row '"
                        + row
                        + "', column '"
                        + column
                        + "', where this exhibit prints no number. Correct the key, or give the cell an empty 'from'."));
  }
}
