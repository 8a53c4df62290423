package dev.reprise.compare;

import dev.reprise.claims.Printed;
import dev.reprise.claims.Verdict;
import dev.reprise.stage.kind.Queries;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A claim with its verdict.
 *
 * @param evidence the note that the query gave
 * @param reason why there is no verdict on the number, if there is none
 * @param stages the stages whose absence or tables the verdict rests on
 */
record Finding(
    Claim claim,
    Verdict verdict,
    String basis,
    OptionalDouble ours,
    double se,
    String evidence,
    String reason,
    Optional<Queries.Answer> source,
    List<String> stages,
    List<Alternative> beside) {

  /** A value that is shown and not judged. */
  record Alternative(String label, double value, Queries.Answer source) {}

  /** What the author wrote that applies to this verdict. */
  String written() {
    return sentences(
        claim.settings().text("note"),
        verdict == Verdict.DIFFERS ? claim.settings().text("if_differs") : "");
  }

  String note() {
    return sentences(reason, written(), evidence);
  }

  String show(double value) {
    if (claim.test().isPresent()) {
      return value == 1 ? "holds" : "fails";
    }
    return claim
        .number()
        .map(printed -> printed.dress(value))
        .orElseGet(() -> Printed.plain(value));
  }

  static String sentences(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }
}
