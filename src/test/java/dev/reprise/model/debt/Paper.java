package dev.reprise.model.debt;

import static dev.reprise.model.Runs.with;

import dev.reprise.model.Runs;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.LinkedHashMap;
import java.util.Map;

/** The paper's calibration, and small synthetic inputs. */
final class Paper {
  static final Economy PAPER = new Economy(0.965, 0.865, 0.117, 0.04, 0.729, 1e-4);

  private static final double[][] PRINTED_CHAIN = {
    {0.7756, 0.2227, 0.0017}, {0.1396, 0.7208, 0.1396}, {0.0017, 0.2227, 0.7756}
  };

  private Paper() {}

  /** Table 1, followed by further names and values. */
  static Map<String, Object> params(Object... more) {
    Map<String, Object> params = new LinkedHashMap<>();
    params.putAll(Map.of("beta", 0.965, "gamma", 0.865, "j", 0.117, "delta", 0.04));
    params.putAll(Map.of("ltv", 0.729, "phi", 1e-4));
    return with(params, more);
  }

  /** A cycle in income, a drift in credit and steadily rising inequality, from the year 1. */
  static Table drivers(int years) {
    Table.Builder table =
        Table.builder(
            Column.integer("year"),
            Column.number("log_income"),
            Column.number("ltv_change"),
            Column.number("sd_log_earnings"));
    for (int t = 0; t < years; t++) {
      table.row(t + 1, 0.02 * Math.sin(t), 0.03 * Math.sin(t / 5.0), 0.5 + 0.005 * t);
    }
    return table.build();
  }

  static Table printedChain(double spread) {
    return Runs.chain(new double[] {1 - spread, 1, 1 + spread}, PRINTED_CHAIN);
  }

  static Table riskless(double level) {
    return Runs.chain(new double[] {level}, new double[][] {{1}});
  }

  /** A value from the first row whose first column holds {@code key}. */
  static double lookUp(ModelRun run, String table, String key, String column) {
    Table built = run.table(table).build();
    int row = built.texts(built.columns().get(0).name()).indexOf(key);
    return built.numbersOrNaN(column)[row];
  }
}
