package dev.reprise.run.plan;

import dev.reprise.cache.Result;
import dev.reprise.pipeline.Link;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.state.Placement;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.StageRecord.State;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Decides, for one stage whose sources are settled, whether it must run. It writes nothing. */
public final class Planner {
  private final Workspace workspace;
  private final Function<Stage, StageRecord> records;
  private final JobBuilder jobs;
  private final RestrictedContent content;

  /** {@code records} gives where each source stands in this run. */
  public Planner(
      Workspace workspace, RestrictedContent content, Function<Stage, StageRecord> records) {
    this.content = content;
    this.workspace = workspace;
    this.records = records;
    this.jobs = new JobBuilder(workspace, records);
  }

  public JobBuilder jobs() {
    return jobs;
  }

  public Decision decide(Stage stage, Surroundings surroundings, boolean forced)
      throws InterruptedException {
    Optional<Decision> waiting = waitsForSources(stage);
    if (waiting.isPresent()) {
      return waiting.get();
    }
    try {
      content.checkShown(stage);
      return decide(jobs.build(stage, stage.task().locate(surroundings)), forced);
    } catch (NeedsDataException e) {
      return absent(stage, StageOutcome.NEEDS_DATA, Failures.describe(e), true, "");
    } catch (IOException | RuntimeException e) {
      return absent(stage, StageOutcome.FAILED, Failures.describe(e), true, "");
    }
  }

  Optional<Decision> waitsForSources(Stage stage) {
    Set<String> lackingData = new LinkedHashSet<>();
    Set<String> failures = new LinkedHashSet<>();
    for (Link link : stage.links()) {
      Optional<Input.Absence> absence = History.absenceOf(records.apply(link.source()));
      boolean tolerated =
          stage.toleratesAbsentInputs() && !stage.paramsFrom().equals(Optional.of(link));
      if (absence.isPresent() && !tolerated && !(link.optional() && absence.get().needsData())) {
        (absence.get().needsData() ? lackingData : failures)
            .addAll(absence.get().reason().lines().toList());
      }
    }
    for (List<Link> group : stage.alternatives()) {
      List<Input.Absence> absent =
          group.stream()
              .flatMap(link -> History.absenceOf(records.apply(link.source())).stream())
              .filter(Input.Absence::needsData)
              .toList();
      if (absent.size() == group.size()) {
        absent.forEach(absence -> lackingData.addAll(absence.reason().lines().toList()));
      }
    }
    if (!failures.isEmpty()) {
      return Optional.of(
          absent(stage, StageOutcome.BLOCKED, String.join("\n", failures), false, ""));
    }
    return lackingData.isEmpty()
        ? Optional.empty()
        : Optional.of(
            absent(stage, StageOutcome.NEEDS_DATA, String.join("\n", lackingData), false, ""));
  }

  private Decision decide(Job job, boolean forced) throws IOException {
    StageRecord last = workspace.ledger().get(job.stage().id());
    if (forced) {
      return run(job, "forced", last);
    }
    boolean sameKey = last.key().equals(job.key());
    if (sameKey && last.state() == State.NEEDS_DATA) {
      return absent(job.stage(), StageOutcome.NEEDS_DATA, last.reason(), true, job.key());
    }
    if (sameKey) {
      Optional<String> shortfall = shortfall(job, last.result());
      return shortfall.isPresent() ? run(job, shortfall.get(), last) : checkOutputs(job, last);
    }
    String reason = whyNotCurrent(job, last);
    Optional<Result> cached =
        workspace.cache().store().find(job.key()).filter(found -> shortfall(job, found).isEmpty());
    return cached.isPresent()
        ? done(job, StageOutcome.RESTORED, reason, cached.get(), last.seconds())
        : run(job, reason, last);
  }

  private static Optional<String> shortfall(Job job, Result result) {
    return job.stage().task().shortfall(job.sources(), result.files().keySet());
  }

  private Decision checkOutputs(Job job, StageRecord last) throws IOException {
    String damage = "";
    for (Map.Entry<String, String> output : last.placed().entrySet()) {
      Path file = workspace.project().resolve(output.getKey());
      boolean inPlace = workspace.cache().hashes().matches(file, output.getValue());
      boolean inCache = workspace.cache().store().isIntact(output.getValue());
      if (!inPlace) {
        damage = output.getKey() + (Files.exists(file) ? " was edited" : " was deleted");
        if (!inCache) {
          return run(job, damage + ", and the cache has no sound copy", last);
        }
      } else if (!inCache) {
        damage = "the cached copy of " + output.getKey() + " was damaged";
      }
    }
    return done(
        job,
        damage.isEmpty() ? StageOutcome.CURRENT : StageOutcome.RESTORED,
        damage,
        last.result(),
        last.seconds());
  }

  private static String whyNotCurrent(Job job, StageRecord last) {
    boolean hadResult = !last.ingredients().values().isEmpty();
    String changes = hadResult ? job.ingredients().changesSince(last.ingredients()) : "";
    if (!changes.isEmpty()) {
      return last.state() == State.FAILED ? "it failed last time; " + changes : changes;
    }
    return switch (last.state()) {
      case FAILED -> "it failed last time";
      case BLOCKED -> "it was blocked last time";
      case NEEDS_DATA -> "its data is there now";
      case DONE, UNFINISHED -> last.reason().isEmpty() ? "it has not run before" : last.reason();
    };
  }

  private static Decision run(Job job, String reason, StageRecord last) {
    return new Decision(StageOutcome.RAN, reason, false, last.started(), Optional.of(job));
  }

  public Decision done(Job job, StageOutcome outcome, String reason, Result result, double seconds)
      throws IOException {
    Stage stage = job.stage();
    if (shortfall(job, result).isPresent()) {
      // The next run has work to do, so it must not take the shortcut.
      stage.observed().giveUp();
    }
    Map<String, String> basis = new TreeMap<>();
    boolean restricted =
        job.inputs().values().stream().anyMatch(Input::restricted)
            || stage.links().stream().anyMatch(new Restriction(records)::covers);
    for (Stage source : stage.sources()) {
      StageRecord record = records.apply(source);
      basis.put(record.id(), record.key());
    }
    List<Provenance.Raw> rawFiles = new ArrayList<>();
    for (RawFile raw : job.sources().rawFiles()) {
      rawFiles.add(
          new Provenance.Raw(
              raw.name(),
              Objects.requireNonNull(job.watched().get(raw.path())),
              raw.source(),
              raw.terms(),
              raw.isPublic()));
      restricted |= !raw.isPublic();
    }
    restricted |= content.isReadBy(stage);
    restricted &= !stage.isAggregate() && !stage.withholdsRestrictedRows();
    StageRecord record =
        new StageRecord(
            stage.id(),
            State.DONE,
            "",
            job.key(),
            job.ingredients(),
            result,
            stage.tables(),
            Placement.pathsOf(stage, result),
            basis,
            restricted,
            rawFiles,
            seconds);
    return new Decision(outcome, reason, false, record, Optional.of(job));
  }

  /** A failure that leaves files for others to read, as restricted as a result would have been. */
  public Decision failedPartway(Job job, PartialFailure failure) throws IOException {
    String reason = Failures.describe(failure);
    StageRecord record =
        done(job, StageOutcome.FAILED, reason, failure.written(), 0).record().failed(reason);
    return new Decision(StageOutcome.FAILED, reason, true, record, Optional.empty());
  }

  public Decision absent(
      Stage stage, StageOutcome outcome, String reason, boolean origin, String key) {
    State state = State.valueOf(outcome.name());
    StageRecord record =
        workspace.ledger().get(stage.id()).absent(state, reason, key, stage.tables());
    return new Decision(outcome, reason, origin, record, Optional.empty());
  }
}
