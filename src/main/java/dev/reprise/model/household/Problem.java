package dev.reprise.model.household;

import dev.reprise.model.Checked;
import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.StageException;
import java.util.List;

/** What all the household models take: preferences, and a chain of income levels. */
record Problem(double beta, Utility utility, MarkovChain chain, List<Object> states) {
  private static final int MOST_STATES = 200;

  /** Marginal utility leaves the range of a double soon after this. */
  private static final int MOST_SIGMA = 50;

  static ModelSpec spec(String name, String summary) {
    return ModelSpec.named(name, summary)
        .with(
            Param.number("beta", "the discount factor"),
            Param.number("sigma", "relative risk aversion; 1 is log utility"))
        .input("income", "a Markov chain, one row for each move", IncomeChain.columns());
  }

  /** Also gives the run's {@code state} columns the type of the input's. */
  static Problem of(ModelRun run) {
    double beta = Checked.positive(run.params(), "beta");
    double sigma = Checked.positive(run.params(), "sigma");
    run.params().require("sigma", sigma <= MOST_SIGMA, "at most " + MOST_SIGMA);
    MarkovChain chain = IncomeChain.readAnyLevels(run, "income");
    if (chain.level(0) < 0 || chain.mean() == 0) {
      throw new StageException(
          "In 'income', a level is "
              + chain.level(0)
              + ". None may be negative, and their mean must be positive. Give levels, not logs.");
    }
    if (chain.size() > MOST_STATES) {
      throw new StageException(
          "'income' has " + chain.size() + " states. Use at most " + MOST_STATES + ".");
    }
    run.typeLike("income", "state");
    return new Problem(beta, new Utility(sigma), chain, IncomeChain.states(run, "income"));
  }
}
