package dev.reprise.run.plan;

import dev.reprise.cache.Result;
import dev.reprise.stage.Workers;
import java.io.IOException;
import java.util.List;

/** Where jobs are computed. */
public interface Executor {
  /**
   * Computes jobs of one stage and saves each result under its key. If one fails, the others are
   * still computed and saved before its exception is thrown.
   *
   * @return the results, in the order of the jobs
   */
  List<Result> execute(List<Job> jobs, Workers workers) throws IOException, InterruptedException;
}
