package dev.reprise.model.participation;

import dev.reprise.model.participation.Simulation.Group;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** The statistics of one simulated history. Fluctuations are measured in log growth rates. */
final class Measures {
  private final Simulation history;
  private final Map<String, Double> values = new LinkedHashMap<>();

  private Measures(Simulation history) {
    this.history = history;
  }

  /** By name, in a fixed order. NaN where a statistic is undefined. */
  static Map<String, Double> of(Simulation history) {
    Measures measures = new Measures(history);
    measures.distribution();
    measures.businessCycle();
    measures.assetPrices();
    return measures.values;
  }

  private void distribution() {
    Economy economy = history.economy;
    double[] own = history.logConsumption(Group.STOCKHOLDER);
    double[] all = history.logConsumption(Group.AGGREGATE);
    mean("wealth_share", history::wealthShare);
    mean("consumption_share", t -> economy.participation() * Math.exp(own[t] - all[t]));
    mean("stockholders_at_limit", t -> economy.stockholdersAtLimit(history.allocation[t]) ? 1 : 0);
    mean("others_at_limit", t -> economy.othersAtLimit(history.allocation[t]) ? 1 : 0);
  }

  private void businessCycle() {
    mean("capital_to_output", t -> history.capital[t] / history.output[t]);
    double[] logOutput = series(t -> Math.log(history.output[t]));
    double[] output = Vectors.differences(logOutput);
    double[] logInvestment = series(t -> Math.log(history.investment(t)));
    double[] investment = Vectors.differences(logInvestment);
    double[] consumption = Vectors.differences(history.logConsumption(Group.AGGREGATE));
    values.put("output_growth_sd", Summaries.sd(output));
    values.put("investment_growth_sd", Summaries.sd(investment));
    for (Group group : Group.values()) {
      double[] growth = Vectors.differences(history.logConsumption(group));
      values.put(group.label() + "_consumption_growth_sd", Summaries.sd(growth));
    }
    values.put("investment_output_correlation", Summaries.correlation(investment, output));
    values.put("consumption_output_correlation", Summaries.correlation(consumption, output));
    values.put("log_output_sd", Summaries.sd(logOutput));
    values.put("log_output_autocorrelation", Summaries.autocorrelation(logOutput, 1));
    values.put("log_investment_sd", Summaries.sd(logInvestment));
    values.put("log_capital_sd", Summaries.sd(series(t -> Math.log(history.capital[t]))));
  }

  private void assetPrices() {
    Economy economy = history.economy;
    double[] safe = series(history::safeRate);
    values.put("safe_rate", Summaries.mean(safe));
    values.put("safe_rate_sd", Summaries.sd(safe));
    int last = history.periods - 1;
    double[] realised = new double[last];
    Arrays.setAll(realised, t -> economy.capitalReturn(history.capital[t + 1], history.z[t + 1]));
    values.put("capital_return_sd", Summaries.sd(realised));
    // The premium is far smaller than the noise in realised returns, so average its expectation.
    mean(
        "equity_premium",
        t ->
            economy.expectedReturn(history.allocation[t].nextCapital(), history.z[t])
                - 1
                - safe[t]);
    double[] variance = history.growthVariance(Group.AGGREGATE);
    values.put("variance_rate_correlation", Summaries.correlation(variance, safe));
    values.put(
        "variance_lagged_rate_correlation",
        Summaries.correlation(
            Arrays.copyOfRange(variance, 1, last + 1), Arrays.copyOf(safe, last)));
  }

  private void mean(String name, IntToDoubleFunction value) {
    values.put(name, Summaries.mean(series(value)));
  }

  private double[] series(IntToDoubleFunction value) {
    return Vectors.of(history.periods, value);
  }
}
