package dev.reprise.model.markov;

import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;

/** Rouwenhorst (1995): a chain with exactly the variance and autocorrelation of its process. */
public final class RouwenhorstModel implements Model {
  @Override
  public ModelSpec spec() {
    return LogAutoregression.spec("markov.rouwenhorst", "An income chain by Rouwenhorst's method");
  }

  @Override
  public void solve(ModelRun run) {
    LogAutoregression process = LogAutoregression.of(run.params());
    process.write(MarkovChain.rouwenhorst(process.states(), process.rho(), 1), run);
  }
}
