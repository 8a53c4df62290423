package dev.reprise.inspect;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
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
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.ParquetTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.IntFunction;

/**
 * Computes every current stage again, away from the project and its cache, and compares. Each stage
 * gets the stored inputs, so a difference is the fault of the stage that shows it.
 */
public final class Verifier {
  private static final int DIFFERENCES_SHOWN = 3;

  /** How a stage fared. */
  public enum Finding {
    IDENTICAL,
    WITHIN_TOLERANCE,
    NOT_REPRODUCIBLE,
    OUT_OF_DATE,
    NOT_CHECKED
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
    Forecast forecast = new Forecast(workspace, options);
    List<Decision> decisions = new ArrayList<>();
    for (Stage stage : stages) {
      decisions.add(forecast.decide(stage, false));
    }
    listener.planned(stages.size());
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
      return checks.get();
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
    return compare(job.stage(), decision.record().result(), again);
  }

  private Check compare(Stage stage, Result stored, Result again) {
    List<String> differences = new ArrayList<>();
    boolean identical = true;
    for (Map.Entry<String, String> name : stage.tables().entrySet()) {
      Result.StoredTable before = stored.table(name.getValue());
      Result.StoredTable after = again.table(name.getValue());
      if (!before.digest().equals(after.digest())) {
        identical = false;
        Table old = ParquetTables.read(workspace.cache().store().object(before.object()));
        TableDiff.between(
                old,
                ParquetTables.read(scratch.store().object(after.object())),
                tolerance,
                DIFFERENCES_SHOWN)
            .lines()
            .forEach(line -> differences.add(name.getKey() + ", " + line));
        if (differences.isEmpty() && tolerance == 0) {
          differences.add(name.getKey() + " has the same values in another order or type");
        }
      }
    }
    Set<String> files = new TreeSet<>(stored.files().keySet());
    files.addAll(again.files().keySet());
    for (String file : files) {
      // A file that is also a table has been compared by its values.
      if (!Objects.equals(stored.files().get(file), again.files().get(file))
          && !stage.isTableFile(file)) {
        differences.add("the file " + file + " differs");
      }
    }
    if (!differences.isEmpty()) {
      return new Check(stage.id(), Finding.NOT_REPRODUCIBLE, String.join("; ", differences));
    }
    return new Check(stage.id(), identical ? Finding.IDENTICAL : Finding.WITHIN_TOLERANCE, "");
  }
}
