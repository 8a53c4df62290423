package dev.reprise.model.household;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.StageException;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Solves the infinitely lived household on ever finer grids. Each solution is the guess for the
 * next, whether that is on another grid or at other prices.
 */
final class StationarySolver {
  /** The first grid's top, in multiples of the highest income. It grows while anyone gets there. */
  private static final double FIRST_TOP = 40;

  private static final double HIGHEST_TOP = 1e7;
  private static final double NOBODY = 1e-8;
  private static final int MOST_CELLS = 1_000_000;

  /** A solution, with how much the last doubling of its grid changed it. */
  record Refined(Solution solution, double change) {}

  private final Problem problem;
  private double[] grid = {};
  private @Nullable Solution last;

  StationarySolver(Problem problem) {
    this.problem = problem;
  }

  /**
   * Doubles the grid until that no longer matters.
   *
   * @param onGrid solves the whole model on the current grid, by calls of {@link #at}
   * @param change how far apart two solutions are, to compare with the tolerance
   */
  Refined refine(
      Settings settings, Supplier<Solution> onGrid, ToDoubleBiFunction<Solution, Solution> change) {
    MarkovChain chain = problem.chain();
    double top = FIRST_TOP * chain.level(chain.size() - 1) / chain.mean();
    int points = settings.points();
    do {
      points = (points + 1) / 2;
    } while (points > 150);
    Solution coarser = null;
    for (int doublings = 0; ; ) {
      grid = Grids.squareThenGeometric(top, points, 1);
      Solution solution = onGrid.get();
      double moved = coarser == null ? Double.NaN : change.applyAsDouble(coarser, solution);
      if (solution.atTop() > NOBODY) {
        top *= 4;
        if (top > HIGHEST_TOP) {
          throw new StageException(
              "Assets pass ten million times mean income. Move beta (1 + r) further below 1.");
        }
      } else if (points >= settings.points() && moved <= settings.tolerance()) {
        return new Refined(solution, moved);
      } else if (points >= settings.points() && 2L * points * chain.size() > MOST_CELLS) {
        throw new ConvergenceException(
            "The doubling of the asset grid",
            doublings,
            moved,
            "Raise 'tolerance', or move beta (1 + r) further below 1.");
      } else {
        coarser = solution;
        points *= 2;
        doublings++;
      }
    }
  }

  /** The solution at these prices on the current grid. */
  Solution at(Prices prices) {
    Household household = prices.household(problem);
    MarkovChain chain = problem.chain();
    Policy guess = last == null ? Policy.spendAll(grid, chain.size()) : last.policy();
    Policy policy = StationaryPolicy.find(household, grid, guess);
    double[][] mass =
        StationaryDistribution.find(grid, household.saving(policy, grid), chain, guessMass());
    last = new Solution(prices, household, policy, mass);
    return last;
  }

  private double[][] guessMass() {
    if (last == null) {
      return Arrays.stream(problem.chain().stationary())
          .mapToObj(share -> Arrays.copyOf(new double[] {share}, grid.length))
          .toArray(double[][]::new);
    }
    return Arrays.stream(last.mass())
        .map(Lottery.of(grid, last.grid())::apply)
        .toArray(double[][]::new);
  }
}
