package dev.reprise.numerics.markov;

import dev.reprise.numerics.Vectors;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The stationary distribution by the elimination of Grassmann, Taksar and Heyman (1985). It never
 * subtracts, so it stays accurate for a chain that seldom leaves a state, where a linear solver
 * sees a singular system.
 */
final class StationaryShares {
  private StationaryShares() {}

  static double[] of(double[][] transition) {
    double[][] p = Arrays.stream(transition).map(double[]::clone).toArray(double[][]::new);
    double[] exit = new double[p.length];
    // Each pass removes the last state, and sends those who entered it to where they went next.
    int last = p.length - 1;
    for (; last > 0; last--) {
      exit[last] = Vectors.sum(Arrays.copyOf(p[last], last));
      if (exit[last] == 0) {
        break;
      }
      for (int j = 0; j < last; j++) {
        p[last][j] /= exit[last];
      }
      for (int i = 0; i < last; i++) {
        double entering = p[i][last];
        for (int j = 0; j < last; j++) {
          p[i][j] += entering * p[last][j];
        }
      }
    }
    requireAllReach(last, transition);
    double[] shares = new double[p.length];
    shares[last] = 1;
    for (int k = last + 1; k < p.length; k++) {
      double inflow = 0;
      for (int i = last; i < k; i++) {
        inflow += shares[i] * p[i][k];
      }
      shares[k] = inflow / (inflow + exit[k]);
      for (int i = last; i < k; i++) {
        shares[i] *= exit[k] / (inflow + exit[k]);
      }
    }
    return shares;
  }

  private static void requireAllReach(int state, double[][] transition) {
    BitSet reaching = new BitSet();
    reaching.set(state);
    Deque<Integer> open = new ArrayDeque<>(List.of(state));
    while (!open.isEmpty()) {
      int to = open.pop();
      for (int from = 0; from < transition.length; from++) {
        if (transition[from][to] > 0 && !reaching.get(from)) {
          reaching.set(from);
          open.push(from);
        }
      }
    }
    if (reaching.cardinality() < transition.length) {
      throw new IllegalArgumentException(
          "the chain has groups of states that never meet, so no single stationary distribution");
    }
  }
}
