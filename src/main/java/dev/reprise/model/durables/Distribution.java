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
  private static final int MAX_SWEEPS = 4000;

  /** Acceleration costs about a sweep's work, so it is applied to runs of this many. */
  private static final int RUN = 3;

  private static final int MEMORY = 5;

  /** About how many periods a sweep does the work of. */
  private static final int PERIODS = 3;

  /** Acceleration can stall where few change houses, so it starts afresh after this many sweeps. */
  private static final int RESTART = 240;

  /** Cells with less mass count as empty, which spares most of the mesh. */
  private static final double NEGLIGIBLE = 1e-17;

  /** A function of the income state and the cell. */
  interface Quantity {
    double at(int state, int cell);
  }

  private final MarkovChain income;
  private final Mesh mesh;
  private final double[][] mass;
  private int sweeps;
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
    Transition transition = new Transition(income, policies, mass);
    double[] start = transition.choices(mass);
    Anderson anderson = new Anderson(start.length, MEMORY);
    double[] end = new double[start.length];
    while (true) {
      System.arraycopy(start, 0, end, 0, end.length);
      for (int i = 0; i < RUN; i++, next.sweeps++) {
        transition.sweep(end);
      }
      // A sweep does not keep the total mass.
      double scale = 1 / Vectors.sum(end);
      Arrays.setAll(end, i -> scale * end[i]);
      next.residual = Vectors.totalDistance(end, start) / (PERIODS * RUN);
      if (next.residual < tolerance || next.sweeps >= MAX_SWEEPS) {
        // Acceleration leaves traces of negative mass, of the order of the tolerance.
        Arrays.setAll(end, i -> end[i] > NEGLIGIBLE ? end[i] : 0);
        double total = Vectors.sum(end);
        Arrays.setAll(end, i -> end[i] / total);
        transition.drawIncomes(end, next.mass);
        return next;
      }
      if (next.sweeps % RESTART == 0) {
        anderson.restart();
      }
      anderson.advance(start, end);
    }
  }

  double mass(int state, int cell) {
    return mass[state][cell];
  }

  int sweeps() {
    return sweeps;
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
        if (mass[state][cell] > 0) {
          sum += mass[state][cell] * quantity.at(state, cell);
        }
      }
    }
    return sum;
  }

  /** The same, of values by state and cell. */
  double total(double[][] values) {
    double sum = 0;
    for (int state = 0; state < mass.length; state++) {
      sum += Vectors.dot(mass[state], values[state]);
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
