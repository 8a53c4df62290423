package dev.reprise.model.participation;

import static dev.reprise.model.Runs.with;

import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.HashMap;
import java.util.Map;

/** The calibration that we assume for the paper, for tests to vary. */
final class Paper {
  private Paper() {}

  /** Takes names and values in turn. */
  static Map<String, Object> calibration(Object... changes) {
    Map<String, Object> params = new HashMap<>();
    params.putAll(Map.of("beta", .96, "eis_stockholder", 1, "eis_other", .1, "risk_aversion", 3));
    params.putAll(Map.of("participation", .3, "limit_stockholder", 4, "limit_other", .3));
    params.putAll(Map.of("theta", .3, "delta", .08, "shock_sd", .031, "shock_persistence", .9));
    return with(params, changes);
  }

  /** Takes capital, bonds and z in turn. */
  static ModelRun policy(Map<String, Object> params, double... states) {
    var table = Table.builder(Column.number("capital"), Column.number("bonds"), Column.number("z"));
    for (int i = 0; i < states.length; i += 3) {
      table.row(states[i], states[i + 1], states[i + 2]);
    }
    return ModelRun.solve(new PolicyModel(), params, Map.of("states", table.build()));
  }
}
