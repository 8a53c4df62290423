package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.ModelRun;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One history of the linear economy, in levels. Panels run {@code [year][agent]}. */
record Simulation(
    Economy economy,
    Population people,
    Aggregates aggregates,
    List<IncomeShocks.History> histories,
    LinearSolution deviations) {
  private static final double MOST_SLACK = 0.2;

  static Simulation of(
      Economy economy,
      Population people,
      Aggregates aggregates,
      List<IncomeShocks.History> histories) {
    List<Shock> shocks = aggregates.shocks(people.income(), histories);
    return new Simulation(
        economy, people, aggregates, histories, LinearSolver.solve(economy, people, shocks));
  }

  int years() {
    return deviations.states().size();
  }

  double rate(int year) {
    double steady = economy.rate();
    return level(steady, deviations.rate(year), aggregates.inLogs());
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

  double[][] consumption() {
    return levels(people.consumption(), deviations.of(LinearRule::consumption));
  }

  double[][] housing() {
    return levels(people.housing(), deviations.of(LinearRule::housing));
  }

  /** Patient agents' debt changes sign, so it is never in logs (footnote 14). */
  double[] debt(int year) {
    double[] debt = people.debt().clone();
    double[] deviation = deviations.debt()[year];
    for (int i = 0; i < debt.length; i++) {
      boolean inLogs = aggregates.inLogs() && !people.patient()[i] && debt[i] > 0;
      debt[i] = level(debt[i], deviation[i], inLogs);
    }
    return debt;
  }

  /**
   * The share of impatient agents' years in which the multiplier of (6), to first order, is
   * negative.
   */
  double shareSlack() {
    double[][] now = deviations.of(LinearRule::consumption);
    double[][] next = deviations.of(LinearRule::nextConsumption);
    double patience = economy.gamma() * economy.rate();
    double slack = 0;
    double all = 0;
    for (int t = 0; t < now.length; t++) {
      double common = 1 - patience - economy.gamma() * deviations.rate(t);
      for (int i = 0; i < people.size(); i++) {
        if (!people.patient()[i]) {
          double multiplier =
              common - (now[t][i] - patience * next[t][i]) / people.consumption()[i];
          slack += multiplier < 0 ? 1 : 0;
          all++;
        }
      }
    }
    return all == 0 ? 0 : slack / all;
  }

  /** The solution assumes that (5) binds, so this records how often it should not. */
  void checkConstraint(ModelRun run) {
    double slack = shareSlack();
    run.diagnostic(
        "negative_multiplier",
        slack,
        "The share of impatient agents' years, in the first history, in which (5) should be slack");
    if (slack > MOST_SLACK) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The linear model makes impatient agents borrow up to their limit, but in %.0f%% of"
                  + " their years they would choose less. Lower gamma, or use debt.transition.",
              100 * slack));
    }
  }

  /** The sum of all positive debts. */
  static double gross(double[] debt) {
    double sum = 0;
    for (double b : debt) {
      sum += (b + Math.abs(b)) / 2;
    }
    return sum;
  }

  /** Converts a panel of deviations in place. */
  private double[][] levels(double[] steady, double[][] panel) {
    for (double[] year : panel) {
      for (int i = 0; i < year.length; i++) {
        year[i] = level(steady[i], year[i], aggregates.inLogs());
      }
    }
    return panel;
  }

  private static double level(double steady, double deviation, boolean inLogs) {
    return inLogs ? steady * Math.exp(deviation / steady) : steady + deviation;
  }
}
