package dev.reprise.run;

import dev.reprise.cache.Result;
import dev.reprise.run.plan.Executor;
import dev.reprise.run.plan.Job;
import dev.reprise.run.state.Bookkeeper;
import dev.reprise.run.state.StageRecord;
import dev.reprise.stage.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Notes the keys of a sweep's jobs in the ledger, so that gc keeps those that finish even if the
 * sweep does not.
 */
final class NotingExecutor implements Executor, Closeable {
  private final Executor executor;
  private final Bookkeeper books;
  private final StageRecord started;
  private final Set<String> keys;
  private boolean noted;

  NotingExecutor(Executor executor, Bookkeeper books, StageRecord started) {
    this.executor = executor;
    this.books = books;
    this.started = started;
    this.keys = new LinkedHashSet<>(started.result().parts());
  }

  @Override
  public List<Result> execute(List<Job> jobs, Workers workers)
      throws IOException, InterruptedException {
    jobs.forEach(job -> keys.add(job.key()));
    // A search calls this many times, and each note repeats all the keys.
    if (!noted) {
      noted = true;
      note();
    }
    return executor.execute(jobs, workers);
  }

  @Override
  public void close() throws IOException {
    note();
  }

  private void note() throws IOException {
    books.commit(started.started(List.copyOf(keys)));
  }
}
