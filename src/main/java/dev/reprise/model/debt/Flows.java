package dev.reprise.model.debt;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.solve.BandedMatrix;

/**
 * Where one year's choices send a histogram of agents over income states and cash. Mass between two
 * grid points is split so as to keep its mean. Histograms run {@code [state][point]}.
 */
final class Flows {
  private static final double TOLERANCE = 1e-13;
  private static final int MAX_ITERATIONS = 500_000;
  private static final long MAX_BAND_ENTRIES = 20_000_000;

  /** Smaller masses are dropped, since arithmetic on subnormal numbers is very slow. */
  private static final double NEGLIGIBLE = 1e-40;

  private final MarkovChain income;
  private final Policy choices;
  private final int points;
  private final int[][] lower;
  private final double[][] upperShare;

  /** From the points at which {@code choices} are given, to those of {@code grid}. */
  Flows(Household household, Policy choices, double rate, double[] grid) {
    this.income = household.income();
    this.choices = choices;
    this.points = grid.length;
    lower = new int[income.size()][choices.cash()[0].length];
    upperShare = new double[income.size()][choices.cash()[0].length];
    for (int s = 0; s < lower.length; s++) {
      int k = 0;
      for (int i = 0; i < lower[s].length; i++) {
        double cash =
            (1 - household.delta()) * choices.housing()[s][i] - rate * choices.debt()[s][i];
        k = Interpolation.interval(grid, cash, k);
        lower[s][i] = k;
        upperShare[s][i] = Interpolation.lotteryWeight(grid, k, cash);
      }
    }
  }

  Policy choices() {
    return choices;
  }

  /** Next year's histogram. */
  double[][] forward(double[][] mass) {
    double[][] chosen = new double[mass.length][points];
    for (int s = 0; s < mass.length; s++) {
      double[] moved = chosen[s];
      for (int i = 0; i < mass[s].length; i++) {
        if (mass[s][i] > NEGLIGIBLE) {
          double up = upperShare[s][i] * mass[s][i];
          moved[lower[s][i]] += mass[s][i] - up;
          moved[lower[s][i] + 1] += up;
        }
      }
    }
    double[][] next = new double[mass.length][points];
    income.advance(chosen, next);
    return next;
  }

  /** The expectation, from each point, of next year's {@code outcome}. */
  double[][] expect(double[][] outcome) {
    double[][] mean = new double[outcome.length][points];
    income.expect(1, outcome, mean);
    double[][] expected = new double[outcome.length][lower[0].length];
    for (int s = 0; s < outcome.length; s++) {
      for (int i = 0; i < lower[s].length; i++) {
        int k = lower[s][i];
        expected[s][i] = mean[s][k] + upperShare[s][i] * (mean[s][k + 1] - mean[s][k]);
      }
    }
    return expected;
  }

  /**
   * The histogram that these flows leave unchanged. Patient agents' wealth mixes over centuries, so
   * once iterating has cost as much as a direct solution would, that takes over.
   */
  double[][] stationary(double[][] guess) {
    int states = income.size();
    int below = 0;
    int above = 0;
    for (int s = 0; s < states; s++) {
      for (int i = 0; i < points; i++) {
        below = Math.max(below, (lower[s][i] + 2 - i) * states);
        above = Math.max(above, (i + 1 - lower[s][i]) * states);
      }
    }
    boolean fits = (long) points * states * (below + above) <= MAX_BAND_ENTRIES;
    long patience = fits ? (long) below * above / (8 * (states + 6)) : -1;
    double[][] mass = guess;
    double change = Double.NaN;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (iteration == patience) {
        mass = solveDirectly(mass, below, above);
      }
      double[][] next = forward(mass);
      change = distance(next, mass);
      mass = next;
      if (change < TOLERANCE) {
        return mass;
      }
    }
    throw new ConvergenceException("The distribution of wealth", MAX_ITERATIONS, change);
  }

  /** The total of {@code values} over a histogram. */
  static double total(double[][] mass, double[][] values) {
    double total = 0;
    for (int s = 0; s < mass.length; s++) {
      total += Vectors.dot(mass[s], values[s]);
    }
    return total;
  }

  private static double distance(double[][] a, double[][] b) {
    double distance = 0;
    for (int s = 0; s < a.length; s++) {
      distance += Vectors.totalDistance(a[s], b[s]);
    }
    return distance;
  }

  /** Inverse iteration, with a shift so near 1 that three rounds leave only rounding error. */
  private double[][] solveDirectly(double[][] guess, int below, int above) {
    int states = income.size();
    BandedMatrix matrix = new BandedMatrix(points * states, below, above);
    double[] flat = new double[points * states];
    for (int s = 0; s < states; s++) {
      for (int i = 0; i < points; i++) {
        int from = i * states + s;
        flat[from] = guess[s][i];
        matrix.add(from, from, 1 + 1e-10);
        for (int to = 0; to < states; to++) {
          double chance = income.probability(s, to);
          matrix.add(lower[s][i] * states + to, from, -chance * (1 - upperShare[s][i]));
          matrix.add((lower[s][i] + 1) * states + to, from, -chance * upperShare[s][i]);
        }
      }
    }
    flat = matrix.solve(matrix.solve(matrix.solve(flat)));
    double sum = Vectors.sum(flat);
    double[][] mass = new double[states][points];
    for (int k = 0; k < flat.length; k++) {
      mass[k % states][k / states] = flat[k] / sum;
    }
    return mass;
  }
}
