package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/** One history of the linear economy, in levels. Methods give one year, for every agent. */
record Simulation(
    Economy economy,
    Population people,
    Aggregates aggregates,
    List<IncomeShocks.History> histories,
    Deviations deviations) {

  static Simulation of(
      Economy economy,
      Population people,
      Aggregates aggregates,
      List<IncomeShocks.History> histories) {
    List<Shock> shocks = aggregates.shocks(people.income(), histories);
    return new Simulation(
        economy, people, aggregates, histories, LinearEconomy.solve(economy, people, shocks));
  }

  int years() {
    return deviations.rate().length;
  }

  double rate(int year) {
    double steady = economy.rate();
    return level(steady, deviations.rate()[year], aggregates.inLogs());
  }

  double[] income(int year) {
    double[] income = new double[people.size()];
    Arrays.fill(income, aggregates.logIncome()[year]);
    for (IncomeShocks.History history : histories) {
      Vectors.addScaled(income, 1, history.logZ()[year]);
    }
    for (int i = 0; i < income.length; i++) {
      income[i] = people.income()[i] * Math.exp(income[i]);
    }
    return income;
  }

  double[] consumption(int year) {
    return levels(people.consumption(), deviations.consumption()[year]);
  }

  double[] housing(int year) {
    return levels(people.housing(), deviations.housing()[year]);
  }

  /** Patient agents' debt changes sign, so it is never in logs (footnote 14). */
  double[] debt(int year) {
    double[] debt = deviations.debt()[year].clone();
    for (int i = 0; i < debt.length; i++) {
      double steady = people.debt()[i];
      debt[i] = level(steady, debt[i], aggregates.inLogs() && !people.patient()[i] && steady > 0);
    }
    return debt;
  }

  /** The multiplier of (6) to first order, times steady consumption. Negative means slack. */
  double multiplier(int year, int agent) {
    double c = people.consumption()[agent];
    double patience = economy.gamma() * economy.rate();
    return 1
        - deviations.consumption()[year][agent] / c
        - patience * (1 - deviations.expected()[year][agent] / c)
        - economy.gamma() * deviations.rate()[year];
  }

  /** The sum of all positive debts. */
  static double gross(double[] debt) {
    double sum = 0;
    for (double b : debt) {
      sum += (b + Math.abs(b)) / 2;
    }
    return sum;
  }

  private double[] levels(double[] steady, double[] deviation) {
    double[] levels = new double[steady.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = level(steady[i], deviation[i], aggregates.inLogs());
    }
    return levels;
  }

  private static double level(double steady, double deviation, boolean inLogs) {
    return inLogs ? steady * Math.exp(deviation / steady) : steady + deviation;
  }
}
