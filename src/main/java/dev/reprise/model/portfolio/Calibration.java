package dev.reprise.model.portfolio;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The closed form's parameters as named scalars, so that any can be varied or fitted: those of the
 * household, then mean_return_1, volatility_1, income_loading_1, correlation_1_2 and so on. The
 * last loading has no name, since insurability (22) fixes it up to its sign.
 */
final class Calibration {
  /** Loadings printed to four digits miss unit length by about this much squared, or less. */
  private static final double ROUNDING = 1e-3;

  private static final int MAX_ASSETS = 200;

  private final Map<String, Double> values;
  private final int assets;
  private final double lastSign;

  private Calibration(Map<String, Double> values, int assets, double lastSign) {
    this.values = values;
    this.assets = assets;
    this.lastSign = lastSign;
  }

  static ModelSpec declare(ModelSpec spec) {
    return Group.declare(spec)
        .with(Economy.PARAMS)
        .with(
            Param.numbers("mean_returns", "mean return of each risky asset"),
            Param.numbers("volatilities", "standard deviation of each return"),
            Param.matrix("correlations", "correlation matrix of the returns"),
            Param.numbers(
                "income_loadings", "loadings of income on the independent shocks, of unit length"),
            Param.flag(
                    "deduce_last_loading",
                    "income_loadings leaves out the last, which is then what gives unit length")
                .orElse(false));
  }

  static Calibration of(Params params) {
    double[] means = params.numbers("mean_returns");
    double[] volatilities = params.numbers("volatilities");
    double[][] correlations = params.matrix("correlations");
    int n = means.length;
    params.require("mean_returns", n >= 1 && n <= MAX_ASSETS, "1 to " + MAX_ASSETS + " numbers");
    params.require("volatilities", volatilities.length == n, "as long as mean_returns");
    params.require(
        "correlations",
        correlations.length == n && correlations[0].length == n,
        "a " + n + " by " + n + " matrix, to match mean_returns");
    double[] loadings = loadings(params, n);
    Map<String, Double> values = new LinkedHashMap<>();
    Economy.PARAMS.forEach(param -> values.put(param.name(), params.number(param.name())));
    for (int i = 0; i < n; i++) {
      values.put("mean_return_" + (i + 1), means[i]);
      values.put("volatility_" + (i + 1), volatilities[i]);
      if (i < n - 1) {
        values.put("income_loading_" + (i + 1), loadings[i]);
      }
      for (int j = 0; j <= i; j++) {
        params.require(
            "correlations",
            Math.abs(correlations[i][j] - (i == j ? 1 : correlations[j][i])) < 1e-9,
            "symmetric, with ones on its diagonal");
        if (j < i) {
          values.put(correlation(j, i), correlations[i][j]);
        }
      }
    }
    return new Calibration(values, n, loadings[n - 1] < 0 ? -1 : 1);
  }

  private static double[] loadings(Params params, int n) {
    double[] given = params.numbers("income_loadings");
    if (params.flag("deduce_last_loading")) {
      params.require("income_loadings", given.length == n - 1, "one shorter than mean_returns");
      return Arrays.copyOf(given, n);
    }
    params.require("income_loadings", given.length == n, "as long as mean_returns");
    double squares = Vectors.sumOfSquares(given);
    if (!(Math.abs(squares - 1) <= ROUNDING)) {
      throw notInsurable(squares);
    }
    return Arrays.stream(given).map(loading -> loading / Math.sqrt(squares)).toArray();
  }

  private static StageException notInsurable(double squares) {
    return new StageException(
        "The closed form needs insurable income risk, equation (22): 'income_loadings' must have"
            + " unit length, but their squares sum to "
            + Numbers.brief(squares)
            + ". Rescale them, or use portfolio.continuous for uninsurable risk.");
  }

  private static String correlation(int first, int second) {
    return "correlation_" + (first + 1) + "_" + (second + 1);
  }

  List<String> names() {
    return List.copyOf(values.keySet());
  }

  int assets() {
    return assets;
  }

  double get(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw new StageException(
          "The closed form has no parameter '"
              + name
              + "'. Choose among "
              + String.join(", ", names())
              + ".");
    }
    return value;
  }

  double[] get(List<String> names) {
    return names.stream().mapToDouble(this::get).toArray();
  }

  Calibration with(List<String> names, double... newValues) {
    Map<String, Double> changed = new LinkedHashMap<>(values);
    for (int i = 0; i < newValues.length; i++) {
      get(names.get(i));
      changed.put(names.get(i), newValues[i]);
    }
    return new Calibration(changed, assets, lastSign);
  }

  /**
   * The formulas at these values.
   *
   * @throws StageException if the values do not describe an economy
   */
  ClosedForm closedForm() {
    double[] means = new double[assets];
    double[] volatilities = new double[assets];
    double[] loadings = new double[assets];
    double[][] correlations = new double[assets][assets];
    for (int i = 0; i < assets; i++) {
      means[i] = get("mean_return_" + (i + 1));
      volatilities[i] = get("volatility_" + (i + 1));
      loadings[i] = i < assets - 1 ? get("income_loading_" + (i + 1)) : 0;
      for (int j = 0; j < assets; j++) {
        correlations[i][j] = i == j ? 1 : get(correlation(Math.min(i, j), Math.max(i, j)));
      }
    }
    double squares = Vectors.sumOfSquares(loadings);
    if (!(squares <= 1 + 1e-12)) {
      throw notInsurable(squares);
    }
    loadings[assets - 1] = lastSign * Math.sqrt(Math.max(0, 1 - squares));
    return new ClosedForm(
        Economy.of(this::get), new Market(means, volatilities, correlations, loadings));
  }
}
