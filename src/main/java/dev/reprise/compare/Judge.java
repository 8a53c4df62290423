package dev.reprise.compare;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Printed;
import dev.reprise.claims.Verdict;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Computes our value of each claim, and gives the verdict. */
final class Judge {
  private static final String NO_ROW = "The query gives no row for it.";

  private final Queries queries;
  private final Context context;
  private final Map<Node, Values> values = new IdentityHashMap<>();

  Judge(Queries queries, Context context) {
    this.queries = queries;
    this.context = context;
  }

  JudgedClaim judge(Claim claim) {
    List<Input> needed =
        claim.settings().find("needs").map(Node::items).orElse(List.of()).stream()
            .flatMap(this::firstPresent)
            .toList();
    Optional<Input.Absence> lacking =
        needed.stream().flatMap(input -> input.absence().stream()).findFirst();
    Optional<Node> query = claim.query().filter(unused -> lacking.isEmpty());
    Optional<Queries.Answer> answer = query.map(queries::ask);
    Optional<Input.Absence> absence = lacking.or(() -> answer.flatMap(Queries.Answer::absence));
    Optional<Values.Value> found = query.flatMap(sql -> valueOf(claim, sql, claim.isJudged()));
    OptionalDouble ours = found.map(Values.Value::value).orElse(OptionalDouble.empty());
    double se = found.map(Values.Value::se).orElse(0.0);
    String evidence = found.map(Values.Value::note).orElse("");

    Verdict verdict = Verdict.NOT_COMPUTED;
    String reason = "";
    if (claim.settings().flag("input")) {
      verdict = Verdict.INPUT;
    } else if (claim.isIllegible()) {
      reason = "The printed value is illegible.";
    } else if (absence.isPresent()) {
      verdict = absence.get().needsData() ? Verdict.NEEDS_DATA : Verdict.NOT_COMPUTED;
      reason = absence.get().reason();
    } else if (query.isEmpty()) {
      reason = claim.settings().text("not_computed");
    } else if (found.isEmpty()) {
      reason = NO_ROW;
    } else if (ours.isEmpty()) {
      reason =
          evidence.isEmpty() && claim.settings().text("note").isEmpty()
              ? "The query gives no finite value for it."
              : "";
    } else {
      verdict = verdictOn(claim, ours.getAsDouble(), se);
    }
    List<String> stages =
        Stream.concat(
                needed.stream().map(Input::stage),
                answer.stream().flatMap(given -> given.stages().stream()))
            .distinct()
            .toList();
    String written =
        JudgedClaim.sentences(
            claim.settings().text("note"),
            verdict == Verdict.DIFFERS ? claim.settings().text("if_differs") : "");
    return new JudgedClaim(
        claim.id(),
        claim.label(),
        claim.printed(),
        verdict,
        claim.settings().basis(this::basisHolds),
        written,
        evidence,
        reason,
        stages,
        Optional.of(se).filter(error -> error > 0),
        query.flatMap(sql -> shown("Ours", claim, sql)),
        beside(claim));
  }

  // In doubt the weaker basis holds, so that nothing passes for the paper's own recipe unproven.
  private boolean basisHolds(Node sql) {
    return queries.ask(sql).table().map(table -> !isFalse(table, sql)).orElse(true);
  }

  private static boolean isFalse(Table table, Node sql) {
    if (table.rowCount() != 1 || table.columns().size() != 1) {
      throw sql.error("the query of a basis must give one row with one value, true or false.");
    }
    Object value = table.value(0, 0);
    if (value != null && !(value instanceof Boolean)) {
      throw sql.error("the query of a basis must give true or false, not '" + value + "'.");
    }
    return Boolean.FALSE.equals(value);
  }

  // An entry of 'needs' may itself be a list, of which any one table will do.
  private Stream<Input> firstPresent(Node alternatives) {
    List<Input> inputs = alternatives.items().stream().map(queries::input).toList();
    return Stream.concat(inputs.stream().filter(i -> i.absence().isEmpty()), inputs.stream())
        .limit(1);
  }

  /** Raises what {@code --strict} refuses, apart from drift. */
  void review(Exhibit exhibit, List<JudgedClaim> findings) {
    String unanswered =
        Suggestions.some(
            findings.stream().filter(f -> f.reason().equals(NO_ROW)).map(JudgedClaim::id).toList());
    if (!unanswered.isEmpty()) {
      context.object(
          exhibit.name()
              + ": the query gives no row for "
              + unanswered
              + ". Check the keys, or say why with 'not_computed'.");
    }
    String unexplained =
        Suggestions.some(
            findings.stream()
                .filter(f -> f.verdict() == Verdict.DIFFERS && f.note().isEmpty())
                .map(JudgedClaim::id)
                .toList());
    if (!unexplained.isEmpty()) {
      context.object(
          exhibit.name()
              + ": no note says why ours differs in "
              + unexplained
              + ". Add 'note' or 'if_differs'.");
    }
  }

  private static Verdict verdictOn(Claim claim, double ours, double se) {
    Optional<Printed> number = claim.number();
    if (number.isEmpty()) {
      return ours == 1 ? Verdict.MATCH : Verdict.DIFFERS;
    }
    OptionalDouble tolerance = claim.settings().tolerance(number.get());
    double usual = Verdict.usualTolerance(number.get(), se);
    // With a simulation error the usual bound moves with each run, so there it only caps this one.
    if (se == 0 && tolerance.orElse(0) > usual * Verdict.SLACK) {
      throw claim
          .settings()
          .find("tolerance")
          .orElseThrow()
          .error(
              "this tolerance is looser than the usual "
                  + Printed.plain(usual)
                  + " for '"
                  + claim.label()
                  + "'. Tighten or remove it.");
    }
    return Verdict.of(number.get(), ours, se, tolerance);
  }

  private List<JudgedClaim.Value> beside(Claim claim) {
    return claim.settings().find("beside").map(Node::entries).orElse(Map.of()).entrySet().stream()
        .flatMap(other -> shown(other.getKey(), claim, other.getValue()).stream())
        .toList();
  }

  private Optional<JudgedClaim.Value> shown(String label, Claim claim, Node sql) {
    Queries.Answer answer = queries.ask(sql);
    JudgedClaim.Query query = new JudgedClaim.Query(answer.sql(), answer.stages(), answer.params());
    return valueOf(claim, sql, false)
        .flatMap(found -> found.value().stream().boxed().findFirst())
        .map(value -> new JudgedClaim.Value(label, value, claim.show(value), query));
  }

  private Optional<Values.Value> valueOf(Claim claim, Node sql, boolean required) {
    return queries
        .ask(sql)
        .table()
        .flatMap(
            table ->
                values.computeIfAbsent(sql, unused -> new Values(table, sql)).of(claim, required));
  }
}
