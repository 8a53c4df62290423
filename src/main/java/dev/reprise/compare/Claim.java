package dev.reprise.compare;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Printed;
import dev.reprise.stage.kind.Queries;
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
 * @param bounded the statement's YAML, if its query gives a number that must meet a bound
 * @param bound that bound, once it is {@linkplain #resolved resolved}
 */
record Claim(
    String id,
    String label,
    String printed,
    List<String> row,
    String column,
    Set<String> siblings,
    Optional<Node> test,
    Optional<Node> bounded,
    Optional<Bound> bound,
    ClaimSettings settings,
    Place place) {

  /** With its thresholds, which may be queries. */
  Claim resolved(Queries queries) {
    return new Claim(
        id,
        label,
        printed,
        row,
        column,
        siblings,
        test,
        bounded,
        bounded.map(yaml -> Bound.read(yaml, settings, queries)),
        settings,
        place);
  }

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

  /** A statement whose query gives true or false. */
  boolean isYesOrNo() {
    return test.isPresent() && bound.isEmpty();
  }

  /** A query's {@code se} is one unless the claim says that it is not. */
  Optional<Double> simulationError(Values.Value found) {
    return found.se().filter(unused -> settings.find("simulated").map(Node::flag).orElse(true));
  }

  /** What the table of verdicts holds of one of our values: 1 or 0 for any statement. */
  double recorded(double value) {
    return bound.map(known -> known.verdict(value).holds() ? 1.0 : 0.0).orElse(value);
  }

  /** A value that is not judged has no verdict beside it, so a measure says which side it is on. */
  String showBeside(double value) {
    return bound.isPresent() && Double.isFinite(value)
        ? show(value) + (recorded(value) == 1 ? " (holds)" : " (fails)")
        : show(value);
  }

  /** How one of our values of it is shown. */
  String show(double value) {
    if (test.isPresent()) {
      return bound.map(known -> known.show(value)).orElse(JudgedClaim.yesOrNo(value == 1));
    }
    return number().map(number -> number.dress(value)).orElseGet(() -> Printed.plain(value));
  }
}
