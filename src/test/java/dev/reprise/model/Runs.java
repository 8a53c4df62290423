package dev.reprise.model;

import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.LinkedHashMap;
import java.util.Map;

/** What every study's tests need to call a model and to read its tables. */
public final class Runs {
  private Runs() {}

  /** A copy of {@code params} with {@code changes} put in: a name, its value, and so on. */
  public static Map<String, Object> with(Map<String, Object> params, Object... changes) {
    Map<String, Object> changed = new LinkedHashMap<>(params);
    for (int i = 0; i < changes.length; i += 2) {
      changed.put((String) changes[i], changes[i + 1]);
    }
    return changed;
  }

  /** The input that {@link IncomeChain} reads, whether or not these make a valid chain. */
  public static Table chain(double[] levels, double[][] transition) {
    Table.Builder table =
        Table.builder(
            Column.integer("state"),
            Column.number("level"),
            Column.integer("next_state"),
            Column.number("probability"));
    for (int i = 0; i < levels.length; i++) {
      for (int j = 0; j < levels.length; j++) {
        table.row(i + 1, levels[i], j + 1, transition[i][j]);
      }
    }
    return table.build();
  }

  public static Table chain(MarkovChain chain) {
    return chain(chain.levels(), chain.transition());
  }

  /** A column of the main table, with NaN for null. */
  public static double[] column(ModelRun run, String name) {
    return run.main().build().numbersOrNaN(name);
  }

  public static double diagnostic(ModelRun run, String name) {
    Table table = run.table(ModelSpec.DIAGNOSTICS).build();
    return table.numbersOrNaN("value")[table.texts("name").indexOf(name)];
  }
}
