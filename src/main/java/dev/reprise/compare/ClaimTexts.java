package dev.reprise.compare;

import dev.reprise.claims.ConditionalText;
import dev.reprise.claims.Conditions;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Printed;
import dev.reprise.claims.Role;
import dev.reprise.claims.Truth;
import dev.reprise.claims.Verdict;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in the texts of a claims file, which may depend on any verdict or on a query. */
final class ClaimTexts {
  private static final Pattern FIELD =
      Pattern.compile(
          "\\\\.|\\{\\{\\s*(?:(ours|printed|verdict):\\s*([^{}]*?)|("
              + Conditions.SQL
              + ".*?))\\s*}}",
          Pattern.DOTALL);

  private final Queries queries;
  private final Conditions conditions;
  private final Map<Node, String> filled = new HashMap<>();

  ClaimTexts(List<JudgedClaim> claims, Queries queries) {
    this.queries = queries;
    this.conditions =
        new Conditions(
            Optional.of(claims),
            queries,
            (name, place) -> {
              throw place.error(
                  "expected the id of a claim, such as table6.1.stocks, or a query, found '"
                      + name
                      + "'.");
            });
  }

  /** The claim with what its author wrote for this verdict. */
  JudgedClaim annotate(Claim claim) {
    JudgedClaim judged = conditions.claim(claim.id(), claim.place());
    boolean differs = judged.verdict() == Verdict.DIFFERS;
    // These two are filled in either case, so that a mistake in them shows before it matters.
    String cause = text(claim, "if_differs");
    String finding = text(claim, "finding").replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    return judged.annotated(
        JudgedClaim.sentences(text(claim, "note"), differs ? cause : ""),
        new Role(
            judged.role().rank(),
            judged.role().isEvidence(),
            text(claim, "says"),
            text(claim, "paper"),
            differs ? finding : "",
            differs ? cause : ""));
  }

  /** An exhibit's title or caption. It keeps its citations, which the report turns into links. */
  String heading(Optional<Node> text) {
    return text.map(given -> fill(given, false)).orElse("");
  }

  private String text(Claim claim, String key) {
    return claim
        .settings()
        .find(key)
        .map(given -> filled.computeIfAbsent(given, unused -> fill(given, true)))
        .orElse("");
  }

  private String fill(Node text, boolean withCitations) {
    StringBuilder out = new StringBuilder();
    for (ConditionalText.Span span : ConditionalText.cut(text.text(), text.place(), conditions)) {
      String whole =
          FIELD
              .matcher(span.text())
              .replaceAll(
                  field ->
                      Matcher.quoteReplacement(
                          field.group(3) != null
                              ? answer(Node.scalar(span.place(), field.group(3), field.group(3)))
                              : field.group(1) != null && withCitations
                                  ? cited(
                                      field.group(1),
                                      conditions.claim(field.group(2), span.place()))
                                  : field.group()));
      out.append(
          span.truth().isDecided()
              ? (span.truth() == Truth.TRUE ? whole : "")
              : span.truth().mark());
    }
    return out.toString().strip();
  }

  private static String cited(String part, JudgedClaim claim) {
    return switch (part) {
      case "printed" -> claim.citedPrinted();
      case "verdict" -> claim.verdict().words();
      default ->
          claim
              .citedOurs()
              .orElse((claim.needsData() ? Truth.NEEDS_DATA : Truth.NOT_COMPUTED).mark());
    };
  }

  private String answer(Node sql) {
    Queries.Answer answer = queries.ask(sql);
    if (answer.table().isEmpty()) {
      return Truth.lacking(answer.absence().orElseThrow()).mark();
    }
    Table table = answer.table().get();
    if (table.rowCount() > 1 || table.columns().size() != 1) {
      throw sql.error("a query within a text must give one row with one value.");
    }
    Object value = table.rowCount() == 0 ? null : table.value(0, 0);
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Printed.plain(number) : Truth.NOT_COMPUTED.mark();
    }
    // What a query gives is never mathematics.
    return value == null ? Truth.NOT_COMPUTED.mark() : value.toString().replace("$", "\\$");
  }
}
