package dev.reprise.run.exec;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.files.Globs;
import dev.reprise.run.plan.Executor;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.Job;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Computes jobs in this process. */
public final class LocalExecutor implements Executor {
  private final Cache cache;
  private final Path logFolder;
  private final Path project;

  public LocalExecutor(Path project, Cache cache, Path logFolder) {
    this.project = project;
    this.cache = cache;
    this.logFolder = logFolder;
  }

  public static Path logFolderOf(Path project) {
    return project.resolve("derived/.logs");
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
    if (!failures.isEmpty()) {
      throw failures.values().iterator().next();
    }
    return results;
  }

  private Result execute(Job job, Workers workers) {
    try (JobContext context = new JobContext(job, cache, job.logFile(logFolder), workers)) {
      Watch watch = new Watch(job, cache.hashes());
      job.stage().task().run(context);
      Result result = context.collect();
      watch.check();
      cache.store().save(job.key(), result);
      return result;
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
      String where =
          job.combination().isEmpty() ? "" : "At " + Json.write(job.combination()) + ": ";
      throw new StageException(where + Failures.describe(e) + pointToLog(job, e), e);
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
