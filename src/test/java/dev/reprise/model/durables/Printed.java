package dev.reprise.model.durables;

import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The paper's Table 1, as the inputs of a model. */
final class Printed {
  private static final double[] LEVELS = {.3198, .7144, 1.0885, 1.7689};
  private static final double[][] TRANSITION = {
    {.6500, .2227, .0753, .0520},
    {.2250, .5460, .1828, .0462},
    {.0857, .1739, .5596, .1808},
    {.0500, .0382, .1477, .7641}
  };

  private Printed() {}

  static Table income(double[] levels, double[][] transition) {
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

  static Table income() {
    return income(LEVELS, TRANSITION);
  }

  static double level(long state) {
    return LEVELS[(int) state - 1];
  }

  /** The base case without alpha, with the given names and values in place of its own. */
  static Map<String, Object> params(Object... changes) {
    Map<String, Object> params =
        new HashMap<>(Map.of("beta", 0.95, "sigma", 4, "theta", 0.36, "delta", 0.1));
    params.putAll(Map.of("buy_cost", 0.03, "sell_cost", 0.03, "borrowing", "none"));
    for (int i = 0; i < changes.length; i += 2) {
      params.put((String) changes[i], changes[i + 1]);
    }
    return params;
  }

  static ModelRun solve(Table income, Object... changes) {
    Map<String, Object> params = params(changes);
    params.putIfAbsent("alpha", 0.7);
    return ModelRun.solve(new EquilibriumModel(), params, Map.of("income", income));
  }

  static ModelRun solve(Object... changes) {
    return solve(income(), changes);
  }

  /** On a small grid. */
  static ModelRun solveCoarsely(Object... changes) {
    return solve(
        Stream.concat(Stream.of("asset_points", 100, "housing_points", 30), Stream.of(changes))
            .toArray());
  }

  static double value(ModelRun run, String column) {
    return run.main().build().numbers(column)[0];
  }

  static double diagnostic(ModelRun run, String name) {
    Table table = run.table(ModelSpec.DIAGNOSTICS).build();
    return table.numbers("value")[table.texts("name").indexOf(name)];
  }
}
