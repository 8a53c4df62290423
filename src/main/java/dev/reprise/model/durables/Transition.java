package dev.reprise.model.durables;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import java.util.Arrays;
import java.util.List;

/**
 * The transition function P of equation (2), over the cells that households can reach. It acts on a
 * vector of the cells that households have chosen, before they draw their next income: one block
 * for each income state.
 */
final class Transition {
  private final double[][] income;

  /** The reachable cells, in the mesh's order. */
  private final int[] cells;

  private final Moves[] moves;

  /** Keeps the cells that the households in {@code mass} occupy, or will. */
  Transition(MarkovChain income, List<Policy> policies, double[][] mass) {
    this.income = income.transition();
    cells = reachable(policies, mass);
    int[] position = new int[mass[0].length];
    for (int i = 0; i < cells.length; i++) {
      position[cells[i]] = i;
    }
    moves = new Moves[mass.length];
    Arrays.setAll(moves, state -> new Moves(policies.get(state), position, mass[state]));
  }

  private static int[] reachable(List<Policy> policies, double[][] mass) {
    boolean[] seen = new boolean[mass[0].length];
    int[] found = new int[seen.length];
    int[] count = {0};
    Policy.Destinations visit =
        (cell, share) -> {
          if (!seen[cell]) {
            seen[cell] = true;
            found[count[0]++] = cell;
          }
        };
    for (double[] line : mass) {
      for (int cell = 0; cell < line.length; cell++) {
        if (line[cell] > 0) {
          visit.add(cell, line[cell]);
        }
      }
    }
    for (int i = 0; i < count[0]; i++) {
      for (Policy policy : policies) {
        policy.move(found[i], visit);
      }
    }
    return Arrays.stream(found, 0, count[0]).sorted().toArray();
  }

  /** What the households in {@code mass}, by income state and cell, choose. */
  double[] choices(double[][] mass) {
    double[] chosen = new double[moves.length * cells.length];
    for (int state = 0; state < moves.length; state++) {
      double[] line = Vectors.select(mass[state], cells);
      for (int i = 0; i < cells.length; i++) {
        chosen[state * cells.length + i] = moves[state].inflow(i, line);
      }
    }
    return chosen;
  }

  /** Writes the mass, by income state and cell, with which the next period starts. */
  void drawIncomes(double[] chosen, double[][] mass) {
    double[] line = new double[cells.length];
    for (int state = 0; state < moves.length; state++) {
      draw(state, chosen, line);
      for (int i = 0; i < cells.length; i++) {
        mass[state][cells[i]] = line[i];
      }
    }
  }

  private void draw(int state, double[] chosen, double[] mass) {
    Arrays.fill(mass, 0);
    for (int last = 0; last < moves.length; last++) {
      double probability = income[last][state];
      for (int i = 0, first = last * mass.length; i < mass.length; i++) {
        mass[i] += probability * chosen[first + i];
      }
    }
  }

  /**
   * A Gauss-Seidel sweep of mu = mu P. Each income state visits the cells in the direction in which
   * its households drift, and so carries them through their whole spell in that state.
   */
  void sweep(double[] chosen) {
    double[] mass = new double[cells.length];
    for (int state = 0; state < moves.length; state++) {
      draw(state, chosen, mass);
      Moves into = moves[state];
      double stay = income[state][state];
      int first = state * cells.length;
      for (int step = 0; step < cells.length; step++) {
        int i = into.drift > 0 ? step : cells.length - 1 - step;
        double inflow = into.inflow(i, mass);
        mass[i] += stay * (inflow - chosen[first + i]);
        chosen[first + i] = inflow;
      }
    }
  }

  /** One income state's policy as a sparse matrix, whose row i lists who chooses cell i. */
  private final class Moves {
    private final int[] rowStart = new int[cells.length + 1];
    private final int[] origin;
    private final double[] probability;

    /** The mass that moves to a later cell, less that which moves to an earlier one. */
    private double drift;

    Moves(Policy policy, int[] position, double[] mass) {
      for (int cell : cells) {
        policy.move(cell, (to, share) -> rowStart[position[to] + 1]++);
      }
      for (int i = 0; i < cells.length; i++) {
        rowStart[i + 1] += rowStart[i];
      }
      origin = new int[rowStart[cells.length]];
      probability = new double[origin.length];
      int[] free = rowStart.clone();
      for (int cell : cells) {
        policy.move(
            cell,
            (to, share) -> {
              int entry = free[position[to]]++;
              origin[entry] = position[cell];
              probability[entry] = share;
              drift += Integer.signum(to - cell) * share * mass[cell];
            });
      }
    }

    double inflow(int row, double[] mass) {
      double sum = 0;
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        sum += probability[entry] * mass[origin[entry]];
      }
      return sum;
    }
  }
}
