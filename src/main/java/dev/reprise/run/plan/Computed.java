package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.stage.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The result of a whole stage, be it one job, a sweep, a calibration or a sweep of calibrations.
 *
 * @param summary how many of its combinations and trials had to be computed, if it has any
 */
public record Computed(Result result, String summary) {
  public static Computed of(
      Job whole,
      JobBuilder jobs,
      Cache cache,
      Path logFolder,
      Executor executor,
      Workers workers,
      boolean forced)
      throws IOException, InterruptedException {
    Calibrator calibrator = new Calibrator(executor, cache, logFolder, forced);
    Computed computed =
        whole.stage().isSweep()
            ? new Sweep(whole, jobs).run(cache, calibrator, workers, forced)
            : new Computed(calibrator.execute(List.of(whole), workers).get(0), "");
    return new Computed(computed.result, computed.summary + calibrator.summary());
  }
}
