package dev.reprise.model;

import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;

/** An input table that holds a Markov chain of income, one row a transition. */
public final class IncomeChain {
  private IncomeChain() {}

  /** The columns to declare for such an input. */
  public static String[] columns() {
    return new String[] {"state", "level", "next_state", "probability"};
  }

  /** The chain in this input, with its states in order of their levels, which are positive. */
  public static MarkovChain read(ModelRun run, String input) {
    Table table = run.input(input);
    MarkovChain chain;
    try {
      chain =
          MarkovChain.fromRows(
              table.texts("state"),
              table.numbers("level"),
              table.texts("next_state"),
              table.numbers("probability"));
    } catch (IllegalArgumentException e) {
      throw new StageException(
          "In '" + input + "', " + e.getMessage() + ". Correct that table.", e);
    }
    for (double level : chain.levels()) {
      if (!(level > 0 && Double.isFinite(level))) {
        throw new StageException(
            "In '"
                + input
                + "', a level is "
                + level
                + ", and each must be positive. Give levels, not logs, and a small one for no work.");
      }
    }
    return chain;
  }

  /** False if, in the long run, everyone earns the same. */
  public static boolean hasRisk(MarkovChain income) {
    return income.variance() > 1e-14 * income.mean() * income.mean();
  }
}
