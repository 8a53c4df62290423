package dev.reprise.model.participation;

import dev.reprise.model.participation.SavingProblem.Choice;
import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.interpolate.BicubicSpline;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.interpolate.Interpolation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The appendix's step 1 for one kind of person: V(wealth; K, B, z) under given aggregate laws. */
final class ValueIteration {
  private static final int HOWARD_STEPS = 20;
  private static final int MAX_ROUNDS = 500;

  private final Economy economy;
  private final Household household;
  private final StateGrid grid;
  private final double[] wealth;
  private final BicubicSpline[] splines;
  private final WealthFunction[][] tomorrow;
  private final SavingProblem[] problems;

  // By node, then by wealth.
  private final double[] value;
  private final Choice[] choices;
  private final double[] logConsumption;
  private final double[][] nextWealth;

  ValueIteration(Economy economy, Household household, StateGrid grid, int wealthPoints) {
    this.economy = economy;
    this.household = household;
    this.grid = grid;
    double richest = IntStream.range(0, grid.size()).mapToDouble(this::average).max().orElseThrow();
    wealth = Grids.power(-household.limit(), richest + economy.steadyWage(), wealthPoints, 2);
    splines = grid.splines(wealthPoints);
    tomorrow = new WealthFunction[grid.size()][];
    Arrays.setAll(
        tomorrow,
        node -> new WealthFunction[] {new WealthFunction(wealth), new WealthFunction(wealth)});
    problems = new SavingProblem[grid.size()];
    value = new double[grid.size() * wealthPoints];
    Arrays.fill(value, economy.steadyWage()); // Step 0(c).
    choices = new Choice[value.length];
    Arrays.fill(choices, new Choice(0, 0));
    logConsumption = new double[value.length];
    nextWealth = new double[2][value.length];
  }

  /**
   * Replaces step 0(c)'s flat guess at a node by the tangent at the group's average wealth, whose
   * slope is (1 - beta) (V / c)^(1 / eis) by the envelope condition.
   */
  void guess(int node, double logC, double logV) {
    Preferences preferences = household.preferences();
    double level = Math.exp(logV);
    double slope = (1 - preferences.beta()) * Math.exp((logV - logC) / preferences.eis());
    for (int i = 0; i < wealth.length; i++) {
      double tangent = level + slope * (wealth[i] - average(node));
      value[node * wealth.length + i] = Math.max(tangent, level / 10);
    }
  }

  /** Iterates from the last solution until the decision rules settle, and counts the rounds. */
  int solve(AggregateLaws laws) {
    for (int node = 0; node < grid.size(); node++) {
      double next = laws.nextCapital()[node];
      problems[node] =
          new SavingProblem(
              household,
              economy.wage(grid.capital(node), grid.z(node)),
              economy.chanceOfHigh(grid.z(node)),
              new double[] {economy.capitalReturn(next, 0), economy.capitalReturn(next, 1)},
              tomorrow[node]);
    }
    lookAhead(laws);
    double change = 0;
    int round = 0;
    while (round < MAX_ROUNDS && !Double.isNaN(change)) {
      round++;
      change = 0;
      for (int node = 0; node < grid.size(); node++) {
        change = Math.max(change, improve(node, laws.bondPrice()[node]));
      }
      // The first round's values still belong to the last laws, so it cannot be the final one.
      if (round > 1 && change < household.tolerance()) {
        return round;
      }
      for (int step = 0; step < HOWARD_STEPS; step++) {
        for (int node = 0; node < grid.size(); node++) {
          follow(node);
        }
        lookAhead(laws);
      }
    }
    throw new ConvergenceException(
        "The appendix's value iteration", round, change, "Lower damping, or the limits.");
  }

  SavingProblem problem(int node) {
    return problems[node];
  }

  /** The group's average wealth at a node. */
  double average(int node) {
    return household.averageWealth(economy, grid.capital(node), grid.bonds(node), grid.z(node));
  }

  /** What the group's average member does at any price today, with tomorrow as last solved. */
  Choice averageChoice(int node, double bondPrice) {
    double own = average(node);
    Choice guess = choices[node * wealth.length + Interpolation.interval(wealth, own)];
    return problems[node].solve(own, bondPrice, guess);
  }

  /** V's largest relative gap from a straight line, from a wage above the limit upwards. */
  double nonlinearity() {
    int first = Interpolation.interval(wealth, wealth[0] + economy.steadyWage());
    int last = wealth.length - 1;
    double gap = 0;
    for (int at = 0; at < value.length; at += wealth.length) {
      double slope = (value[at + last] - value[at + first]) / (wealth[last] - wealth[first]);
      for (int i = first; i < last; i++) {
        double line = value[at + first] + slope * (wealth[i] - wealth[first]);
        gap = Math.max(gap, Math.abs(line / value[at + i] - 1));
      }
    }
    return gap;
  }

  // Cubic splines in K and B give the value at tomorrow's aggregate state, for each wealth point.
  private void lookAhead(AggregateLaws laws) {
    StateGrid.fit(splines, value);
    for (int node = 0; node < grid.size(); node++) {
      for (int z = 0; z < 2; z++) {
        splines[z].evaluate(
            laws.nextCapital()[node], laws.nextBonds()[node], tomorrow[node][z].values());
      }
    }
  }

  // Step 1(a). Returns the largest relative change in consumption and in each state's wealth.
  private double improve(int node, double price) {
    SavingProblem problem = problems[node];
    double floor = wealth[0] - economy.steadyWage();
    double change = 0;
    for (int i = 0, at = node * wealth.length; i < wealth.length; i++, at++) {
      choices[at] = problem.solve(wealth[i], price, choices[at]);
      double logC = Math.log(problem.consumption(wealth[i], choices[at]));
      change = Math.max(change, Math.abs(logC - logConsumption[at]));
      logConsumption[at] = logC;
      for (int z = 0; z < 2; z++) {
        double next = problem.nextWealth(choices[at], price, z);
        change = Math.max(change, Math.abs(next - nextWealth[z][at]) / (next - floor));
        nextWealth[z][at] = next;
      }
    }
    return change;
  }

  // Step 1(b): one more period under the same decision rules.
  private void follow(int node) {
    Preferences preferences = household.preferences();
    double chance = economy.chanceOfHigh(grid.z(node));
    for (int at = node * wealth.length; at < (node + 1) * wealth.length; at++) {
      double low = Math.log(tomorrow[node][0].value(nextWealth[0][at]));
      double high = Math.log(tomorrow[node][1].value(nextWealth[1][at]));
      double logMu = preferences.logCertaintyEquivalent(chance, low, high);
      value[at] = Math.exp(preferences.logValue(logConsumption[at], logMu));
    }
  }
}
