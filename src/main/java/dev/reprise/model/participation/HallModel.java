package dev.reprise.model.participation;

import dev.reprise.model.participation.LogLinearEuler.Estimate;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Hall's regression with and without the variance of consumption growth: the appendix's Table 1.
 */
public final class HallModel implements Model {
  private static final String[] COLUMNS = {"period", "consumption", "price", "nominal_rate"};

  @Override
  public ModelSpec spec() {
    return ModelSpec.named(
            "participation.hall", "The elasticity of substitution from aggregate time series")
        .with(
            Param.numbers("windows", "periods over which the variance is taken; 0 leaves it out"),
            Param.integer("first_period", "the first period of the regression"),
            Param.integer("last_period", "its last; the variance looks beyond this one"))
        .input("series", "Consecutive periods, with the net nominal rate per period", COLUMNS)
        .mainTable(
            "One row for each instrument set and window",
            Column.text("instruments"),
            Column.integer("variance_window"),
            Column.number("estimate"),
            Column.number("se"),
            Column.number("t_statistic"),
            Column.number("variance_rate_correlation"),
            Column.integer("observations"),
            Column.text("status"),
            Column.number("cragg_donald"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    double[] windows = params.numbers("windows");
    params.require(
        "windows",
        Arrays.stream(windows)
            .allMatch(n -> n == Math.rint(n) && (n == 0 || (n >= 2 && n <= 1000))),
        "whole numbers from 2 to 1000, or 0");
    int first = params.integer("first_period");
    int last = params.integer("last_period");
    params.require("last_period", last >= first, "at least first_period");
    Table series = run.input("series");
    long[] period = consecutive(series.integers("period"));
    double[] growth = Vectors.differences(logs(series, "consumption", 0));
    double[] inflation = Vectors.differences(logs(series, "price", 0));
    double[] rate = Arrays.copyOf(logs(series, "nominal_rate", 1), growth.length);
    Vectors.addScaled(rate, -1, inflation);
    double[] sample = new double[growth.length];
    Arrays.setAll(sample, t -> period[t] >= first && period[t] <= last ? growth[t] : Double.NaN);

    // The appendix dates growth by its end and rates by their start: its lag 2 of growth is our 3.
    List<double[]> instruments = LogLinearEuler.lags(rate, 2, 4);
    instruments.addAll(LogLinearEuler.lags(growth, 3, 5));
    for (String set : List.of("Z1", "Z2")) {
      for (double window : windows) {
        double[] variance = futureVariance(growth, (int) window);
        List<double[]> regressors = window == 0 ? List.of(rate) : List.of(rate, variance);
        Estimate fit = LogLinearEuler.estimate(sample, regressors, instruments);
        run.main()
            .row(
                set,
                (int) window,
                fit.elasticity(),
                fit.standardError(),
                fit.elasticity() / fit.standardError(),
                correlationWithLaggedRate(variance, rate, sample),
                fit.observations(),
                fit.status(),
                LogLinearEuler.craggDonald(sample, regressors, instruments));
      }
      instruments.addAll(LogLinearEuler.lags(inflation, 2, 4));
    }
    run.diagnostic("periods", period.length, "rows of the series, in the sample or not");
  }

  // The sample variance of the next few growth rates.
  private static double[] futureVariance(double[] growth, int window) {
    double[] variance = new double[growth.length];
    Arrays.setAll(
        variance,
        t ->
            t + window > growth.length
                ? Double.NaN
                : Summaries.variance(Arrays.copyOfRange(growth, t, t + window)));
    return variance;
  }

  private static double correlationWithLaggedRate(double[] variance, double[] rate, double[] y) {
    double[] lagged = LogLinearEuler.lags(rate, 1, 1).get(0);
    double[] inSample = Vectors.of(y.length, t -> Double.isNaN(y[t]) ? Double.NaN : variance[t]);
    return Summaries.correlationWhereKnown(inSample, lagged);
  }

  private static long[] consecutive(long[] period) {
    if (period.length < 2) {
      throw new StageException("'series' has " + period.length + " rows. Give it a time series.");
    }
    for (int row = 1; row < period.length; row++) {
      if (period[row] != period[row - 1] + 1) {
        throw new StageException(
            String.format(
                Locale.ROOT,
                "Row %d of 'series': period %d follows %d. Sort the rows by period, and give each"
                    + " period one row, with missing values if need be.",
                row + 1,
                period[row],
                period[row - 1]));
      }
    }
    return period;
  }

  private static double[] logs(Table series, String column, int added) {
    double[] values = series.numbersOrNaN(column);
    for (int row = 0; row < values.length; row++) {
      if (values[row] + added <= 0 || Double.isInfinite(values[row])) {
        throw new StageException(
            String.format(
                Locale.ROOT,
                "Row %d of 'series': %s is %s, but must be finite and above %d. Correct it, or"
                    + " leave it missing.",
                row + 1,
                column,
                values[row],
                -added));
      }
      values[row] = Math.log(values[row] + added);
    }
    return values;
  }
}
