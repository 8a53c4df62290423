package dev.reprise.run.exec;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.files.Disk;
import dev.reprise.files.Globs;
import dev.reprise.pipeline.Resources;
import dev.reprise.run.plan.Executor;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.Job;
import dev.reprise.run.plan.PartialFailure;
import dev.reprise.run.plan.TaskFailure;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Computes jobs in this process. */
public final class LocalExecutor implements Executor {
  private static final int MOST_ATTEMPTS = 3;

  private final Cache cache;
  private final Path logFolder;
  private final Path project;
  private final Machine machine;

  public LocalExecutor(Path project, Cache cache, Path logFolder, Machine machine) {
    this.machine = machine;
    this.project = project;
    this.cache = cache;
    this.logFolder = logFolder;
  }

  public static Path logFolderOf(Path project) {
    return project.resolve("derived/.logs");
  }

  /**
   * Removes the folders of failed commands, but for those of stages that are still to run again.
   */
  public static void removeKeptFolders(Path project, Collection<String> unfinished)
      throws IOException {
    for (Path folder : Globs.find(logFolderOf(project), "*.failed")) {
      if (unfinished.stream()
          .noneMatch(id -> folder.getFileName().toString().startsWith(id + "."))) {
        Disk.deleteTree(folder);
      }
    }
  }

  @Override
  public List<Result> execute(List<Job> jobs, Workers workers) {
    if (jobs.size() == 1) {
      return List.of(execute(jobs.get(0), workers));
    }
    AtomicInteger finished = new AtomicInteger();
    Map<Integer, StageException> failures = new ConcurrentSkipListMap<>();
    List<Result> results =
        workers.parallel(
            jobs.size(),
            index -> {
              try {
                return execute(jobs.get(index), workers);
              } catch (StageException e) {
                failures.put(index, e);
                return Result.NONE;
              } finally {
                workers.progress(
                    finished.incrementAndGet() + " of " + jobs.size() + " combinations");
              }
            });
    Map<String, String> byKey = new LinkedHashMap<>();
    for (StageException failure : failures.values()) {
      if (!(failure instanceof TaskFailure task)) {
        throw failure;
      }
      byKey.putAll(task.byKey());
    }
    if (!byKey.isEmpty()) {
      throw new TaskFailure(byKey, failures.values().iterator().next());
    }
    return results;
  }

  /** What would not happen again to the same job on a sound machine. */
  private static boolean isTheMachines(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof OutOfMemoryError
        || Failures.isOutOfSqlMemory(failure)
        || failure.getCause() instanceof IOException;
  }

  /** A job whose SQL cannot do with its usual share of memory is tried again, alone. */
  private Result execute(Job job, Workers workers) {
    Resources asked =
        job.stage().resources().orElse(Resources.DEFAULT).withThreads(job.stage().threads());
    try {
      return execute(job, workers, asked.cpus(), asked.bytes());
    } catch (StageException e) {
      if (asked.bytes().isEmpty() && Failures.isOutOfSqlMemory(e.getCause())) {
        return execute(job, workers, asked.cpus(), OptionalLong.of(Long.MAX_VALUE));
      }
      throw e;
    }
  }

  private Result execute(Job job, Workers shared, int cpus, OptionalLong bytes) {
    try (Machine.Allocation allocation = machine.allocate(cpus, bytes);
        // The run's other threads may be waiting for these very cpus.
        Pool own = allocation.threads() > 1 ? new Pool(allocation.threads()) : null) {
      Workers workers = own == null ? shared : own.workers(shared::progress);
      for (int attempt = 1; ; attempt++) {
        try (JobContext context =
            new JobContext(job, cache, job.logFile(logFolder), workers, allocation)) {
          Optional<Result> result = attempt(job, context, attempt == MOST_ATTEMPTS);
          if (result.isPresent()) {
            return result.get();
          }
        }
      }
    } catch (InterruptedException e) {
      throw new CancellationException();
    } catch (IOException e) {
      throw new StageException(describe(job, e), e);
    }
  }

  /** Empty if it is worth another: a file that it read in place was saved, and is unchanged. */
  private Optional<Result> attempt(Job job, JobContext context, boolean last) {
    try {
      job.stage().task().run(context);
      context.watch().check();
      Optional<Path> touched = context.watch().touched();
      if (touched.isPresent() && last) {
        throw Watch.changed(touched.get());
      } else if (touched.isPresent()) {
        return Optional.empty();
      }
      Result result = context.collect();
      cache.store().save(job.key(), result);
      return Optional.of(result);
    } catch (NeedsDataException e) {
      throw e;
    } catch (InterruptedException e) {
      throw new CancellationException();
    } catch (IOException
        | RuntimeException
        | LinkageError
        | StackOverflowError
        | OutOfMemoryError
        | AssertionError
        | ServiceConfigurationError e) {
      throw salvage(job.key(), describe(job, e), e, context);
    }
  }

  private String describe(Job job, Throwable failure) {
    String where = job.combination().isEmpty() ? "" : "At " + Json.write(job.combination()) + ": ";
    return where + Failures.describe(failure) + pointToLog(job, failure);
  }

  /** Keeps what a user's program had written when its stage failed. */
  private StageException salvage(String key, String message, Throwable cause, JobContext context) {
    try {
      Optional<Result> shared = context.shared();
      String all =
          message
              + context
                  .keepSandbox()
                  .filter(kept -> kept.startsWith(project))
                  .map(
                      kept ->
                          "\nIts folder is kept until its next run, as "
                              + Globs.relative(project, kept)
                              + "/.")
                  .orElse("");
      return shared.isPresent()
          ? new PartialFailure(Map.of(key, all), cause, shared.get())
          : isTheMachines(cause)
              ? new StageException(all, cause)
              : new TaskFailure(Map.of(key, all), cause);
    } catch (IOException | UncheckedIOException e) {
      return new StageException(
          message + "\nIts folder could not be kept: " + Failures.describe(e), cause);
    }
  }

  private String pointToLog(Job job, Throwable failure) {
    Path log = job.logFile(logFolder);
    if (!Failures.isExpected(failure)) {
      try {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        cache.disk().write(log, trace.toString());
      } catch (IOException e) {
        return "";
      }
    }
    return log.toFile().length() > 0 && log.startsWith(project)
        ? "\nThe log is " + Globs.relative(project, log) + "."
        : "";
  }
}
