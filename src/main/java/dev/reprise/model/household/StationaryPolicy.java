package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.solve.BandedMatrix;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The policy that {@link Household#step} leaves unchanged. Repeating the step finds it; Newton's
 * correction on a {@link CoarseGrid} only gets there in a fifth of the steps.
 */
final class StationaryPolicy {
  private static final String WHAT = "The household's policy";
  private static final double ROUGH = 1e-3;
  private static final double TOLERANCE = 1e-9;
  private static final int MOST_STEPS = 20_000;
  private static final int MOST_CORRECTIONS = 200;

  /** Keeps marginal utility finite where consumption is zero, at the natural limit. */
  private static final double LEAST_CONSUMPTION = 1e-5;

  private final Household household;
  private final double[] grid;

  private StationaryPolicy(Household household, double[] grid) {
    this.household = household;
    this.grid = grid;
  }

  static Policy find(Household household, double[] grid, Policy guess) {
    StationaryPolicy solver = new StationaryPolicy(household, grid);
    FixedPoint consumption =
        new FixedPoint(
            household.consumption(guess, grid),
            StationaryPolicy::relativeDistance,
            StationaryPolicy::rises);
    consumption.converge(WHAT, solver::step, ROUGH, MOST_STEPS);
    if (!consumption.iterate(solver.corrected(consumption.value()), TOLERANCE, MOST_CORRECTIONS)) {
      consumption.converge(WHAT, solver::step, TOLERANCE, MOST_STEPS);
    }
    return household.step(grid, consumption.value());
  }

  private double[][] step(double[][] next) {
    return household.consumption(household.step(grid, next), grid);
  }

  /** A step, then all the further change that its own change implies, and a step to smooth that. */
  private UnaryOperator<double[][]> corrected(double[][] rough) {
    double[][] saving = new double[rough.length][];
    Arrays.setAll(saving, s -> Vectors.minus(household.cash(s, grid), rough[s]));
    CoarseGrid coarse = CoarseGrid.of(grid, saving, household.chain());
    BandedMatrix system = linearised(coarse, rough, saving);
    return before -> {
      double[][] after = step(before);
      double[][] change = new double[after.length][coarse.kept().length];
      for (int s = 0; s < after.length; s++) {
        for (int k = 0; k < change[s].length; k++) {
          int at = coarse.kept()[k];
          change[s][k] = (after[s][at] - before[s][at]) / (after[s][at] + LEAST_CONSUMPTION);
        }
      }
      double[][] total = coarse.solve(system, change);
      double[][] moved = new double[after.length][];
      for (int s = 0; s < after.length; s++) {
        moved[s] =
            Vectors.times(
                after[s], coarse.fromFine().interpolate(Vectors.minus(total[s], change[s])));
        Vectors.addScaled(moved[s], 1, after[s]);
      }
      return step(Arrays.stream(moved).allMatch(StationaryPolicy::rises) ? moved : after);
    };
  }

  /**
   * I less the step's derivative. By the Euler equation, a relative change in today's consumption
   * is 1 - mpc times the mean of tomorrow's, weighted by marginal utility.
   */
  private BandedMatrix linearised(CoarseGrid coarse, double[][] consumption, double[][] saving) {
    MarkovChain chain = household.chain();
    int[] kept = coarse.kept();
    double[][] marginal = new double[chain.size()][kept.length];
    for (int s = 0; s < chain.size(); s++) {
      for (int k = 0; k < kept.length; k++) {
        marginal[s][k] = household.utility().marginal(consumption[s][kept[k]] + LEAST_CONSUMPTION);
      }
    }
    double[][] expected = new double[chain.size()][kept.length];
    chain.expect(1, marginal, expected);
    BandedMatrix system = coarse.diagonal(1, coarse.down(), coarse.up());
    for (int s = 0; s < chain.size(); s++) {
      for (int k = 0; k < kept.length; k++) {
        int at = Math.min(kept[k], grid.length - 2);
        double saved =
            (saving[s][at + 1] - saving[s][at]) / (grid[at + 1] - grid[at]) / (1 + household.r());
        int to = coarse.moves()[s].below()[k];
        double upper = coarse.moves()[s].upper()[k];
        for (int next = 0; next < chain.size(); next++) {
          double weight = -saved * chain.probability(s, next);
          int row = coarse.index(s, k);
          system.add(
              row,
              coarse.index(next, to),
              weight * (1 - upper) * marginal[next][to] / expected[s][to]);
          system.add(
              row,
              coarse.index(next, to + 1),
              weight * upper * marginal[next][to + 1] / expected[s][to + 1]);
        }
      }
    }
    return system;
  }

  private static double relativeDistance(double[] a, double[] b) {
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance = Math.max(distance, Math.abs(a[i] - b[i]) / (1 + b[i]));
    }
    return distance;
  }

  /** The step needs consumption that is not negative and rises with assets. */
  private static boolean rises(double[] consumption) {
    for (int k = 1; k < consumption.length; k++) {
      if (!(consumption[k] > consumption[k - 1])) {
        return false;
      }
    }
    return consumption[0] >= 0;
  }
}
