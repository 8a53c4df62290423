package dev.reprise.model.durables;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.interpolate.Interpolation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The paper's method (Section 8): value iteration with every choice on the grid, by a discrete
 * golden-section search over houses, and within it another over assets.
 */
final class DiscreteHouseholds implements Households {
  private static final int MAX_STEPS = 10_000;
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private final Economy economy;
  private final Mesh mesh;
  private final ValueFunction value;
  private final Utility[] utility;

  DiscreteHouseholds(Economy economy, Mesh mesh) {
    this.economy = economy;
    this.mesh = mesh;
    value = ValueFunction.guess(economy, mesh);
    utility = Arrays.stream(mesh.housing).mapToObj(Utility.of(economy)::in).toArray(Utility[]::new);
  }

  @Override
  public Choices solve(Budget budget, Distribution households, double tolerance) {
    GridPolicy[] policies = new GridPolicy[economy.income().size()];
    Arrays.setAll(policies, state -> new GridPolicy(state, budget));
    double[] better = new double[mesh.cells()];
    double[][] changes = new double[policies.length][mesh.cells()];
    double residual = Double.NaN;
    for (int step = 1; step <= MAX_STEPS; step++) {
      value.takeExpectations();
      residual = 0;
      for (int state = 0; state < policies.length; state++) {
        Arrays.setAll(better, policies[state]::improve);
        residual += value.replace(state, better, changes[state]) / policies.length;
      }
      if (residual < tolerance) {
        return new Choices(List.of(policies), step, changes);
      }
    }
    throw new ConvergenceException(
        "Value iteration", MAX_STEPS, residual, "Raise tolerance, or use another grid.");
  }

  /** The index from 0 to {@code last} at which a function with a single peak is highest. */
  private static int goldenSection(IntToDoubleFunction f, int last) {
    int low = -1;
    int high = last + 1;
    int best = (int) (GOLDEN * last);
    double atBest = f.applyAsDouble(best);
    while (high - low > 2) {
      boolean up = high - best > best - low;
      int stride = Math.max(1, (int) (GOLDEN * (up ? high - best : best - low) + 0.5));
      int trial = up ? best + stride : best - stride;
      double atTrial = f.applyAsDouble(trial);
      if (atTrial > atBest) {
        low = up ? best : low;
        high = up ? high : best;
        best = trial;
        atBest = atTrial;
      } else {
        low = up ? low : trial;
        high = up ? trial : high;
      }
    }
    return best;
  }

  /**
   * The last index of an increasing grid whose value is below {@code bound}, which the first is.
   */
  private static int lastBelow(double[] grid, double bound) {
    int i = Interpolation.interval(grid, Math.nextDown(bound));
    return i + 1 < grid.length && grid[i + 1] < bound ? i + 1 : i;
  }

  private final class GridPolicy implements Policy {
    private final int state;
    private final Budget budget;
    private final double[] expected;
    private final double[] downPayments;
    private final int[] next = new int[mesh.cells()];
    private int chosenCell;

    GridPolicy(int state, Budget budget) {
      this.state = state;
      this.budget = budget;
      expected = value.expected[state];
      downPayments = Arrays.stream(mesh.housing).map(budget::downPayment).toArray();
    }

    /**
     * Keeping the house is a spike that no search would find, so it is tried apart. The last step's
     * choice is tried too: the search can miss the highest of several peaks, and would then cycle.
     */
    double improve(int cell) {
      int own = cell / mesh.slack.length;
      double keeperFunds = budget.keeperFunds(state, mesh.housing[own], mesh.slackAt(cell));
      double resources = budget.resources(state, mesh.housing[own], mesh.slackAt(cell));
      int last = next[cell] / mesh.slack.length;
      double funds = last == own ? keeperFunds : resources - downPayments[last];
      double consumption = funds - mesh.slackAt(next[cell]);
      double best =
          consumption > 0
              ? utility[last].of(consumption) + expected[next[cell]]
              : Double.NEGATIVE_INFINITY;
      best = takeIfBetter(cell, save(own, keeperFunds), best);
      if (economy.hasHousing()) {
        IntToDoubleFunction buying = j -> save(j, resources - downPayments[j]);
        int house = goldenSection(buying, lastBelow(downPayments, resources));
        best = house == own ? best : takeIfBetter(cell, buying.applyAsDouble(house), best);
      }
      return best;
    }

    private double takeIfBetter(int cell, double found, double best) {
      next[cell] = found > best ? chosenCell : next[cell];
      return Math.max(found, best);
    }

    private double save(int j, double funds) {
      if (funds <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      int offset = j * mesh.slack.length;
      IntToDoubleFunction saving = k -> utility[j].of(funds - mesh.slack[k]) + expected[offset + k];
      int k = goldenSection(saving, lastBelow(mesh.slack, funds));
      chosenCell = offset + k;
      return saving.applyAsDouble(k);
    }

    @Override
    public double adjustShare(int cell) {
      return mesh.houseAt(next[cell]) == mesh.houseAt(cell) ? 0 : 1;
    }

    @Override
    public Decision keeping(int cell) {
      return spend(cell, budget.keeperFunds(state, mesh.houseAt(cell), mesh.slackAt(cell)));
    }

    @Override
    public Decision adjusting(int cell) {
      double resources = budget.resources(state, mesh.houseAt(cell), mesh.slackAt(cell));
      return spend(cell, resources - budget.downPayment(mesh.houseAt(next[cell])));
    }

    private Decision spend(int cell, double funds) {
      int to = next[cell];
      return new Decision(funds - mesh.slackAt(to), mesh.houseAt(to), mesh.assetsAt(to, budget));
    }

    @Override
    public void move(int cell, boolean adjusts, double share, Destinations destinations) {
      destinations.add(next[cell], share);
    }
  }
}
