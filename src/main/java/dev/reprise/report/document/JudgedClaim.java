package dev.reprise.report.document;

import dev.reprise.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A claim as the compare stage left it.
 *
 * @param written the author's note, which may hold mathematics
 * @param evidence the note that a query gave
 * @param reason why there is no verdict on the number, if there is none
 * @param beside other ways to compute it, which are not judged
 */
public record JudgedClaim(
    String id,
    String label,
    String printed,
    String verdict,
    String basis,
    String written,
    String evidence,
    String reason,
    List<String> stages,
    Optional<Double> se,
    Optional<Value> ours,
    List<Value> beside) {

  public static final List<String> VERDICTS =
      List.of("match", "close", "differs", "needs-data", "not-computed", "input");
  static final List<String> BASES = List.of("stated", "fitted", "stand-in", "assumed");

  /** {@code address} leads to what made it. */
  public record Value(String label, double value, String text, String address) {
    public Rich shown() {
      return Rich.number(text).linked(address, "number");
    }
  }

  static JudgedClaim read(Json.Fields json, IntFunction<String> addresses) throws IOException {
    List<Value> beside = new ArrayList<>();
    for (Json.Fields other : json.objects("beside")) {
      beside.add(value(other, addresses));
    }
    return new JudgedClaim(
        json.text("id"),
        json.text("label"),
        json.text("printed"),
        json.text("verdict"),
        json.text("basis"),
        json.text("written"),
        json.text("evidence"),
        json.text("reason"),
        json.texts("stages"),
        json.has("se") ? Optional.of(json.number("se")) : Optional.empty(),
        json.has("ours") ? Optional.of(value(json.object("ours"), addresses)) : Optional.empty(),
        beside);
  }

  private static Value value(Json.Fields json, IntFunction<String> addresses) throws IOException {
    return new Value(
        json.text("label"),
        json.number("value"),
        json.text("shown"),
        addresses.apply((int) json.number("query")));
  }

  public boolean isStatement() {
    return printed.equals("true");
  }

  public boolean needsData() {
    return verdict.equals("needs-data");
  }

  boolean waitsFor(String stage) {
    return (needsData() || verdict.equals("not-computed")) && stages.contains(stage);
  }

  public Rich shownPrinted() {
    return isStatement() ? Rich.EMPTY : Rich.number(printed);
  }

  /** Its notes, apart from which file is missing, which the report says once. */
  public List<Rich> notes() {
    return Stream.of(
            Inlines.label(needsData() ? "" : reason), Inlines.label(written), Rich.text(evidence))
        .filter(note -> !note.isEmpty())
        .toList();
  }

  /** What hovering over our value says. */
  String hint() {
    return verdict.replace('-', ' ')
        + "; basis: "
        + basis
        + se.map(error -> "; simulation s.e. " + NumberStyle.usual(error)).orElse("");
  }
}
