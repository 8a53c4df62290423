package dev.reprise.compare;

import dev.reprise.claims.Caveat;
import dev.reprise.claims.Conditions;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Printed;
import dev.reprise.claims.Verdict;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The thresholds between which a statement's measure must lie.
 *
 * @param postHoc whether they were chosen after seeing the results
 */
record Bound(Optional<Threshold> above, Optional<Threshold> below, boolean postHoc) {
  private static final int USUAL_DIGITS = 3;
  private static final int MOST_DIGITS = 17;

  /** {@code text} is as it is shown. */
  record Threshold(double value, String text) {}

  /** Refuses the keys of a bound on one of {@code claims} where they have no meaning. */
  static boolean isGiven(Node claim) {
    boolean given = claim.find("above").or(() -> claim.find("below")).isPresent();
    if (!given && claim.find("post_hoc").filter(Node::flag).isPresent()) {
      throw claim
          .get("post_hoc")
          .keyPlace()
          .error(
              "'post_hoc' is about a threshold. Let 'test' give a number, and add 'above' or 'below'.");
    }
    if (given && claim.find("test").isEmpty()) {
      throw claim.error("'above' and 'below' belong to a statement. Give its measure as 'test'.");
    }
    return given;
  }

  static Bound read(Node claim, ClaimSettings settings, Queries queries) {
    Bound bound =
        new Bound(
            claim.find("above").map(given -> threshold(given, settings, queries)),
            claim.find("below").map(given -> threshold(given, settings, queries)),
            claim.find("post_hoc").map(Node::flag).orElse(false));
    if (bound.low() >= bound.high()) {
      throw claim
          .get("below")
          .error("no number lies between these bounds. Make 'below' the larger.");
    }
    return bound;
  }

  private static Threshold threshold(Node given, ClaimSettings settings, Queries queries) {
    String text = Conditions.isQuery(given.text()) ? ask(given, queries) : given.text();
    Printed number =
        Printed.parse(text)
            .orElseThrow(
                () ->
                    given.error("expected a threshold such as 0.5 or 60%, found '" + text + "'."));
    // Otherwise a share of 0.3 would pass for less than 5%.
    if (text.endsWith("%") && settings.find("scale").isEmpty()) {
      throw given.error(
          "a threshold in percent needs 'scale': 100 if the query gives a fraction, or 1 if it gives percent.");
    }
    return new Threshold(number.value(), text);
  }

  private static String ask(Node sql, Queries queries) {
    Queries.Answer answer = queries.ask(sql);
    Table table =
        answer
            .table()
            .filter(
                one ->
                    answer.stages().isEmpty() && one.rowCount() == 1 && one.columns().size() == 1)
            .orElseThrow(
                () ->
                    sql.error(
                        "the query of a threshold gives one value from parameters. Put what it reads from tables into 'test'."));
    Object value = table.value(0, 0);
    return value instanceof Double number && Double.isFinite(number)
        ? new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  Verdict verdict(double measure) {
    boolean holds = (above.isEmpty() || measure > low()) && (below.isEmpty() || measure < high());
    return holds ? Verdict.MATCH : Verdict.DIFFERS;
  }

  /** A measure at which the statement is safest. */
  double middle() {
    return (low() + high()) / 2;
  }

  /** With enough digits to tell it from a threshold. */
  String show(double measure) {
    if (Double.isInfinite(measure)) {
      return JudgedClaim.yesOrNo(verdict(measure).holds());
    }
    BigDecimal exact = BigDecimal.valueOf(measure);
    int digits = Math.max(USUAL_DIGITS, exact.precision() - exact.scale());
    BigDecimal shown;
    do {
      shown = exact.round(new MathContext(digits++));
    } while (digits <= MOST_DIGITS && verdict(shown.doubleValue()) != verdict(measure));
    String number =
        measure == Math.rint(measure)
            ? shown.stripTrailingZeros().toPlainString()
            : shown.toString();
    return number + (thresholds().anyMatch(one -> one.text().endsWith("%")) ? "%" : "");
  }

  /**
   * What was asked and, if that was chosen afterwards, what else could have been. The tag gives the
   * measure too unless that {@code isShown} as our value.
   */
  Caveat caveat(double measure, boolean isShown) {
    String asked =
        String.join(
            " and ",
            Stream.concat(
                    above.map(one -> "more than " + one.text()).stream(),
                    below.map(one -> "less than " + one.text()).stream())
                .toList());
    boolean holds = verdict(measure).holds();
    String general = postHoc ? "We chose the threshold after seeing the results." : "";
    String tag =
        (isShown || Double.isInfinite(measure) ? "" : "measures " + show(measure) + " and ")
            + "needs "
            + asked
            + (postHoc ? ", a threshold chosen afterwards" : "");
    if (Double.isInfinite(measure)) {
      return new Caveat(tag, general, "The statement " + show(measure) + " at any threshold.");
    }
    String range =
        above.isPresent() && below.isPresent()
            ? "interval around that"
            : "threshold " + (above.isPresent() ? "below" : "above") + " that";
    String so =
        holds
            ? ", so the statement holds for any "
            : ", so the statement fails except for " + (range.startsWith("i") ? "an " : "a ");
    return new Caveat(
        tag,
        general,
        "Ours is " + show(measure) + (postHoc ? so + range : "") + "; we ask for " + asked + ".");
  }

  private double low() {
    return above.map(Threshold::value).orElse(Double.NEGATIVE_INFINITY);
  }

  private double high() {
    return below.map(Threshold::value).orElse(Double.POSITIVE_INFINITY);
  }

  private Stream<Threshold> thresholds() {
    return Stream.concat(above.stream(), below.stream());
  }
}
