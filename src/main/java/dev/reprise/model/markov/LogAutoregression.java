package dev.reprise.model.markov;

import dev.reprise.model.Checked;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;

/** The process x' = rho x + sd e of log income, and the table of a chain that stands for it. */
record LogAutoregression(double rho, double sd, int states) {
  private static final double LARGEST_LOG = 300;

  static ModelSpec spec(String name, String summary) {
    return ModelSpec.named(name, summary)
        .with(
            Param.number("rho", "the autocorrelation of log income"),
            Param.number("sd", "the s.d. of the innovation to log income"),
            Param.integer("states", "the number of states"))
        .mainTable(
            "One row for each move between states; levels have a long-run mean of 1",
            Column.integer("state"),
            Column.number("level"),
            Column.integer("next_state"),
            Column.number("probability"));
  }

  static LogAutoregression of(Params params) {
    return new LogAutoregression(
        Checked.between(params, "rho", -1, 1),
        Checked.notNegative(params, "sd"),
        Checked.integer(params, "states", 1, MarkovChain.MAX_STATES));
  }

  /** {@code unit} is the chain for an s.d. of 1. Its probabilities serve every s.d., zero too. */
  void write(MarkovChain unit, ModelRun run) {
    run.params()
        .require(
            "sd",
            sd * unit.level(states - 1) < LARGEST_LOG,
            "small enough for exp(x) to be a number (it is in logs, so 0.1 is about 10%)");
    MarkovChain income = unit.mapLevels(x -> Math.exp(sd * x));
    double mean = income.mean();
    for (int i = 0; i < states; i++) {
      for (int j = 0; j < states; j++) {
        run.main().row(i + 1, income.level(i) / mean, j + 1, income.probability(i, j));
      }
    }
    run.diagnostic("chain_rho", unit.autocorrelation(), "The chain's autocorrelation of x");
    run.diagnostic(
        "chain_sd", sd * Math.sqrt(unit.variance()), "The chain's unconditional s.d. of x");
    run.diagnostic(
        "process_sd", sd / Math.sqrt(1 - rho * rho), "The unconditional s.d. that was asked for");
  }
}
