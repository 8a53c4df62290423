package dev.reprise.model;

import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An input table that holds a Markov chain of income, one row a transition. */
public final class IncomeChain {
  private IncomeChain() {}

  /** The columns to declare for such an input. */
  public static String[] columns() {
    return new String[] {"state", "level", "next_state", "probability"};
  }

  /** The chain in this input, with its states in order of their levels, whatever their sign. */
  public static MarkovChain readAnyLevels(ModelRun run, String input) {
    Table table = run.input(input);
    try {
      return MarkovChain.fromRows(
          table.texts("state"),
          table.numbers("level"),
          table.texts("next_state"),
          table.numbers("probability"));
    } catch (IllegalArgumentException e) {
      boolean stacked = table.columns().size() > columns().length;
      throw new StageException(
          "In '"
              + input
              + "', "
              + e.getMessage()
              + ". Correct that table"
              + (stacked ? ", or choose one chain with 'matching' if a sweep made several." : "."),
          e);
    }
  }

  /** The input's own name for each state of its chain, in the chain's order. */
  public static List<Object> states(ModelRun run, String input) {
    Table table = run.input(input);
    double[] levels = table.numbers("level");
    List<String> names = table.texts("state");
    return IntStream.range(0, levels.length)
        .boxed()
        .sorted(Comparator.<Integer>comparingDouble(row -> levels[row]).thenComparing(names::get))
        .map(row -> Objects.requireNonNull(table.value(row, "state")))
        .distinct()
        .toList();
  }

  /** The chain in this input, with its states in order of their levels, which are positive. */
  public static MarkovChain read(ModelRun run, String input) {
    MarkovChain chain = readAnyLevels(run, input);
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
