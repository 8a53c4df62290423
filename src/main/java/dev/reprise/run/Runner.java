package dev.reprise.run;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.cache.SharedCache;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.exec.LocalExecutor;
import dev.reprise.run.exec.Machine;
import dev.reprise.run.exec.Pool;
import dev.reprise.run.plan.Computed;
import dev.reprise.run.plan.Decision;
import dev.reprise.run.plan.Executor;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.Job;
import dev.reprise.run.plan.PartialFailure;
import dev.reprise.run.plan.Planner;
import dev.reprise.run.plan.RestrictedContent;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.shortcut.OwnFiles;
import dev.reprise.run.slurm.SlurmExecutor;
import dev.reprise.run.state.Bookkeeper;
import dev.reprise.run.state.Catalog;
import dev.reprise.run.state.Ledger;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.StageReport;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.table.TableException;
import dev.reprise.text.Suggestions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Brings a project up to date. */
public final class Runner {
  /** What a stage that has never run is taken to cost, to choose what starts first. */
  private static final double GUESSED_SECONDS = 0.1;

  private static final double GUESSED_SLOW_SECONDS = 3;

  private final Pipeline pipeline;
  private final RunOptions options;
  private final RunListener listener;
  private final Workspace workspace;
  private final Bookkeeper books;
  private final RestrictedContent restricted;
  private final Optional<SharedCache> sharedCache;
  private final Planner planner;
  private final Executor local;
  private final Optional<SlurmExecutor> slurm;
  private final Map<Stage, StageReport> reports = new ConcurrentHashMap<>();

  private Runner(Pipeline pipeline, RunOptions options, RunListener listener, Cache cache)
      throws IOException {
    this.pipeline = pipeline;
    this.options = options;
    this.listener = listener;
    Path project = pipeline.folder();
    workspace = new Workspace(project, cache, Ledger.read(cache.ledgerFile()));
    restricted = new RestrictedContent(pipeline, workspace, options);
    restricted.save();
    sharedCache = options.sharedCache().map(SharedCache::new);
    sharedCache.filter(unused -> !options.force()).ifPresent(cache.store()::restoreFrom);
    books =
        new Bookkeeper(
            workspace, new Ledger.Settings(pipeline.overrides(), options.dataFolders()), listener);
    planner = new Planner(workspace, restricted, stage -> workspace.ledger().get(stage.id()));
    local =
        new LocalExecutor(
            project, cache, LocalExecutor.logFolderOf(project), Machine.withCpus(options.jobs()));
    Workspace shared = workspace;
    List<Stage> forced = options.force() ? pipeline.named(options.targets()) : List.of();
    slurm = options.slurm().map(reprise -> new SlurmExecutor(shared, reprise, forced, listener));
  }

  /** Runs the targets and what they need, and reports on each of those stages in order. */
  public static List<StageReport> run(Pipeline pipeline, RunOptions options, RunListener listener)
      throws IOException, InterruptedException {
    List<Stage> named = pipeline.named(options.targets());
    Cache cache = Cache.of(pipeline.folder());
    Closeable lock =
        cache.lock(
            () -> listener.note("Another run is using this project. Waiting for it to finish."));
    try (lock) {
      Runner runner = new Runner(pipeline, options, listener, cache);
      Thread onSignal =
          new Thread(
              () -> {
                runner.abandon();
                listener.interrupted();
              });
      Runtime.getRuntime().addShutdownHook(onSignal);
      try {
        return runner.run(named);
      } catch (IOException | InterruptedException | RuntimeException e) {
        runner.abandon();
        throw e;
      } finally {
        removeHook(onSignal);
      }
    }
  }

  private List<StageReport> run(List<Stage> named) throws IOException, InterruptedException {
    long startMillis = System.currentTimeMillis();
    List<Stage> stages = Pipeline.withUpstream(named);
    Set<Stage> forced = options.force() ? new HashSet<>(named) : Set.of();
    listener.planned(
        stages.stream()
            .map(stage -> RunListener.Planned.of(stage, expectedSeconds(stage)))
            .toList(),
        options.jobs());
    if (slurm.isPresent() && stages.stream().noneMatch(this::isRemote)) {
      listener.note("No stage goes to Slurm. Give 'resources' to those that should.");
    }
    books.forgetAllBut(pipeline.stages().stream().map(Stage::id).collect(Collectors.toSet()));
    try (Pool pool = new Pool(options.jobs())) {
      Scheduler.run(
          stages,
          pool,
          this::isRemote,
          this::expectedSeconds,
          stage -> settle(stage, forced.contains(stage), pool));
      checkStagesLeftOut(pool);
    }
    Map<Path, String> catalog = updateCatalog();
    books.close();
    if (restricted.finish() && sharedCache.isPresent()) {
      new Sharing(sharedCache.get(), workspace, restricted)
          .add(stages, forced, pipeline.observed(), listener);
    }
    OwnFiles.observe(workspace, catalog, startMillis, pipeline.observed());
    return stages.stream().map(stage -> Objects.requireNonNull(reports.get(stage))).toList();
  }

  private Map<Path, String> updateCatalog() {
    try {
      return Catalog.update(workspace, books.placement(), pipeline.observed());
    } catch (IOException | TableException e) {
      pipeline.observed().giveUp();
      listener.note(
          "derived/catalog.duckdb could not be updated, and the next run will try again: "
              + Failures.describe(e));
      return Map.of();
    }
  }

  private boolean isRemote(Stage stage) {
    return slurm.isPresent() && SlurmExecutor.takes(stage);
  }

  private double expectedSeconds(Stage stage) {
    double last = workspace.ledger().get(stage.id()).seconds();
    return last > 0 ? last : stage.isUsuallySlow() ? GUESSED_SLOW_SECONDS : GUESSED_SECONDS;
  }

  private void settle(Stage stage, boolean forced, Pool pool)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Consumer<String> progress = message -> listener.progress(stage.id(), message);
    Decision decision =
        planner.decide(stage, options.surroundings(pipeline, true, progress), forced);
    if (decision.outcome() == StageOutcome.RAN) {
      books.commit(decision.record());
      listener.started(stage.id());
      decision = execute(decision, pool.workers(progress), forced, start);
    }
    if (!changesNothing(decision)) {
      decision = commit(stage, decision);
    }
    boolean idle =
        decision.outcome() == StageOutcome.CURRENT || decision.outcome() == StageOutcome.NEEDS_DATA;
    StageReport report = decision.report(idle ? 0 : secondsSince(start), true);
    reports.put(stage, report);
    listener.finished(report);
  }

  /** The planner has then just read every output, so none need be placed again. */
  private boolean changesNothing(Decision decision) {
    StageRecord record = decision.record();
    return decision.outcome() == StageOutcome.CURRENT
        && record.equals(workspace.ledger().get(record.id()));
  }

  private Decision commit(Stage stage, Decision decision) throws IOException {
    try {
      books.commit(decision.record());
      if (decision.record().isDone()) {
        books.placement().applyModes(stage, decision.record().result());
      }
      return decision;
    } catch (IOException e) {
      Decision failed = planner.absent(stage, StageOutcome.FAILED, Failures.describe(e), true, "");
      books.commit(failed.record());
      return failed;
    }
  }

  private Decision execute(Decision decision, Workers workers, boolean forced, long start)
      throws IOException, InterruptedException {
    Job job = decision.job().orElseThrow();
    Executor executor = isRemote(job.stage()) ? slurm.orElseThrow() : local;
    try {
      if (forced) {
        workspace.cache().store().forget(job.key());
      }
      if (!job.stage().isSweep() && job.stage().calibrate().isEmpty()) {
        Result result = executor.execute(List.of(job), workers).get(0);
        return planner.done(job, StageOutcome.RAN, decision.reason(), result, secondsSince(start));
      }
      Computed computed;
      try (NotingExecutor noting = new NotingExecutor(executor, books, decision.record())) {
        Path logs = LocalExecutor.logFolderOf(pipeline.folder());
        computed =
            Computed.of(job, planner.jobs(), workspace.cache(), logs, noting, workers, forced);
      }
      String reason = decision.reason() + computed.summary();
      return planner.done(job, StageOutcome.RAN, reason, computed.result(), secondsSince(start));
    } catch (PartialFailure e) {
      return planner.failedPartway(job, e);
    } catch (NeedsDataException e) {
      return planner.absent(
          job.stage(), StageOutcome.NEEDS_DATA, Failures.describe(e), true, job.key());
    } catch (IOException | StageException | TableException e) {
      return planner.absent(job.stage(), StageOutcome.FAILED, Failures.describe(e), true, "");
    }
  }

  /**
   * Earlier results outside the targets stay only if they still hold. Nothing is computed for them
   * but the front page, which follows the reports as the catalog follows the tables.
   */
  private void checkStagesLeftOut(Pool pool) throws IOException, InterruptedException {
    List<String> withdrawn = new ArrayList<>();
    for (Stage stage : pipeline.stages()) {
      StageRecord last = workspace.ledger().get(stage.id());
      boolean refresh =
          stage.isFrontPage()
              && (last.isDone() || stage.sources().stream().anyMatch(reports::containsKey));
      if (reports.containsKey(stage)
          || (workspace.ledger().find(stage.id()).isEmpty() && !refresh)) {
        continue;
      }
      Decision decision =
          planner.decide(stage, options.surroundings(pipeline, false, message -> {}), false);
      if (changesNothing(decision)) {
        continue;
      }
      if (refresh && decision.outcome() == StageOutcome.RAN) {
        decision = execute(decision, pool.workers(message -> {}), false, System.nanoTime());
      }
      if (decision.record().isDone() || decision.outcome() == StageOutcome.NEEDS_DATA) {
        books.commit(decision.record());
      } else if (!last.placed().isEmpty() || last.isDone()) {
        books.withdraw(last, "it was out of date, and outside the last run's targets");
      }
      if (last.isDone() && !decision.record().isDone()) {
        withdrawn.add(stage.id());
      }
    }
    if (!withdrawn.isEmpty()) {
      listener.note(
          "Out of date and outside the targets, so withdrawn until they are run: "
              + Suggestions.some(withdrawn)
              + ".");
    }
  }

  private void abandon() {
    try {
      try {
        books.abandon();
        workspace.cache().removeSandboxes();
      } finally {
        if (slurm.isPresent()) {
          slurm.get().cancel();
        }
      }
    } catch (IOException | InterruptedException e) {
      listener.note("The next run will tidy up: " + Failures.describe(e));
    }
  }

  /** Returns false if the shutdown has begun, and with it the hook. */
  private static boolean removeHook(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private static double secondsSince(long start) {
    return Math.round((System.nanoTime() - start) / 1e6) / 1e3;
  }
}
