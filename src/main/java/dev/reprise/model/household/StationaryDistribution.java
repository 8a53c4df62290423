package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.solve.BandedMatrix;
import java.util.Arrays;

/** The distribution over income states and assets that a saving policy leaves unchanged. */
final class StationaryDistribution {
  private static final double TOLERANCE = 1e-8;
  private static final int PERIODS = 12;
  private static final int MOST_CYCLES = 2000;

  /** The share of an imbalance that is forgotten each period, which makes the system regular. */
  private static final double DECAY = 1e-10;

  private final MarkovChain chain;
  private final Lottery[] moves;
  private final double[][] chosen;
  private final double[] widths;
  private final CoarseGrid coarse;
  private final double[] coarseWidths;
  private final BandedMatrix system;

  private StationaryDistribution(double[] grid, double[][] saving, MarkovChain chain) {
    this.chain = chain;
    moves = Arrays.stream(saving).map(row -> Lottery.of(grid, row)).toArray(Lottery[]::new);
    chosen = new double[chain.size()][grid.length];
    int last = grid.length - 1;
    widths = Vectors.of(grid.length, k -> grid[Math.min(k + 1, last)] - grid[Math.max(k - 1, 0)]);
    coarse = CoarseGrid.of(grid, saving, chain);
    coarseWidths = coarse.fromFine().apply(widths);
    system = outflows(coarse, chain);
  }

  static double[][] find(double[] grid, double[][] saving, MarkovChain chain, double[][] guess) {
    StationaryDistribution solver = new StationaryDistribution(grid, saving, chain);
    FixedPoint search = new FixedPoint(guess, Vectors::totalDistance, row -> true);
    search.converge("The distribution of assets", solver::improve, TOLERANCE, MOST_CYCLES);
    double[][] mass = search.value();
    for (double[] row : mass) {
      Arrays.setAll(row, k -> Math.max(0, row[k]));
    }
    solver.rescale(mass);
    return mass;
  }

  /** A two-grid cycle: the coarse grid settles the broad shape, and some periods the detail. */
  private double[][] improve(double[][] guess) {
    double[][] mass = Arrays.stream(guess).map(double[]::clone).toArray(double[][]::new);
    advance(mass);
    double[][] inflow = new double[mass.length][];
    Arrays.setAll(inflow, s -> coarse.fromFine().apply(Vectors.minus(mass[s], guess[s])));
    double[][] change = coarse.solve(system, inflow);
    for (int s = 0; s < mass.length; s++) {
      double[] row = change[s];
      double[] density = Vectors.of(row.length, k -> row[k] / coarseWidths[k]);
      Vectors.addScaled(mass[s], 1, Vectors.times(coarse.fromFine().interpolate(density), widths));
    }
    for (int period = 0; period < PERIODS; period++) {
      advance(mass);
    }
    rescale(mass);
    return mass;
  }

  /** I less the transition matrix on the coarse grid: the net outflow that a mass gives. */
  private static BandedMatrix outflows(CoarseGrid coarse, MarkovChain chain) {
    BandedMatrix system = coarse.diagonal(1 + DECAY, coarse.up(), coarse.down());
    for (int s = 0; s < chain.size(); s++) {
      Lottery move = coarse.moves()[s];
      for (int k = 0; k < coarse.kept().length; k++) {
        for (int next = 0; next < chain.size(); next++) {
          double p = chain.probability(s, next);
          int to = move.below()[k];
          system.add(coarse.index(next, to), coarse.index(s, k), -p * (1 - move.upper()[k]));
          system.add(coarse.index(next, to + 1), coarse.index(s, k), -p * move.upper()[k]);
        }
      }
    }
    return system;
  }

  private void advance(double[][] mass) {
    for (int s = 0; s < mass.length; s++) {
      moves[s].apply(mass[s], chosen[s]);
    }
    chain.advance(chosen, mass);
  }

  /** The share of each income state is known, and rounding must not be left to move it. */
  private void rescale(double[][] mass) {
    double[] shares = chain.stationary();
    for (int s = 0; s < mass.length; s++) {
      double total = Vectors.sum(mass[s]);
      double factor = total > 0 ? shares[s] / total : 0;
      for (int k = 0; k < mass[s].length; k++) {
        mass[s][k] *= factor;
      }
    }
  }
}
