package dev.reprise.model.participation;

import dev.reprise.model.participation.Economy.Cash;
import dev.reprise.model.participation.Preferences.Outlook;
import dev.reprise.numerics.interpolate.BicubicSpline;
import dev.reprise.stage.StageException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Today's equilibrium, given everyone's consumption and value tomorrow.
 *
 * <p>Given the choice (K', B') and z, the three Euler equations give the bond price and both
 * groups' consumption outright. Those are splined, so clearing markets at a state comes down to
 * solving the two budgets for (K', B'), with no expectation or power inside Newton's loop.
 */
final class MarketClearing extends Equilibrium {
  /** Tomorrow's table holds, for each node: log c and log V of a stockholder, then of another. */
  static final int FIELDS = 4;

  private static final int PRICE = 0;
  private static final int STOCKHOLDER = 1;
  private static final int OTHER = 2;
  private static final int MAX_STEPS = 50;

  /** Newton's method squares the error, so a step this small leaves one near rounding. */
  private static final double LAST_STEP = 1e-7;

  private final StateGrid grid;
  private final double scale;
  private final double[] returns;
  private final double[] eulerTable;
  private final double[] certaintyTable;
  private final BicubicSpline[] euler;
  private final BicubicSpline[] certainty;
  private final double[] level = new double[3];
  private final double[] byCapital = new double[3];
  private final double[] byBonds = new double[3];

  MarketClearing(Economy economy, StateGrid grid) {
    super(economy, grid.minCapital(), grid.maxCapital());
    this.grid = grid;
    scale = economy.steadyWage();
    returns = new double[grid.size()];
    Arrays.setAll(returns, node -> economy.capitalReturn(grid.capital(node), grid.z(node)));
    eulerTable = new double[3 * grid.size()];
    certaintyTable = new double[2 * grid.size()];
    euler = grid.splines(3);
    certainty = grid.splines(2);
  }

  /** Takes a new view of tomorrow. */
  void expect(double[] tomorrow) {
    for (int node = 0; node < grid.size(); node++) {
      expectAt(node, tomorrow);
    }
    StateGrid.fit(euler, eulerTable);
    StateGrid.fit(certainty, certaintyTable);
  }

  private void expectAt(int node, double[] tomorrow) {
    int low = node % grid.plane();
    int high = low + grid.plane();
    double chance = economy.chanceOfHigh(grid.z(node));
    int l = FIELDS * low;
    int h = FIELDS * high;
    Outlook stockholder =
        economy
            .stockholder()
            .outlook(chance, tomorrow[l], tomorrow[l + 1], tomorrow[h], tomorrow[h + 1]);
    Outlook other =
        economy
            .other()
            .outlook(chance, tomorrow[l + 2], tomorrow[l + 3], tomorrow[h + 2], tomorrow[h + 3]);
    double price = stockholder.bondPrice(returns[low], returns[high]);
    double logPrice = Math.log(price);
    eulerTable[3 * node + PRICE] = price;
    eulerTable[3 * node + STOCKHOLDER] = economy.stockholder().consumption(stockholder, logPrice);
    eulerTable[3 * node + OTHER] = economy.other().consumption(other, logPrice);
    certaintyTable[2 * node] = stockholder.logCertaintyEquivalent();
    certaintyTable[2 * node + 1] = other.logCertaintyEquivalent();
  }

  @Override
  Allocation at(double capital, double bonds, int z) {
    Allocation allocation = clear(economy.cash(capital, bonds, z), z, capital, bonds);
    if (!allocation.isFeasible()) {
      throw new StageException(
          String.format(
              Locale.ROOT,
              "Markets do not clear at capital %.6g, bonds %.6g and z %d. Raise bond_points, or"
                  + " lower the limits.",
              capital,
              bonds,
              z));
    }
    return allocation;
  }

  /** Solves the budgets from a guess of (K', B'). The result is infeasible if that fails. */
  Allocation clear(Cash cash, int z, double capitalGuess, double bondGuess) {
    double share = economy.participation();
    double k = capitalGuess;
    double b = economy.withinLimits(bondGuess);
    for (int step = 0; step < MAX_STEPS; step++) {
      euler[z].evaluate(k, b, level, byCapital, byBonds);
      double outlay = level[PRICE] * b;
      double outlayByK = byCapital[PRICE] * b;
      double outlayByB = byBonds[PRICE] * b + level[PRICE];
      // Each group's spending less its cash, and the derivatives of that.
      double own = share * level[STOCKHOLDER] + k - outlay - cash.stockholders();
      double ownByK = share * byCapital[STOCKHOLDER] + 1 - outlayByK;
      double ownByB = share * byBonds[STOCKHOLDER] - outlayByB;
      double rest = (1 - share) * level[OTHER] + outlay - cash.others();
      double restByK = (1 - share) * byCapital[OTHER] + outlayByK;
      double restByB = (1 - share) * byBonds[OTHER] + outlayByB;
      double wanted = b - (ownByK * rest - restByK * own) / (ownByK * restByB - restByK * ownByB);
      double nextB = economy.withinLimits(wanted);
      double db = nextB - b;
      // At the others' limit their Euler equation drops out. Otherwise K' clears the goods market.
      double dk =
          wanted < nextB
              ? -(own + ownByB * db) / ownByK
              : -(own + rest + (ownByB + restByB) * db) / (ownByK + restByK);
      k = Math.max(k + dk, k / 2);
      b = nextB;
      if (Math.abs(dk) + Math.abs(db) / (1 - share) < LAST_STEP * scale) {
        double price = level[PRICE] + byCapital[PRICE] * dk + byBonds[PRICE] * db;
        return wanted > b ? atStockholdersLimit(cash, z, k, price) : allocate(cash, z, k, b, price);
      }
    }
    return allocate(cash, z, Double.NaN, b, Double.NaN);
  }

  // The others now price the bond, above its worth to the stockholders. Solves for K' and q.
  private Allocation atStockholdersLimit(Cash cash, int z, double capitalGuess, double priceGuess) {
    double share = economy.participation();
    double eis = economy.other().eis();
    double b = economy.maxBonds();
    double k = capitalGuess;
    double q = priceGuess;
    for (int step = 0; step < MAX_STEPS; step++) {
      euler[z].evaluate(k, b, level, byCapital, byBonds);
      double spent = (1 - share) * level[OTHER] * Math.pow(q / level[PRICE], eis);
      double own = share * level[STOCKHOLDER] + k - q * b - cash.stockholders();
      double ownByK = share * byCapital[STOCKHOLDER] + 1;
      double rest = spent + q * b - cash.others();
      double restByK =
          spent * (byCapital[OTHER] / level[OTHER] - eis * byCapital[PRICE] / level[PRICE]);
      double restByQ = eis * spent / q + b;
      double dq = -(ownByK * rest - restByK * own) / (ownByK * restByQ + restByK * b);
      double dk = -(own - b * dq) / ownByK;
      k = Math.max(k + dk, k / 2);
      q = Math.max(q + dq, q / 2);
      if (Math.abs(dk) / scale + Math.abs(dq) < LAST_STEP) {
        return allocate(cash, z, k, b, q);
      }
    }
    return allocate(cash, z, Double.NaN, b, Double.NaN);
  }

  private Allocation allocate(Cash cash, int z, double k, double b, double q) {
    certainty[z].evaluate(k, b, level);
    double stockholder = Math.log(economy.stockholderConsumption(cash, k, q * b));
    double other = Math.log(economy.otherConsumption(cash, q * b));
    return new Allocation(
        k,
        b,
        q,
        stockholder,
        economy.stockholder().logValue(stockholder, level[0]),
        other,
        economy.other().logValue(other, level[1]));
  }
}
