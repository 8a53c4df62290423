package dev.reprise.model.portfolio;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.with;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The paper's groups and calibrations, for tests. */
final class Paper {
  static final double[] ASSETS = {85.52, 139.82, 210.93, 327.22, 511.32, 2452.22};
  static final double[] INCOME = {9.19, 18.88, 30.11, 42.72, 57.73, 178.33};
  static final double[] STOCKS = {2.44, 5.84, 7.72, 12.44, 15.96, 20.53};
  static final double[] BUSINESS = {3.24, 1.84, 3.97, 4.51, 6.14, 24.55};

  private Paper() {}

  static Table groups(double[] assets, double[] income) {
    Table.Builder table =
        Table.builder(Column.integer("bracket"), Column.number("assets"), Column.number("income"));
    for (int i = 0; i < assets.length; i++) {
      table.row(i + 1, assets[i], income[i]);
    }
    return table.build();
  }

  static ModelRun solve(Model model, Map<String, Object> params) {
    return solve(model, params, groups(ASSETS, INCOME));
  }

  static ModelRun solve(Model model, Map<String, Object> params, Table groups) {
    return ModelRun.solve(model, params, Map.of("groups", groups));
  }

  static Map<String, Object> table2(Object... changes) {
    Map<String, Object> params = economy(0.025, 0.08, 4.78, 2.94, 0.0356, 0.0115, 0.0821);
    params.put("mean_returns", List.of(0.0756, 0.18));
    params.put("volatilities", List.of(0.21, 0.4207));
    params.put("correlations", List.of(List.of(1, 0.0174), List.of(0.0174, 1)));
    params.put("income_loadings", List.of(0.4893, Math.sqrt(1 - 0.4893 * 0.4893)));
    return with(params, changes);
  }

  /** The first column of Table 3. */
  static Map<String, Object> table3(Object... changes) {
    Map<String, Object> params = economy(0.0367, 1.58, 3.78, 1.829, 0.0385, 0.0206, 0.0664);
    return with(with(params, "r_s", 0.0867, "sigma_s", 0.212, "rho_ys", 1), changes);
  }

  /** The second column of Table 4. */
  static Map<String, Object> table4(Object... changes) {
    Map<String, Object> params = economy(0.0467, 0.8, 5, 3, 0.035, 0.0125, 0.0664);
    return with(with(params, "r_s", 0.0637, "sigma_s", 0.212, "rho_ys", 1), changes);
  }

  /** A one-asset economy far from the paper's, at times with gamma or eta exactly 1. */
  static Map<String, Object> random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, Object> params =
        economy(
            random.nextDouble(0.035, 0.09),
            random.nextInt(5) == 0 ? 1 : random.nextDouble(0.1, 1.4),
            random.nextInt(5) == 0 ? 1 : random.nextDouble(1.5, 10),
            random.nextDouble(0, 3),
            random.nextDouble(0.02, 0.04),
            random.nextDouble(-0.01, 0.03),
            random.nextDouble(0.02, 0.15));
    params.put("r_s", random.nextDouble(0.045, 0.09));
    params.put("sigma_s", random.nextDouble(0.15, 0.3));
    params.put("rho_ys", random.nextDouble(-0.95, 0.95));
    return params;
  }

  private static Map<String, Object> economy(double... values) {
    Map<String, Object> params = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      params.put(Economy.PARAMS.get(i).name(), values[i]);
    }
    return params;
  }

  static double[] percent(ModelRun run, String name) {
    return Arrays.stream(column(run, name)).map(x -> 100 * x).toArray();
  }
}
