package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.interpolate.Interpolation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The patient or the impatient agents, in their stationary distribution at one interest rate.
 *
 * @param share their fraction of the population
 * @param offsets the grid on which {@code policy} was solved
 * @param grid the cash at each point of {@code mass}
 */
record Group(
    Household household,
    double share,
    double rate,
    double[] offsets,
    Policy policy,
    double[] grid,
    Flows flows,
    double[][] mass) {

  /** The sizes of the two grids, and the cash that they span in units of mean income. */
  record Resolution(int policyPoints, int histogramPoints, double span) {}

  /** Starts from {@code near}, if given: the same group on the same grids at another rate. */
  static Group solve(
      Household household, double share, double rate, Resolution size, @Nullable Group near) {
    double mean = household.income().mean();
    double least = household.leastCash(rate);
    double width = size.span() * mean - least;
    double[] offsets;
    double[] grid;
    if (household.ltv() > 0) {
      // A mortgage leaves little cash, of either sign.
      offsets = Grids.aroundZero(least, least + width, size.policyPoints(), mean / 5);
      Vectors.addScaled(offsets, -least, Vectors.ones(offsets.length));
      grid = Grids.aroundZero(least, least + width, size.histogramPoints(), mean / 10);
    } else {
      // Policies bend most near the borrowing limit, whereas agents are found around zero cash.
      offsets = Grids.shiftedGeometric(0, width, size.policyPoints(), (mean - least) / 10);
      grid =
          Grids.shiftedGeometric(least, least + width, size.histogramPoints(), mean / 10 - least);
    }
    Policy policy = household.stationary(rate, offsets, near == null ? null : near.policy);
    Flows flows = new Flows(household, policy.at(grid), rate, grid);
    double[][] mass = flows.stationary(near == null ? withoutCash(household, grid) : near.mass);
    return new Group(household, share, rate, offsets, policy, grid, flows, mass);
  }

  /** The same policy with a histogram on fewer points. */
  Group coarsened(int points) {
    int last = grid.length - 1;
    int count = Math.min(points, grid.length);
    double[] coarse = new double[count];
    Arrays.setAll(coarse, i -> grid[(int) ((long) i * last / (count - 1))]);
    Flows moves = new Flows(household, policy.at(coarse), rate, coarse);
    double[][] settled = moves.stationary(withoutCash(household, coarse));
    return new Group(household, share, rate, offsets, policy, coarse, moves, settled);
  }

  Totals totals() {
    return Totals.of(household, flows.choices(), mass, share);
  }

  /** The fraction of the group who borrow all they may. */
  double shareAtLimit() {
    Policy choices = flows.choices();
    double atLimit = 0;
    for (int s = 0; s < mass.length; s++) {
      for (int i = 0; i < grid.length; i++) {
        double most = household.limit() + household.ltv() * choices.housing()[s][i];
        atLimit += choices.debt()[s][i] >= most - 1e-9 * (1 + most) ? mass[s][i] : 0;
      }
    }
    return atLimit;
  }

  double massAtTop() {
    return Arrays.stream(mass).mapToDouble(row -> row[grid.length - 1]).sum();
  }

  private static double[][] withoutCash(Household household, double[] grid) {
    double[] weights = household.income().stationary();
    double[][] mass = new double[weights.length][grid.length];
    for (int s = 0; s < weights.length; s++) {
      mass[s][Interpolation.interval(grid, 0)] = weights[s];
    }
    return mass;
  }
}
