package dev.reprise.model.markov;

import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.table.Column;
import java.util.List;

/** The share of time that a chain spends in each state. */
public final class StationaryModel implements Model {
  @Override
  public ModelSpec spec() {
    return ModelSpec.named("markov.stationary", "The stationary distribution of a Markov chain")
        .input("chain", "one row for each move between states", IncomeChain.columns())
        .mainTable(
            "One row for each state, by rising level",
            Column.integer("state"),
            Column.number("level"),
            Column.number("share"));
  }

  @Override
  public void solve(ModelRun run) {
    MarkovChain chain = IncomeChain.readAnyLevels(run, "chain");
    List<Object> states = IncomeChain.states(run, "chain");
    double[] shares = chain.stationary();
    run.typeLike("chain", "state");
    for (int s = 0; s < chain.size(); s++) {
      run.main().row(states.get(s), chain.level(s), shares[s]);
    }
    run.diagnostic("mean", chain.mean(), "The mean level");
    run.diagnostic("sd", Math.sqrt(chain.variance()), "The s.d. of the level");
    run.diagnostic("autocorrelation", chain.autocorrelation(), "That of successive levels");
  }
}
