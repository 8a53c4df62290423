package dev.reprise.model.participation;

import dev.reprise.stage.StageException;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** One simulated history. Entry t of each series belongs to period t; choices are made in it. */
final class Simulation {
  /** Whose consumption, per person. */
  enum Group {
    AGGREGATE,
    STOCKHOLDER,
    OTHER;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Group[] GROUPS = Group.values();

  final Economy economy;
  final int periods;
  final int[] z;
  final double[] capital;
  final double[] bonds;
  final double[] output;
  final double[] eulerError;
  final Allocation[] allocation;
  private final double[][] logConsumption;
  private final double[][] growthVariance;

  /**
   * Starts from steady-state capital and no bonds, and drops the first {@code burnIn} periods. The
   * same random stream from the other {@code firstZ} gives the mirror image of the shocks.
   */
  Simulation(Equilibrium equilibrium, int burnIn, int periods, int firstZ, RandomGenerator random) {
    economy = equilibrium.economy;
    this.periods = periods;
    z = new int[periods];
    capital = new double[periods];
    bonds = new double[periods];
    output = new double[periods];
    eulerError = new double[periods];
    allocation = new Allocation[periods];
    logConsumption = new double[GROUPS.length][periods];
    growthVariance = new double[GROUPS.length][periods];
    int state = firstZ;
    double k = economy.steadyCapital();
    double b = 0;
    Allocation now = equilibrium.at(k, b, state);
    for (int t = -burnIn; t < periods; t++) {
      requireOnGrid(equilibrium, now.nextCapital());
      Allocation low = equilibrium.at(now.nextCapital(), now.nextBonds(), 0);
      Allocation high = equilibrium.at(now.nextCapital(), now.nextBonds(), 1);
      double chance = economy.chanceOfHigh(state);
      if (t >= 0) {
        z[t] = state;
        capital[t] = k;
        bonds[t] = b;
        output[t] = economy.output(k, state);
        eulerError[t] = EulerErrors.at(economy, state, now, low, high);
        allocation[t] = now;
        for (Group group : GROUPS) {
          double spread = logConsumption(group, high) - logConsumption(group, low);
          logConsumption[group.ordinal()][t] = logConsumption(group, now);
          growthVariance[group.ordinal()][t] = chance * (1 - chance) * spread * spread;
        }
      }
      k = now.nextCapital();
      b = now.nextBonds();
      state = random.nextDouble() < economy.chanceOfHigh(1) ? state : 1 - state;
      now = state == 1 ? high : low;
    }
  }

  double[] logConsumption(Group group) {
    return logConsumption[group.ordinal()];
  }

  /** The exact variance of consumption growth from t to t + 1, given what is known at t. */
  double[] growthVariance(Group group) {
    return growthVariance[group.ordinal()];
  }

  double investment(int t) {
    return allocation[t].nextCapital() - (1 - economy.delta()) * capital[t];
  }

  /** The stockholders' share of the wealth that is carried out of period t. */
  double wealthShare(int t) {
    return 1 - allocation[t].bondPrice() * allocation[t].nextBonds() / allocation[t].nextCapital();
  }

  /** The net rate from t to t + 1. */
  double safeRate(int t) {
    return 1 / allocation[t].bondPrice() - 1;
  }

  private double logConsumption(Group group, Allocation at) {
    if (group == Group.OTHER) {
      return at.logOtherConsumption();
    }
    if (group == Group.STOCKHOLDER || economy.isRepresentative()) {
      return at.logStockholderConsumption();
    }
    double share = economy.participation();
    return Math.log(
        share * Math.exp(at.logStockholderConsumption())
            + (1 - share) * Math.exp(at.logOtherConsumption()));
  }

  private static void requireOnGrid(Equilibrium equilibrium, double capital) {
    if (!(capital >= equilibrium.minCapital() && capital <= equilibrium.maxCapital())) {
      throw new StageException(
          String.format(
              Locale.ROOT,
              "Simulated capital reached %.6g, outside the grid from %.6g to %.6g. Raise"
                  + " capital_range.",
              capital,
              equilibrium.minCapital(),
              equilibrium.maxCapital()));
    }
  }
}
