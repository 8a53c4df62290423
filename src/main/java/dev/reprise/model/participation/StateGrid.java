package dev.reprise.model.participation;

import dev.reprise.numerics.interpolate.BicubicSpline;
import dev.reprise.numerics.interpolate.Chebyshev;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.interpolate.SplineKnots;
import java.util.Arrays;

/** The grid of aggregate states. Nodes are numbered with z slowest and B fastest. */
record StateGrid(SplineKnots capitals, SplineKnots bondHoldings) {
  /** How near to a limit, in wages per constrained person, the spacing stops shrinking. */
  private static final double CLUSTER = 0.01;

  /**
   * Spaces B in proportion to its distance from the nearer limit, where the policies have kinks.
   * Distance is per person, so the grid also suits a very small group.
   */
  static StateGrid nearLimits(Economy economy, double[] capitals, int bondPoints) {
    double low = economy.minBonds();
    double high = topOfBonds(economy);
    double below = low - CLUSTER * (1 - economy.participation()) * economy.steadyWage();
    double above = high + CLUSTER * economy.participation() * economy.steadyWage();
    double[] odds =
        Grids.geometric((low - below) / (above - low), (high - below) / (above - high), bondPoints);
    return between(
        low, high, capitals, Arrays.stream(odds).map(x -> (below + above * x) / (1 + x)).toArray());
  }

  /** The appendix's step 0(a): Chebyshev roots, stretched so that the outer two are the limits. */
  static StateGrid chebyshev(Economy economy, double[] capitals, int bondPoints) {
    double low = economy.minBonds();
    double high = topOfBonds(economy);
    double margin = (high - low) / 2 * (1 / Math.cos(Math.PI / (2 * bondPoints)) - 1);
    double[] bonds = new Chebyshev(low - margin, high + margin).nodes(bondPoints);
    return between(low, high, capitals, bonds);
  }

  private static StateGrid between(double low, double high, double[] capitals, double[] bonds) {
    bonds[0] = low;
    bonds[bonds.length - 1] = high;
    return new StateGrid(new SplineKnots(capitals), new SplineKnots(bonds));
  }

  // When nobody may borrow B is always zero, but a spline still needs some width.
  private static double topOfBonds(Economy economy) {
    double smallerGroup = Math.min(economy.participation(), 1 - economy.participation());
    return Math.max(
        economy.maxBonds(), economy.minBonds() + 1e-3 * smallerGroup * economy.steadyWage());
  }

  /** The number of nodes that share one z. */
  int plane() {
    return capitals.size() * bondHoldings.size();
  }

  int size() {
    return 2 * plane();
  }

  double capital(int node) {
    return capitals.at(node % plane() / bondHoldings.size());
  }

  double bonds(int node) {
    return bondHoldings.at(node % bondHoldings.size());
  }

  int z(int node) {
    return node / plane();
  }

  double minCapital() {
    return capitals.at(0);
  }

  double maxCapital() {
    return capitals.at(capitals.size() - 1);
  }

  /** Splines of some functions of (K, B), for z = 0 and for z = 1. */
  BicubicSpline[] splines(int functions) {
    return new BicubicSpline[] {
      new BicubicSpline(capitals, bondHoldings, functions),
      new BicubicSpline(capitals, bondHoldings, functions)
    };
  }

  /** Fits both splines to a table that holds the functions' values node by node. */
  static void fit(BicubicSpline[] splines, double[] table) {
    splines[0].fit(table, 0);
    splines[1].fit(table, table.length / 2);
  }
}
