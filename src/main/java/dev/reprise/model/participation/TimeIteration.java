package dev.reprise.model.participation;

import dev.reprise.model.participation.Economy.Cash;
import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.solve.Anderson;
import dev.reprise.stage.StageException;
import java.util.Arrays;

/** Finds the equilibrium by stepping back in time, with Anderson acceleration. */
final class TimeIteration {
  private static final int FIELDS = MarketClearing.FIELDS;
  private static final int MEMORY = 8;
  private static final int MAX_WIDENINGS = 4;
  private static final int PLAIN_STEPS = 5;

  /** An accelerated step is undone if it leaves this many times the least residual so far. */
  private static final double SETBACK = 10;

  private static final String INFEASIBLE =
      "At some state of the grid no bond price keeps both groups' consumption positive. Lower"
          + " limit_stockholder, limit_other or capital_range.";

  private final Economy economy;
  private final StateGrid grid;
  private final MarketClearing markets;
  private final Cash[] cash;
  private final double[] nextCapital;
  private final double[] nextBonds;

  private TimeIteration(Economy economy, StateGrid grid) {
    this.economy = economy;
    this.grid = grid;
    markets = new MarketClearing(economy, grid);
    cash = new Cash[grid.size()];
    Arrays.setAll(cash, node -> economy.cash(grid.capital(node), grid.bonds(node), grid.z(node)));
    nextCapital = new double[grid.size()];
    nextBonds = new double[grid.size()];
    Arrays.setAll(nextCapital, grid::capital);
    Arrays.setAll(nextBonds, grid::bonds);
  }

  /** Solves, and widens the capital grid on any side through which the economy could leave it. */
  static Solution solve(Economy economy, Settings settings) {
    double low = (1 - settings.capitalRange()) * economy.steadyCapital();
    double high = (1 + settings.capitalRange()) * economy.steadyCapital();
    double spacing = Math.log(high / low) / (settings.capitalPoints() - 1);
    int points = settings.capitalPoints();
    for (int widenings = 0; ; widenings++) {
      double[] capitals = Grids.geometric(low, high, points);
      var solver =
          new TimeIteration(
              economy, StateGrid.nearLimits(economy, capitals, settings.bondPoints()));
      Solution solution = solver.iterate(settings);
      int below = Arrays.stream(solver.nextCapital).min().orElseThrow() < low ? 1 : 0;
      int above = Arrays.stream(solver.nextCapital).max().orElseThrow() > high ? 1 : 0;
      if (below + above == 0 || widenings == MAX_WIDENINGS) {
        return solution;
      }
      int added = (widenings + 1) * settings.capitalPoints() / 4;
      low *= Math.exp(-below * added * spacing);
      high *= Math.exp(above * added * spacing);
      points += (below + above) * added;
    }
  }

  private Solution iterate(Settings settings) {
    double[] tomorrow = firstGuess();
    double[] today = new double[tomorrow.length];
    double[] fallback = tomorrow.clone();
    Anderson anderson = new Anderson(tomorrow.length, MEMORY);
    double least = Double.POSITIVE_INFINITY;
    double residual = Double.NaN;
    int plainUntil = PLAIN_STEPS;
    int setbacks = 0;
    for (int iteration = 1; iteration <= settings.maxIterations(); iteration++) {
      double change = stepBack(tomorrow, today);
      if (change < settings.tolerance()) {
        return new Solution(markets, iteration, change);
      }
      if (iteration > plainUntil + 1 && !(change < SETBACK * least)) {
        System.arraycopy(fallback, 0, tomorrow, 0, tomorrow.length);
        anderson.restart();
        plainUntil = iteration + ++setbacks * PLAIN_STEPS;
        continue;
      }
      if (Double.isNaN(change)) {
        throw iteration == 1
            ? new StageException(INFEASIBLE)
            : new ConvergenceException("The equilibrium", iteration, residual, INFEASIBLE);
      }
      residual = change;
      if (iteration <= plainUntil || change < least) {
        least = change;
        System.arraycopy(today, 0, fallback, 0, today.length);
      }
      if (iteration <= plainUntil) {
        System.arraycopy(today, 0, tomorrow, 0, today.length);
      } else {
        anderson.advance(tomorrow, today);
      }
    }
    throw new ConvergenceException(
        "The equilibrium", settings.maxIterations(), residual, "Raise max_iterations.");
  }

  /** Fills today's table and returns its largest change, or NaN if some market fails to clear. */
  private double stepBack(double[] tomorrow, double[] today) {
    markets.expect(tomorrow);
    for (int node = 0; node < cash.length; node++) {
      Allocation now = markets.clear(cash[node], grid.z(node), nextCapital[node], nextBonds[node]);
      if (!now.isFeasible()) {
        return Double.NaN;
      }
      nextCapital[node] = now.nextCapital();
      nextBonds[node] = now.nextBonds();
      today[FIELDS * node] = now.logStockholderConsumption();
      today[FIELDS * node + 1] = now.logStockholderValue();
      today[FIELDS * node + 2] = now.logOtherConsumption();
      today[FIELDS * node + 3] = now.logOtherValue();
    }
    return Vectors.maxDistance(today, tomorrow);
  }

  // Everyone consumes the wage and the annuity value of wealth, for ever.
  private double[] firstGuess() {
    double[] table = new double[FIELDS * grid.size()];
    double annuity = 1 - economy.beta();
    for (int node = 0; node < grid.size(); node++) {
      double wage = economy.beta() * economy.wage(grid.capital(node), grid.z(node));
      double stockholder = wage + annuity * cash[node].stockholders() / economy.participation();
      double other = wage + annuity * cash[node].others() / (1 - economy.participation());
      Arrays.fill(table, FIELDS * node, FIELDS * node + 2, Math.log(stockholder));
      Arrays.fill(table, FIELDS * node + 2, FIELDS * node + 4, Math.log(other));
    }
    return table;
  }
}
