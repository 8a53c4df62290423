package dev.reprise.model.durables;

/**
 * Decisions in flat arrays. Each leads to the two cells around its slack. A plan whose house lies
 * between two of the grid's is a lottery over two such decisions, one in each.
 */
final class Plans {
  private final int legs;
  private final double[] utility;
  private final double[] consumption;
  private final int[] cell;
  private final double[] valueWeights;
  private final double[] massWeights;

  Plans(int count, boolean betweenHouses) {
    legs = betweenHouses ? 2 : 1;
    utility = new double[count];
    consumption = new double[count];
    cell = new int[legs * count];
    valueWeights = new double[2 * legs * count];
    massWeights = new double[2 * legs * count];
  }

  void set(int plan, SavingRule.Choice choice) {
    utility[plan] = choice.utility;
    consumption[plan] = choice.consumption;
    setLeg(plan, choice, 1, 1);
  }

  /** A lottery that gives {@code upper} these weights in the value and in the distribution. */
  void set(int plan, SavingRule.Choice lower, SavingRule.Choice upper, double value, double mass) {
    utility[plan] = lower.utility + value * (upper.utility - lower.utility);
    consumption[plan] = lower.consumption + mass * (upper.consumption - lower.consumption);
    setLeg(2 * plan, lower, 1 - value, 1 - mass);
    setLeg(2 * plan + 1, upper, value, mass);
  }

  private void setLeg(int leg, SavingRule.Choice choice, double value, double mass) {
    cell[leg] = choice.cell;
    valueWeights[2 * leg] = value * (1 - choice.valueWeight);
    valueWeights[2 * leg + 1] = value * choice.valueWeight;
    massWeights[2 * leg] = mass * (1 - choice.massWeight);
    massWeights[2 * leg + 1] = mass * choice.massWeight;
  }

  /** The value of following a plan, given the discounted expected value of each cell. */
  double value(int plan, double[] expected) {
    return utility[plan]
        + (legs == 1
            ? continuation(plan, expected)
            : continuation(2 * plan, expected) + continuation(2 * plan + 1, expected));
  }

  private double continuation(int leg, double[] expected) {
    int to = cell[leg];
    return valueWeights[2 * leg] * expected[to] + valueWeights[2 * leg + 1] * expected[to + 1];
  }

  /** Sends a share of households to the cells that a plan leads to. */
  void move(int plan, double share, Policy.Destinations destinations) {
    for (int end = 2 * legs * plan; end < 2 * legs * (plan + 1); end++) {
      if (share * massWeights[end] > 0) {
        destinations.add(cell[end / 2] + end % 2, share * massWeights[end]);
      }
    }
  }

  Policy.Decision decision(int plan, Mesh mesh, Budget budget) {
    double house = 0;
    double assets = 0;
    for (int end = 2 * legs * plan; end < 2 * legs * (plan + 1); end++) {
      int to = cell[end / 2] + end % 2;
      house += massWeights[end] * mesh.houseAt(to);
      assets += massWeights[end] * mesh.assetsAt(to, budget);
    }
    return new Policy.Decision(consumption[plan], house, assets);
  }
}
