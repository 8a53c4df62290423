package dev.reprise.model.durables;

import static dev.reprise.model.Runs.with;

import dev.reprise.model.Runs;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The paper's Table 1, as the inputs of a model. */
final class Paper {
  private static final double[] LEVELS = {.3198, .7144, 1.0885, 1.7689};
  private static final double[][] TRANSITION = {
    {.6500, .2227, .0753, .0520},
    {.2250, .5460, .1828, .0462},
    {.0857, .1739, .5596, .1808},
    {.0500, .0382, .1477, .7641}
  };

  private Paper() {}

  static Table income() {
    return Runs.chain(LEVELS, TRANSITION);
  }

  static double level(long state) {
    return LEVELS[(int) state - 1];
  }

  /** The base case without alpha, with the given names and values in place of its own. */
  static Map<String, Object> params(Object... changes) {
    Map<String, Object> params =
        new HashMap<>(Map.of("beta", 0.95, "sigma", 4, "theta", 0.36, "delta", 0.1));
    params.putAll(Map.of("buy_cost", 0.03, "sell_cost", 0.03, "borrowing", "none"));
    return with(params, changes);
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
}
