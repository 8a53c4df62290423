package dev.reprise.compare;

import dev.reprise.claims.Printed;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One number or statement of the paper.
 *
 * @param row the row's key, one part for each label column; empty outside a table
 * @param column the column's key, or the claim's own id outside a table
 * @param siblings the folded names of all the table's columns, or of its rows if it is transposed
 * @param test the query of a statement
 */
record Claim(
    String id,
    String label,
    String printed,
    List<String> row,
    String column,
    Set<String> siblings,
    Optional<Node> test,
    ClaimSettings settings,
    Place place) {

  /** Empty for a statement or an illegible cell. */
  Optional<Printed> number() {
    return Printed.parse(printed);
  }

  boolean isIllegible() {
    return printed.equals(Printed.ILLEGIBLE);
  }

  /** Whether the verdict rests on our value. */
  boolean isJudged() {
    return !isIllegible() && !settings.flag("input") && settings.find("not_computed").isEmpty();
  }

  Optional<Node> query() {
    return settings.find("not_computed").isPresent()
        ? Optional.empty()
        : test.or(() -> settings.find("ours"));
  }

  /** How one of our values of it is shown. */
  String show(double value) {
    if (test.isPresent()) {
      return value == 1 ? "holds" : "fails";
    }
    return number().map(number -> number.dress(value)).orElseGet(() -> Printed.plain(value));
  }
}
