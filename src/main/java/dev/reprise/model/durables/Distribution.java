package dev.reprise.model.durables;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.sample.Inequality;
import dev.reprise.numerics.solve.Anderson;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The mass of households by income state and cell, at the start of a period. */
final class Distribution {
  private static final int MAX_PERIODS = 20_000;

  /** Acceleration costs several periods' work, so it is applied to runs of this many. */
  private static final int RUN = 10;

  private static final int MEMORY = 8;

  /**
   * Acceleration can stall where few change houses, so it starts afresh after this many periods.
   */
  private static final int RESTART = 1000;

  /** A function of the income state and the cell. */
  interface Quantity {
    double at(int state, int cell);
  }

  private final MarkovChain income;
  private final Mesh mesh;
  private final double[][] mass;
  private int periods;
  private double residual;

  private Distribution(MarkovChain income, Mesh mesh) {
    this.income = income;
    this.mesh = mesh;
    this.mass = new double[income.size()][mesh.cells()];
  }

  /** Everyone in the middle of the mesh. */
  static Distribution guess(MarkovChain income, Mesh mesh) {
    Distribution guess = new Distribution(income, mesh);
    double[] shares = income.stationary();
    for (int state = 0; state < shares.length; state++) {
      guess.place(
          state, mesh.layout.housing().center(), mesh.layout.slack().center(), shares[state]);
    }
    return guess;
  }

  /** The same households on another mesh. */
  Distribution on(Mesh other) {
    Distribution moved = new Distribution(income, other);
    for (int state = 0; state < mass.length; state++) {
      for (int cell = 0; cell < mesh.cells(); cell++) {
        if (mass[state][cell] > 0) {
          moved.place(state, mesh.houseAt(cell), mesh.slackAt(cell), mass[state][cell]);
        }
      }
    }
    return moved;
  }

  private void place(int state, double house, double slack, double amount) {
    int k = Interpolation.interval(mesh.slack, slack);
    double up = Interpolation.lotteryWeight(mesh.slack, k, slack);
    int j = Interpolation.interval(mesh.housing, house);
    double larger =
        mesh.housing.length > 1 ? Interpolation.lotteryWeight(mesh.housing, j, house) : 0;
    for (int side = 0; side < Math.min(2, mesh.housing.length); side++) {
      double part = amount * (side == 0 ? 1 - larger : larger);
      mass[state][(j + side) * mesh.slack.length + k] += part * (1 - up);
      mass[state][(j + side) * mesh.slack.length + k + 1] += part * up;
    }
  }

  /**
   * The stationary distribution of equation (3), starting from this one. The caller judges its
   * {@link #residual}.
   */
  Distribution settled(List<Policy> policies, double tolerance) {
    Distribution next = new Distribution(income, mesh);
    int size = mass.length * mesh.cells();
    Anderson anderson = new Anderson(size, MEMORY);
    double[][] chosen = new double[mass.length][mesh.cells()];
    double[] start = new double[size];
    double[] end = new double[size];
    copyTo(start);
    while (true) {
      next.copyFrom(start);
      for (int i = 0; i < RUN; i++) {
        next.advance(policies, chosen);
      }
      next.copyTo(end);
      next.residual = Vectors.totalDistance(end, start) / RUN;
      if (next.residual < tolerance || next.periods >= MAX_PERIODS) {
        next.normalize();
        return next;
      }
      if (next.periods % RESTART == 0) {
        anderson.restart();
      }
      anderson.advance(start, end);
    }
  }

  private void advance(List<Policy> policies, double[][] chosen) {
    for (int state = 0; state < mass.length; state++) {
      Arrays.fill(chosen[state], 0);
      policies.get(state).move(mass[state], chosen[state]);
    }
    income.advance(chosen, mass);
    periods++;
  }

  // Acceleration leaves traces of negative mass, of the order of the tolerance.
  private void normalize() {
    double total = total((state, cell) -> 1);
    for (double[] line : mass) {
      Arrays.setAll(line, cell -> line[cell] > Policy.NEGLIGIBLE ? line[cell] / total : 0);
    }
  }

  private void copyTo(double[] flat) {
    for (int state = 0; state < mass.length; state++) {
      System.arraycopy(mass[state], 0, flat, state * mesh.cells(), mesh.cells());
    }
  }

  private void copyFrom(double[] flat) {
    for (int state = 0; state < mass.length; state++) {
      System.arraycopy(flat, state * mesh.cells(), mass[state], 0, mesh.cells());
    }
  }

  double mass(int state, int cell) {
    return mass[state][cell];
  }

  int periods() {
    return periods;
  }

  /** The mass that changed cells, per period, in the last run. */
  double residual() {
    return residual;
  }

  /** The sum over households, which is also the mean. */
  double total(Quantity quantity) {
    double sum = 0;
    for (int state = 0; state < mass.length; state++) {
      for (int cell = 0; cell < mesh.cells(); cell++) {
        if (mass[state][cell] > Policy.NEGLIGIBLE) {
          sum += mass[state][cell] * quantity.at(state, cell);
        }
      }
    }
    return sum;
  }

  /** The spread over households of something that depends on the cell alone. */
  Inequality across(IntToDoubleFunction quantity) {
    double[] weights = new double[mesh.cells()];
    for (double[] line : mass) {
      Vectors.addScaled(weights, 1, line);
    }
    double[] values = new double[weights.length];
    Arrays.setAll(values, quantity);
    return Inequality.of(values, weights);
  }
}
