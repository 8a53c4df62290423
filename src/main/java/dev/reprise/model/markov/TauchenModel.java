package dev.reprise.model.markov;

import dev.reprise.model.Checked;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.StageException;

/** Tauchen (1986): equally spaced states, each with the normal probability of its interval. */
public final class TauchenModel implements Model {
  @Override
  public ModelSpec spec() {
    return LogAutoregression.spec("markov.tauchen", "An income chain by Tauchen's method")
        .with(
            Param.number("width", "how far the states reach, in unconditional s.d. from the mean")
                .orElse(3));
  }

  @Override
  public void solve(ModelRun run) {
    LogAutoregression process = LogAutoregression.of(run.params());
    double width = Checked.positive(run.params(), "width");
    MarkovChain chain;
    try {
      chain = MarkovChain.tauchen(process.states(), process.rho(), 1, width);
    } catch (IllegalArgumentException e) {
      throw new StageException(
          "With this rho and width, the states lie so far apart that nobody moves between them."
              + " Use more states, or markov.rouwenhorst.",
          e);
    }
    process.write(chain, run);
  }
}
