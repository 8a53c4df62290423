package dev.reprise.inspect;

import dev.reprise.cache.Ingredients;
import dev.reprise.cache.Result;
import dev.reprise.cache.SharedCache;
import dev.reprise.files.Observed;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.Decision;
import dev.reprise.run.plan.Planner;
import dev.reprise.run.plan.RestrictedContent;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.StageReport;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.table.sql.TableDigest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What a run would do, by the decisions that the run itself uses. It writes nothing. */
public final class Forecast {
  private final Workspace workspace;
  private final Surroundings surroundings;
  private final RestrictedContent restricted;
  private final Planner planner;
  private final Map<Stage, Decision> decisions = new LinkedHashMap<>();
  private final Set<Stage> uncertain = new HashSet<>();

  public Forecast(Pipeline pipeline, Workspace workspace, RunOptions options) throws IOException {
    this.workspace = workspace;
    this.surroundings =
        new Surroundings(
            options.searchedFolders(workspace.project()),
            false,
            message -> {},
            Observed.unrecorded());
    this.restricted = new RestrictedContent(pipeline, workspace, options);
    this.planner = new Planner(workspace, restricted, this::expectedRecord);
    options
        .sharedCache()
        .filter(unused -> !options.force())
        .map(SharedCache::new)
        .ifPresent(workspace.cache().store()::lookIn);
  }

  public static List<StageReport> of(Pipeline pipeline, Workspace workspace, RunOptions options)
      throws IOException, InterruptedException {
    Forecast forecast = new Forecast(pipeline, workspace, options);
    List<Stage> named = pipeline.named(options.targets());
    Set<Stage> forced = options.force() ? new HashSet<>(named) : Set.of();
    List<StageReport> reports = new ArrayList<>();
    for (Stage stage : Pipeline.withUpstream(named)) {
      Decision decision = forecast.decide(stage, forced.contains(stage));
      reports.add(decision.report(0, !forecast.uncertain.contains(stage)));
    }
    return reports;
  }

  /** Call it for each stage after its sources. */
  public Decision decide(Stage stage, boolean forced) throws InterruptedException {
    Decision decision = planner.decide(stage, surroundings, forced);
    List<String> pending = stage.sources().stream().filter(this::isPending).map(Stage::id).toList();
    if (!pending.isEmpty() && decision.job().isPresent() && !forced) {
      StageRecord last = workspace.ledger().get(stage.id());
      Predicate<String> fromSources =
          label -> Ingredients.isInput(label) || Ingredients.Part.HISTORY.labels(label);
      String own =
          decision
              .job()
              .get()
              .ingredients()
              .without(fromSources)
              .changesSince(last.ingredients().without(fromSources));
      boolean hadResult = !last.ingredients().values().isEmpty();
      boolean inputIsNew =
          stage.sources().stream()
              .anyMatch(
                  source -> isPending(source) && !workspace.ledger().get(source.id()).isDone());
      // If its sources come out as they did before, the cache may have its result.
      if (decision.outcome() != StageOutcome.RAN || (inputIsNew && hadResult && own.isEmpty())) {
        uncertain.add(stage);
      }
      String reason =
          uncertain.contains(stage)
              ? "if " + String.join(" or ", pending) + " gives a new result"
              : own.isEmpty() || !last.isDone() ? decision.reason() : own;
      decision = new Decision(StageOutcome.RAN, reason, false, last.started(), decision.job());
    }
    decisions.put(stage, decision);
    return decision;
  }

  public RestrictedContent restricted() {
    return restricted;
  }

  Planner planner() {
    return planner;
  }

  private boolean isPending(Stage stage) {
    return decided(stage).outcome() == StageOutcome.RAN;
  }

  private Decision decided(Stage stage) {
    return Objects.requireNonNull(decisions.get(stage));
  }

  /** A stage that will run is taken to give its last result again, or else some new one. */
  private StageRecord expectedRecord(Stage stage) {
    Decision decision = decided(stage);
    if (decision.outcome() != StageOutcome.RAN) {
      return decision.record();
    }
    StageRecord last = workspace.ledger().get(stage.id());
    if (last.isDone() && last.tables().equals(stage.tables())) {
      return last;
    }
    Map<String, Result.StoredTable> unknown = new TreeMap<>();
    stage
        .tables()
        .values()
        .forEach(
            table ->
                unknown.put(table, new Result.StoredTable("unknown", new TableDigest("", ""))));
    return new StageRecord(
        stage.id(),
        StageRecord.State.DONE,
        "",
        "",
        Ingredients.NONE,
        new Result(unknown, Map.of(), List.of(), List.of(), List.of()),
        stage.tables(),
        Map.of(),
        Map.of(),
        false,
        List.of(),
        0);
  }
}
