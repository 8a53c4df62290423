package dev.reprise.run.slurm;

import dev.reprise.cache.Cache;
import dev.reprise.files.Observed;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.exec.LocalExecutor;
import dev.reprise.run.exec.Machine;
import dev.reprise.run.exec.Pool;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.Job;
import dev.reprise.run.plan.JobBuilder;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.plan.Sweep;
import dev.reprise.run.state.Ledger;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.TableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Computes one task of a job array on a node, by the same code and under the same key as a local
 * run.
 */
public final class SlurmWorker {
  private static final long LOOK_MILLIS = 500;

  private SlurmWorker() {}

  /**
   * Leaves the result in the shared cache, or the error in the batch's folder.
   *
   * @param load reads the pipeline with the given overrides
   * @return the error, if it failed
   */
  public static Optional<String> compute(
      Path project, Path folder, int task, BiFunction<Map<String, String>, Observed, Pipeline> load)
      throws IOException, InterruptedException {
    await(List.of(SlurmBatch.mainFile(folder)));
    SlurmBatch batch =
        SlurmBatch.read(folder)
            .orElseThrow(() -> new StageException(folder + " holds no batch of jobs."));
    // After a time-out, sbatch may have queued the array twice.
    if (Files.exists(batch.doneFile(task))) {
      return Optional.empty();
    }
    await(List.of(batch.ledgerFile(), batch.definitionFile()));
    // Its own temporary folder, since each new run empties the usual one.
    Cache cache = Cache.of(project, folder.resolve("tmp"));
    Workspace workspace = new Workspace(project, cache, Ledger.read(batch.ledgerFile()));
    try (Pool pool = new Pool(batch.cpus())) {
      SlurmBatch.Submitted submitted = batch.submitted(task);
      Pipeline pipeline =
          load.apply(workspace.ledger().settings().overrides(), submitted.project());
      Job job = find(pipeline, workspace, batch, task, submitted.combination());
      await(filesRead(job));
      new LocalExecutor(
              project, cache, LocalExecutor.logFolderOf(project), Machine.withCpus(batch.cpus()))
          .execute(List.of(job), pool.workers(message -> {}));
      cache.disk().write(batch.doneFile(task), "");
      return Optional.empty();
    } catch (StageException | TableException | IOException e) {
      cache.disk().write(batch.errorFile(task), Failures.describe(e));
      return Optional.of(Failures.describe(e));
    }
  }

  private static List<Path> filesRead(Job job) {
    List<Path> files = new ArrayList<>();
    for (Input input : job.inputs().values()) {
      input.parquet().ifPresent(files::add);
      files.addAll(input.files().values());
    }
    return files;
  }

  /** What another machine has just written may show late on this one. */
  private static void await(List<Path> files) throws InterruptedException {
    for (long waited = 0;
        waited < SlurmBatch.FILE_DELAY_MILLIS && !files.stream().allMatch(Files::exists);
        waited += LOOK_MILLIS) {
      Thread.sleep(LOOK_MILLIS);
    }
  }

  private static Job find(
      Pipeline pipeline,
      Workspace workspace,
      SlurmBatch batch,
      int task,
      Map<String, Object> combination)
      throws IOException, InterruptedException {
    Stage stage = pipeline.named(List.of(batch.stage())).get(0);
    RunOptions options = RunOptions.repeating(workspace, List.of(), batch.cpus());
    JobBuilder builder = new JobBuilder(workspace, source -> workspace.ledger().get(source.id()));
    Job whole =
        builder.build(
            stage, stage.task().locate(options.surroundings(pipeline, false, message -> {})));
    Stream<Job> candidates = Stream.of(whole);
    if (stage.isSweep() || !combination.isEmpty()) {
      Sweep sweep = new Sweep(whole, builder);
      // A trial of a calibration is no cell of the sweep, and JSON cannot carry a cell's NaN.
      candidates = Stream.concat(sweep.cells().stream(), Stream.of(sweep.cell(combination)));
    }
    return candidates
        .filter(job -> job.key().equals(batch.keys().get(task)))
        .findFirst()
        .orElseThrow(
            () ->
                new StageException(
                    "On the node, the stage is not what was submitted: one of its files was edited since, or its tools or variables differ there. Run again."));
  }
}
