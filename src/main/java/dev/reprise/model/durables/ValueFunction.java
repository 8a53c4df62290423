package dev.reprise.model.durables;

import dev.reprise.numerics.interpolate.MonotoneCubic;

/** v(e, H, a) on a mesh, with its discounted expectation. Both are indexed by state, then cell. */
final class ValueFunction {
  final double[][] values;
  final double[][] expected;
  private final Economy economy;
  private final Mesh mesh;

  private ValueFunction(Economy economy, Mesh mesh) {
    this.economy = economy;
    this.mesh = mesh;
    values = new double[economy.income().size()][mesh.cells()];
    expected = new double[economy.income().size()][mesh.cells()];
  }

  /** A first guess: living for ever on the interest of all resources, without risk or costs. */
  static ValueFunction guess(Economy economy, Mesh mesh) {
    ValueFunction guess = new ValueFunction(economy, mesh);
    Budget budget = new Budget(economy, economy.risklessRate());
    Utility anyHouse = Utility.of(economy);
    double userCost = budget.r() + economy.housingDelta();
    for (int state = 0; state < guess.values.length; state++) {
      for (int cell = 0; cell < mesh.cells(); cell++) {
        double resources = budget.resources(state, mesh.houseAt(cell), mesh.slackAt(cell));
        double spending = Budget.leastResources(economy) + budget.r() * resources;
        Utility utility = anyHouse.in((1 - economy.alpha()) * spending / userCost);
        guess.values[state][cell] = utility.of(economy.alpha() * spending) / (1 - economy.beta());
      }
    }
    return guess;
  }

  /** The same function on another mesh. */
  ValueFunction on(Mesh other) {
    ValueFunction moved = new ValueFunction(economy, other);
    for (int state = 0; state < values.length; state++) {
      double[][] bySlack = new double[other.slack.length][mesh.housing.length];
      for (int j = 0; j < mesh.housing.length; j++) {
        double[] line =
            MonotoneCubic.resample(mesh.slack, values[state], j * mesh.slack.length, other.slack);
        for (int k = 0; k < line.length; k++) {
          bySlack[k][j] = line[k];
        }
      }
      for (int k = 0; k < bySlack.length; k++) {
        double[] line =
            economy.hasHousing()
                ? MonotoneCubic.resample(mesh.housing, bySlack[k], 0, other.housing)
                : bySlack[k];
        for (int j = 0; j < line.length; j++) {
          moved.values[state][j * other.slack.length + k] = line[j];
        }
      }
    }
    return moved;
  }

  /** W(e, H', a') = beta sum over e' of pi(e, e') v(e', H', a'). */
  void takeExpectations() {
    economy.income().expect(economy.beta(), values, expected);
  }

  /**
   * Takes new values for one state. Writes each change, as a share of consumption, and returns
   * their mean.
   */
  double replace(int state, double[] better, double[] changes) {
    double sum = 0;
    for (int cell = 0; cell < better.length; cell++) {
      changes[cell] =
          Math.abs(better[cell] - values[state][cell]) / Utility.scaleOf(economy, better[cell]);
      sum += changes[cell];
    }
    System.arraycopy(better, 0, values[state], 0, better.length);
    return sum / better.length;
  }
}
