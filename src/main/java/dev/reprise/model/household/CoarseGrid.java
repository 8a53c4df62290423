package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.solve.BandedMatrix;
import java.util.stream.IntStream;

/**
 * A few of the grid's points, about one period's saving apart, on which a linear system can be
 * solved directly. An iteration moves information by one period, and wealth takes hundreds of
 * periods to settle; a solution on this grid says at once where the iteration is heading.
 *
 * @param kept the indices of its points in the fine grid
 * @param moves for each income state, where those at each point go
 * @param fromFine where each point of the fine grid lies
 * @param down the most points by which anyone moves down
 */
record CoarseGrid(int[] kept, Lottery[] moves, Lottery fromFine, int down, int up) {
  /** The multiplications that factoring may take, roughly. */
  private static final double MOST_WORK = 2e8;

  private static final int FEWEST_POINTS = 12;

  static CoarseGrid of(double[] grid, double[][] saving, MarkovChain chain) {
    for (double spacing = 1; ; spacing *= 1.5) {
      int[] kept = thinned(grid, saving, chain.stationary(), spacing);
      double[] points = Vectors.select(grid, kept);
      Lottery[] moves = new Lottery[chain.size()];
      int down = 0;
      int up = 0;
      for (int s = 0; s < moves.length; s++) {
        moves[s] = Lottery.of(points, Vectors.select(saving[s], kept));
        for (int k = 0; k < kept.length; k++) {
          down = Math.max(down, k - moves[s].below()[k]);
          up = Math.max(up, moves[s].below()[k] + 1 - k);
        }
      }
      double work = Math.pow(moves.length, 3) * kept.length * (up + 1) * (down + 1);
      if (work < MOST_WORK || kept.length <= FEWEST_POINTS) {
        return new CoarseGrid(kept, moves, Lottery.of(points, grid), down, up);
      }
    }
  }

  /** A point's states are side by side, which keeps a system's band narrow. */
  int index(int state, int point) {
    return point * moves.length + state;
  }

  /** A multiple of the identity, with room for moves of so many points on each side. */
  BandedMatrix diagonal(double value, int below, int above) {
    int states = moves.length;
    BandedMatrix matrix =
        new BandedMatrix(kept.length * states, (below + 1) * states, (above + 1) * states);
    for (int i = 0; i < kept.length * states; i++) {
      matrix.add(i, i, value);
    }
    return matrix;
  }

  /** Solves a system whose right side and solution are by state and point. */
  double[][] solve(BandedMatrix system, double[][] right) {
    double[] stacked = new double[kept.length * moves.length];
    for (int s = 0; s < moves.length; s++) {
      for (int k = 0; k < kept.length; k++) {
        stacked[index(s, k)] = right[s][k];
      }
    }
    stacked = system.solve(stacked);
    double[][] solution = new double[moves.length][kept.length];
    for (int s = 0; s < moves.length; s++) {
      for (int k = 0; k < kept.length; k++) {
        solution[s][k] = stacked[index(s, k)];
      }
    }
    return solution;
  }

  /** The indices of grid points that lie {@code spacing} mean moves apart, and of both ends. */
  private static int[] thinned(double[] grid, double[][] saving, double[] shares, double spacing) {
    IntStream.Builder kept = IntStream.builder();
    double next = 0;
    double skipTo = 0;
    for (int k = 0; k < grid.length - 1; k++) {
      if (grid[k] >= next && k >= skipTo) {
        kept.add(k);
        double move = 0;
        for (int s = 0; s < shares.length; s++) {
          move += shares[s] * Math.abs(saving[s][k] - grid[k]);
        }
        next = grid[k] + spacing * move;
        skipTo = k + spacing;
      }
    }
    return kept.add(grid.length - 1).build().toArray();
  }
}
