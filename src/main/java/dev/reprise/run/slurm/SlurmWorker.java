package dev.reprise.run.slurm;

import dev.reprise.cache.Cache;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.exec.LocalExecutor;
import dev.reprise.run.exec.Pool;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.Job;
import dev.reprise.run.plan.JobBuilder;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.plan.Sweep;
import dev.reprise.run.state.Ledger;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.table.TableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Computes one task of a job array on a node, by the same code and under the same key as a local
 * run.
 */
public final class SlurmWorker {
  private SlurmWorker() {}

  /**
   * Leaves the result in the shared cache, or the error in the batch's folder.
   *
   * @param load reads the pipeline with the given overrides
   * @return whether it succeeded
   */
  public static boolean compute(
      Path project, Path folder, int task, Function<Map<String, String>, Pipeline> load)
      throws IOException, InterruptedException {
    SlurmBatch batch =
        SlurmBatch.read(folder)
            .orElseThrow(() -> new StageException(folder + " holds no batch of jobs."));
    // Its own temporary folder, since each new run empties the usual one.
    Cache cache = Cache.of(project, folder.resolve("tmp"));
    Workspace workspace = new Workspace(project, cache, Ledger.read(batch.ledgerFile()));
    try (Pool pool = new Pool(batch.cpus())) {
      Job job = find(load.apply(workspace.ledger().settings().overrides()), workspace, batch, task);
      new LocalExecutor(project, cache, LocalExecutor.logFolderOf(project))
          .execute(List.of(job), pool.workers(message -> {}));
      cache.disk().write(batch.doneFile(task), "");
      return true;
    } catch (StageException | TableException e) {
      cache.disk().write(batch.errorFile(task), Failures.describe(e));
      return false;
    }
  }

  private static Job find(Pipeline pipeline, Workspace workspace, SlurmBatch batch, int task)
      throws IOException, InterruptedException {
    Stage stage = pipeline.named(List.of(batch.stage())).get(0);
    RunOptions options = RunOptions.repeating(workspace, List.of(), batch.cpus());
    JobBuilder builder = new JobBuilder(workspace, source -> workspace.ledger().get(source.id()));
    Job whole =
        builder.build(
            stage, stage.task().locate(options.surroundings(pipeline, false, message -> {})));
    return (stage.isSweep() ? new Sweep(whole, builder).cells() : List.of(whole))
        .stream()
            .filter(job -> job.key().equals(batch.keys().get(task)))
            .findFirst()
            .orElseThrow(
                () ->
                    new StageException(
                        "On the node, the stage is not what was submitted: a file was edited since, or its tools or variables differ there. Run again."));
  }
}
