package dev.reprise.inspect;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.cache.Store;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.exec.LocalExecutor;
import dev.reprise.run.exec.Machine;
import dev.reprise.run.exec.Pool;
import dev.reprise.run.exec.Scratch;
import dev.reprise.run.plan.Computed;
import dev.reprise.run.plan.Decision;
import dev.reprise.run.plan.Executor;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.Job;
import dev.reprise.run.plan.JobBuilder;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.table.TableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Computes every current stage again, away from the project and its cache, and compares. Each stage
 * gets the stored inputs, so a difference is the fault of the stage that shows it.
 */
public final class Verifier {
  /** How a stage fared. */
  public enum Finding {
    IDENTICAL,
    /** Only dates, times, layout or Reprise's own presentation differ. */
    EQUIVALENT,
    WITHIN_TOLERANCE,
    /** Some outputs agree, and the others could not be compared. */
    PARTLY_CHECKED,
    NOT_REPRODUCIBLE,
    OUT_OF_DATE,
    NOT_CHECKED,
    /** Of the whole project. */
    NOTHING_COMPARED;

    public boolean fails() {
      return this == NOT_REPRODUCIBLE || this == OUT_OF_DATE || this == NOTHING_COMPARED;
    }
  }

  /** One stage's finding, with what differs or why it was not checked. */
  public record Check(String id, Finding finding, String detail) {}

  private final Workspace workspace;
  private final Cache scratch;
  private final double tolerance;
  private final Machine machine;

  private Verifier(Workspace workspace, Cache scratch, double tolerance, Machine machine) {
    this.machine = machine;
    this.workspace = workspace;
    this.scratch = scratch;
    this.tolerance = tolerance;
  }

  /** For {@code tolerance}, see {@link TableDiff#between}. */
  public static List<Check> verify(
      Pipeline pipeline,
      Workspace workspace,
      RunOptions options,
      double tolerance,
      RunListener listener)
      throws IOException, InterruptedException {
    List<Stage> stages = Pipeline.withUpstream(pipeline.named(options.targets()));
    Forecast forecast = new Forecast(pipeline, workspace, options);
    List<Decision> decisions = new ArrayList<>();
    for (Stage stage : stages) {
      decisions.add(forecast.decide(stage, false));
    }
    List<RunListener.Planned> planned = new ArrayList<>();
    for (Stage stage : stages) {
      double seconds = workspace.ledger().get(stage.id()).seconds();
      // Each is computed from stored inputs, so none waits for another.
      planned.add(new RunListener.Planned(stage.id(), stage.study(), List.of(), seconds));
    }
    listener.planned(planned, options.jobs());
    try (Scratch temporary = Scratch.create();
        Pool pool = new Pool(options.jobs())) {
      Path folder = temporary.folder();
      Verifier verifier =
          new Verifier(
              workspace,
              new Cache(workspace.project(), folder, folder.resolve("tmp")),
              tolerance,
              Machine.withCpus(options.jobs()));
      CompletableFuture<List<Check>> checks = new CompletableFuture<>();
      IntFunction<Check> check =
          index -> verifier.check(decisions.get(index), forecast.planner().jobs(), pool, listener);
      pool.submit(
          0,
          () ->
              checks.completeAsync(
                  () -> pool.workers(message -> {}).parallel(stages.size(), check), Runnable::run));
      List<Check> all = new ArrayList<>(checks.get());
      all.addAll(ifNothingWasCompared(pipeline, all));
      return all;
    } catch (ExecutionException e) {
      throw new StageException(Failures.describe(Objects.requireNonNull(e.getCause())), e);
    }
  }

  private Check check(Decision decision, JobBuilder jobs, Pool pool, RunListener listener) {
    String id = decision.record().id();
    listener.started(id);
    try {
      return switch (decision.outcome()) {
        case NEEDS_DATA -> new Check(id, Finding.NOT_CHECKED, "it needs data");
        case CURRENT ->
            recompute(decision, jobs, pool.workers(message -> listener.progress(id, message)));
        default -> new Check(id, Finding.OUT_OF_DATE, decision.reason());
      };
    } catch (IOException | InterruptedException | StageException | TableException e) {
      return new Check(
          id, Finding.NOT_REPRODUCIBLE, "it failed this time: " + Failures.describe(e));
    } finally {
      listener.finished(
          new StageReport(id, StageOutcome.CURRENT, "", 0, true, false, List.of(), List.of()));
    }
  }

  private Check recompute(Decision decision, JobBuilder jobs, Workers workers)
      throws IOException, InterruptedException {
    Job job = decision.job().orElseThrow();
    Executor executor = new LocalExecutor(workspace.project(), scratch, scratch.folder(), machine);
    Result again =
        Computed.of(job, jobs, scratch, scratch.folder(), executor, workers, true).result();
    return OutputCheck.ofRerun(
        job.stage(),
        made(job.stage(), decision.record().result(), workspace.cache().store()),
        made(job.stage(), again, scratch.store()),
        tolerance);
  }

  private static OutputCheck.Made made(Stage stage, Result result, Store store) {
    Map<String, Path> tables = new TreeMap<>();
    Map<String, Path> files = new TreeMap<>();
    stage
        .tables()
        .forEach((name, own) -> tables.put(name, store.object(result.table(own).object())));
    result.files().forEach((name, hash) -> files.put(name, store.object(hash)));
    return new OutputCheck.Made(tables, files);
  }

  /** Verdicts and reports that agree prove nothing while none of what they show was checked. */
  public static List<Check> ifNothingWasCompared(Pipeline pipeline, List<Check> checks) {
    Set<String> presenting =
        pipeline.stages().stream()
            .filter(OutputCheck::presents)
            .map(Stage::id)
            .collect(Collectors.toSet());
    List<Check> computing = checks.stream().filter(c -> !presenting.contains(c.id())).toList();
    boolean nothing =
        (computing.isEmpty() ? checks : computing)
            .stream().allMatch(check -> check.finding() == Finding.NOT_CHECKED);
    String why = "no computed result could be compared, so nothing is verified";
    return nothing ? List.of(new Check("the project", Finding.NOTHING_COMPARED, why)) : List.of();
  }
}
