package dev.reprise.model.euler;

import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.StageException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Euler errors where simulated households are, which is between the solver's grid points. */
final class Accuracy {
  private static final int LIVES = 10;

  /** A mean error this large would show in the estimates. */
  private static final double WORST_MEAN = 1e-3;

  private Accuracy() {}

  static void record(ModelRun run, Solution solution, Simulation simulation) {
    int periods = solution.economy().periods();
    List<Simulation.Life> lives = simulation.lives(0, periods);
    double[] errors =
        lives.stream()
            .limit(LIVES)
            .flatMapToDouble(
                life ->
                    IntStream.range(0, periods - 1)
                        .mapToDouble(t -> solution.eulerError(t, life.state()[t], life.cash()[t])))
            .toArray();
    double mean = Summaries.mean(errors);
    if (!(mean < WORST_MEAN)) {
      throw new StageException(
          "The life-cycle solution is inaccurate: its mean Euler error is "
              + mean
              + " of consumption. Lower tolerance, or raise asset_max.");
    }
    double[] cash = lives.stream().flatMapToDouble(life -> Arrays.stream(life.cash())).toArray();
    double top = run.params().number("asset_max");
    run.diagnostic("euler_error_mean", mean, "along simulated lives, as a fraction of consumption");
    run.diagnostic("euler_error_max", Summaries.quantile(errors, 1), "the largest of those errors");
    run.diagnostic(
        "share_above_grid",
        Arrays.stream(cash).filter(x -> x > top).count() / (double) cash.length,
        "of the first panel's years with cash above asset_max, where the rule is extrapolated");
  }
}
