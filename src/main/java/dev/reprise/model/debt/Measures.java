package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Inequality;
import dev.reprise.numerics.sample.Summaries;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** What the paper reports of one simulation: series by year, and moments of the whole sample. */
final class Measures {
  private final Map<String, double[]> series = new LinkedHashMap<>();
  private final Map<String, Double> moments = new LinkedHashMap<>();
  private final double residual;

  /**
   * Measures a simulation, and keeps nothing of it.
   *
   * @param observedGrowth the growth of debt in the data; NaN where unknown
   * @param detailed whether to add consumption, housing and the statistics of individuals
   */
  Measures(Simulation path, double[] observedGrowth, boolean detailed) {
    int years = path.years();
    double[][] income = panel(years, path::income);
    double[][] debt = panel(years, path::debt);
    double[] totalIncome = Vectors.of(years, t -> Vectors.sum(income[t]));
    double[] totalDebt = Vectors.of(years, t -> Simulation.gross(debt[t]));
    double[] incomeGrowth = growth(totalIncome, true);
    double[] debtGrowth = growth(totalDebt, true);
    double[] rate = Vectors.of(years, path::rate);
    residual = path.deviations().residual();
    series.put("debt_to_income", Vectors.of(years, t -> totalDebt[t] / totalIncome[t]));
    series.put("debt_growth", debtGrowth);
    series.put("debt_change", change(totalDebt, totalIncome));
    series.put("income_growth", incomeGrowth);
    series.put("gross_rate", rate);
    series.put("net_debt_to_income", Vectors.of(years, t -> Vectors.sum(debt[t]) / totalIncome[t]));
    moments.put(
        "corr_debt_income_growth", Summaries.correlationWhereKnown(debtGrowth, incomeGrowth));
    moments.put(
        "corr_debt_growth_data", Summaries.correlationWhereKnown(debtGrowth, observedGrowth));
    moments.put("sd_debt_growth", sd(debtGrowth));
    moments.put("sd_aggregate_income_growth", sd(incomeGrowth));
    moments.put("sd_rate", sd(rate));
    if (detailed) {
      double[][] consumption = path.consumption();
      double[][] housing = path.housing();
      addSteadyState(path.people(), path.economy());
      addSpending(path.economy(), totalIncome, consumption, housing);
      addInequality(income, consumption, housing, debt);
      addIndividuals(path, income, consumption, debt);
    }
  }

  Map<String, double[]> series() {
    return series;
  }

  Map<String, Double> moments() {
    return moments;
  }

  double residual() {
    return residual;
  }

  private void addSteadyState(Population people, Economy economy) {
    double income = Vectors.sum(people.income());
    double housing = Vectors.sum(people.housing()) / income;
    moments.put("housing_to_income", housing);
    moments.put("investment_to_income", economy.delta() * housing);
    for (boolean patient : new boolean[] {true, false}) {
      double own = Vectors.sum(people.among(patient, people.income()));
      String group = suffix(patient);
      moments.put(
          "consumption_to_income" + group,
          Vectors.sum(people.among(patient, people.consumption())) / own);
      moments.put(
          "housing_to_income" + group, Vectors.sum(people.among(patient, people.housing())) / own);
      moments.put(
          "debt_to_total_income" + group,
          Simulation.gross(people.among(patient, people.debt())) / income);
    }
  }

  private void addSpending(
      Economy economy, double[] income, double[][] consumption, double[][] housing) {
    double[] spent = Vectors.of(income.length, t -> Vectors.sum(consumption[t]));
    double[] stock = Vectors.of(income.length, t -> Vectors.sum(housing[t]));
    double[] invested =
        Vectors.of(
            income.length, t -> stock[t] - (1 - economy.delta()) * stock[Math.max(0, t - 1)]);
    series.put("consumption_change", change(spent, income));
    series.put("investment_change", change(invested, income));
    moments.put("sd_aggregate_consumption_growth", sd(growth(spent, true)));
  }

  private void addInequality(
      double[][] income, double[][] consumption, double[][] housing, double[][] debt) {
    int years = income.length;
    double[][] wealth = panel(years, t -> Vectors.minus(housing[t], debt[t]));
    series.put("gini_income", Vectors.of(years, t -> Inequality.gini(income[t])));
    series.put("gini_consumption", Vectors.of(years, t -> Inequality.gini(consumption[t])));
    series.put("gini_wealth", Vectors.of(years, t -> Inequality.gini(wealth[t])));
    series.put("negative_wealth", Vectors.of(years, t -> shareNegative(wealth[t])));
  }

  /** Each statistic is taken over time for one agent, and then averaged over agents. */
  private void addIndividuals(
      Simulation path, double[][] income, double[][] consumption, double[][] debt) {
    Population people = path.people();
    int size = people.size();
    // In levels consumption can turn negative, and has no logarithm.
    boolean inLogs = path.aggregates().inLogs();
    addByGroup(
        people, "sd_income_growth", Vectors.of(size, i -> sd(growth(column(income, i), inLogs))));
    addByGroup(
        people,
        "sd_consumption_growth",
        Vectors.of(size, i -> sd(growth(column(consumption, i), inLogs))));
    addByGroup(
        people,
        "corr_debt_income",
        Vectors.of(size, i -> Summaries.correlation(column(debt, i), column(income, i))));
    moments.put("negative_multiplier", path.shareSlack());
  }

  private void addByGroup(Population people, String name, double[] byAgent) {
    moments.put(name, Summaries.mean(byAgent));
    moments.put(name + suffix(true), Summaries.mean(people.among(true, byAgent)));
    moments.put(name + suffix(false), Summaries.mean(people.among(false, byAgent)));
  }

  private static String suffix(boolean patient) {
    return patient ? "_patient" : "_impatient";
  }

  /** NaN in the first year. */
  private static double[] growth(double[] x, boolean inLogs) {
    double[] growth = new double[x.length];
    growth[0] = Double.NaN;
    for (int t = 1; t < x.length; t++) {
      growth[t] = inLogs ? Math.log(x[t] / x[t - 1]) : x[t] / x[t - 1] - 1;
    }
    return growth;
  }

  /** The change over the year, as a fraction of last year's income. */
  private static double[] change(double[] x, double[] income) {
    return Vectors.of(x.length, t -> t == 0 ? Double.NaN : (x[t] - x[t - 1]) / income[t - 1]);
  }

  private static double sd(double[] x) {
    return Summaries.sd(Double.isNaN(x[0]) ? Arrays.copyOfRange(x, 1, x.length) : x);
  }

  private static double shareNegative(double[] values) {
    int count = 0;
    for (double value : values) {
      count += value < 0 ? 1 : 0;
    }
    return (double) count / values.length;
  }

  private static double[] column(double[][] panel, int agent) {
    double[] column = new double[panel.length];
    for (int t = 0; t < column.length; t++) {
      column[t] = panel[t][agent];
    }
    return column;
  }

  private static double[][] panel(int years, IntFunction<double[]> year) {
    double[][] panel = new double[years][];
    Arrays.setAll(panel, year);
    return panel;
  }
}
