package dev.reprise.compare;

import dev.reprise.claims.Caveat;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Role;
import dev.reprise.claims.Truth;
import dev.reprise.claims.Verdict;
import dev.reprise.compare.Measurements.Measurement;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Queries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives each claim its verdict. What the author wrote is added later, by {@link ClaimTexts}. */
final class Judge {
  static final String NO_ROW = "The query gives no row for it.";

  private final Queries queries;
  private final Measurements measurements;
  private final Starts starts;

  Judge(Queries queries, Map<String, Input> inputs, List<Exhibit> exhibits) {
    this.queries = queries;
    this.measurements = new Measurements(queries, inputs);
    this.starts = new Starts(exhibits);
  }

  JudgedClaim judge(Claim typed, Exhibit exhibit) {
    Claim claim = typed.resolved(queries);
    Measurement measured = measurements.of(claim);
    Optional<Assessment.Change> change =
        starts
            .of(claim, exhibit)
            .map(
                start ->
                    new Assessment.Change(start.printed(), start.claim().map(measurements::of)));
    Optional<Measurement> start = change.flatMap(Assessment.Change::ours);
    Optional<Input.Absence> absence =
        measured.absence().or(() -> start.flatMap(Measurement::absence));
    String remark = measured.found().map(Values.Value::note).orElse("");

    Assessment assessment = unjudged(Verdict.NOT_COMPUTED);
    String reason = "";
    if (claim.settings().flag("input")) {
      assessment = unjudged(Verdict.INPUT);
    } else if (claim.isIllegible()) {
      reason = "The printed value is illegible.";
    } else if (absence.isPresent()) {
      assessment = unjudged(absence.get().needsData() ? Verdict.NEEDS_DATA : Verdict.NOT_COMPUTED);
      reason = absence.get().reason();
    } else if (claim.query().isEmpty()) {
      reason = claim.settings().text("not_computed");
    } else if (measured.found().isEmpty()) {
      reason = NO_ROW;
    } else if (measured.value().isEmpty()) {
      boolean explained = !remark.isEmpty() || !claim.settings().text("note").isEmpty();
      reason = explained ? "" : "The query gives no finite value for it.";
    } else if (start.isPresent() && start.get().value().isEmpty()) {
      reason = "We have no value for the start of this change.";
    } else {
      assessment = Assessment.of(claim, measured, change);
    }

    Verdict verdict = assessment.verdict();
    Role role = new Role(claim.settings().rank(), isEvidence(claim, verdict), "", "", "", "");
    List<Caveat> caveats = new ArrayList<>(assessment.caveats());
    if (!role.isEvidence() && verdict != Verdict.INPUT) {
      caveats.add(0, Caveat.NO_EVIDENCE);
    }
    return new JudgedClaim(
        claim.id(),
        claim.label(),
        claim.printed(),
        verdict,
        // In doubt the weaker basis holds, so that nothing passes for the paper's recipe unproven.
        claim.settings().basis(sql -> Truth.ask(sql, queries) != Truth.FALSE),
        "",
        remark,
        reason,
        Stream.concat(Stream.of(measured), start.stream())
            .flatMap(one -> one.stages().stream())
            .distinct()
            .toList(),
        measured.found().flatMap(claim::simulationError),
        measured.found().flatMap(found -> ours(claim, found)),
        measurements.beside(claim),
        assessment.ownSe(),
        role,
        caveats);
  }

  private static Assessment unjudged(Verdict verdict) {
    return new Assessment(verdict, Optional.empty(), List.of());
  }

  private Optional<JudgedClaim.Value> ours(Claim claim, Values.Value found) {
    JudgedClaim.Query source = measurements.source(claim.query().orElseThrow());
    return found
        .value()
        .map(
            value ->
                new JudgedClaim.Value(
                    "Ours", claim.recorded(value), found.text().orElse(claim.show(value)), source));
  }

  /** In doubt a verdict is no evidence. A claim that has none yet still waits for it. */
  private boolean isEvidence(Claim claim, Verdict verdict) {
    Truth said =
        claim
            .settings()
            .find("evidence")
            .map(given -> given.isString() ? Truth.ask(given, queries) : Truth.of(given.flag()))
            .orElse(Truth.TRUE);
    return verdict != Verdict.INPUT
        && (said.isDecided() ? said == Truth.TRUE : !verdict.isJudged());
  }
}
