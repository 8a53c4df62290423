package dev.reprise.claims;

import java.math.BigDecimal;
import java.math.MathContext;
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
 * @param ownSe the simulation error of our value; {@code se} is that at the paper's simulation size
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
    List<Value> beside,
    Optional<Double> ownSe,
    Role role,
    List<Caveat> caveats) {

  /** What a statement has in place of a printed number. */
  public static final String STATEMENT = "true";

  /** One of our values. {@code text} is how it is shown. */
  public record Value(String label, double value, String text, Query query) {}

  /** What gave a value: SQL, the stages whose tables it read, and its parameters as JSON. */
  public record Query(String sql, List<String> stages, Map<String, String> params) {}

  /** A claim that plays no special part, and has no caveats. */
  public JudgedClaim(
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
    this(
        id,
        label,
        printed,
        verdict,
        basis,
        written,
        evidence,
        reason,
        stages,
        se,
        ours,
        beside,
        Optional.empty(),
        Role.usual(verdict),
        List.of());
  }

  public JudgedClaim annotated(String note, Role newRole) {
    return new JudgedClaim(
        id, label, printed, verdict, basis, note, evidence, reason, stages, se, ours, beside, ownSe,
        newRole, caveats);
  }

  public boolean isStatement() {
    return printed.equals(STATEMENT);
  }

  /** How a statement's value is shown if it is no measure. */
  public static String yesOrNo(boolean holds) {
    return holds ? "holds" : "fails";
  }

  /** Whether our value says more than the verdict does. */
  public boolean hasMeasure() {
    return ours.filter(value -> !value.text().equals(yesOrNo(value.value() == 1))).isPresent();
  }

  /** Whether a tally of verdicts includes it. */
  public boolean isCounted() {
    return role.isEvidence() || verdict == Verdict.INPUT;
  }

  public boolean needsData() {
    return verdict == Verdict.NEEDS_DATA;
  }

  public boolean waitsFor(String stage) {
    return (needsData() || verdict == Verdict.NOT_COMPUTED) && stages.contains(stage);
  }

  /** The paper's words in ours. */
  public String says() {
    return role.says().isEmpty() ? label : role.says();
  }

  /** The printed value within a sentence. */
  public String citedPrinted() {
    return isStatement() && !role.paper().isEmpty() ? role.paper() : bare(printed);
  }

  /** Our value within a sentence. */
  public Optional<String> citedOurs() {
    return ours.map(value -> isStatement() ? value.text() : bare(value.text()));
  }

  private static String bare(String number) {
    return number.replaceAll("[()\\[\\]*]", "");
  }

  /** Our own simulation error, to two digits. */
  public Optional<String> error() {
    return ownSe.map(error -> BigDecimal.valueOf(error).round(new MathContext(2)).toPlainString());
  }

  /** The written note without the cause of a difference. */
  public String remark() {
    return written.substring(0, written.length() - role.cause().length()).strip();
  }

  /** All that the author wrote of it. */
  public String explanation() {
    return sentences(role.finding().isEmpty() ? "" : role.finding() + ".", written);
  }

  /** All its notes as one text. */
  public String note() {
    String remarks = sentences(caveats.stream().map(Caveat::text).toArray(String[]::new));
    return sentences(
        reason,
        explanation(),
        evidence,
        remarks,
        error().map(error -> "Our simulation error is " + error + ".").orElse(""));
  }

  /** A few words on each thing that weakens or qualifies the verdict. */
  public List<String> tags() {
    return Stream.concat(
            Stream.of(basis).filter(one -> one != Basis.STATED).map(one -> "basis: " + one),
            caveats.stream().map(Caveat::tag).filter(tag -> !tag.isEmpty()))
        .toList();
  }

  /** What hovering over our value says. */
  public String hint() {
    return verdict.words()
        + "; basis: "
        + basis
        + se.map(error -> "; simulation s.e. " + Printed.plain(error)).orElse("")
        + caveats.stream()
            .filter(one -> !one.tag().isEmpty())
            .map(one -> "; " + one.tag())
            .collect(Collectors.joining());
  }

  /** Joins those that are not empty. */
  public static String sentences(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }
}
