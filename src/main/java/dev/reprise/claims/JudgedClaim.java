package dev.reprise.claims;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A claim with its verdict. Templates read it, so its names are kept in later releases.
 *
 * @param written the author's note, which may hold mathematics
 * @param evidence the note that a query gave
 * @param reason why there is no verdict on the number, if there is none
 * @param stages the stages whose absence or tables the verdict rests on
 * @param beside other ways to compute it, which are not judged
 */
public record JudgedClaim(
    String id,
    String label,
    String printed,
    Verdict verdict,
    Basis basis,
    String written,
    String evidence,
    String reason,
    List<String> stages,
    Optional<Double> se,
    Optional<Value> ours,
    List<Value> beside) {

  /** What a statement has in place of a printed number. */
  public static final String STATEMENT = "true";

  /** One of our values. {@code text} is how it is shown. */
  public record Value(String label, double value, String text, Query query) {}

  /** What gave a value: SQL, the stages whose tables it read, and its parameters as JSON. */
  public record Query(String sql, List<String> stages, Map<String, String> params) {}

  public boolean isStatement() {
    return printed.equals(STATEMENT);
  }

  public boolean needsData() {
    return verdict == Verdict.NEEDS_DATA;
  }

  public boolean waitsFor(String stage) {
    return (needsData() || verdict == Verdict.NOT_COMPUTED) && stages.contains(stage);
  }

  /** All its notes as one text. */
  public String note() {
    return sentences(reason, written, evidence);
  }

  /** What hovering over our value says. */
  public String hint() {
    return verdict.words()
        + "; basis: "
        + basis
        + se.map(error -> "; simulation s.e. " + Printed.plain(error)).orElse("");
  }

  /** Joins those that are not empty. */
  public static String sentences(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }
}
