package dev.reprise.model.durables;

import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.interpolate.MonotoneCubic;

/**
 * Problem (1) in one income state, as the better of keeping the house and changing it. Whoever
 * changes first sells, so that problem depends on resources alone and is solved once for all cells.
 */
final class KeepOrAdjust implements Policy {
  private final Mesh mesh;
  private final Budget budget;
  private final int state;
  private final boolean hasHousing;
  private final boolean wears;
  private final double[] expected;
  private final SavingRule[] rules;
  private final HouseChoice houses;
  private final Plans keep;
  private final Plans adjust;
  private final double[] resources;
  private final double[] buyerValue;
  private final int[] buyerNode;
  private final double[] buyerMassWeight;
  private final double[] buyerValueWeight;
  private final double[] gain;
  private final double[] adjustShare;

  /** Reads the discounted expected value of each cell from {@code expected} at every step. */
  KeepOrAdjust(
      Economy economy,
      Utility utility,
      Mesh mesh,
      Budget budget,
      int state,
      double[] resources,
      double[] expected) {
    this.mesh = mesh;
    this.budget = budget;
    this.state = state;
    this.resources = resources;
    this.expected = expected;
    hasHousing = economy.hasHousing();
    wears = hasHousing && economy.housingDelta() > 0;
    rules = new SavingRule[mesh.housing.length];
    for (int j = 0; j < rules.length; j++) {
      rules[j] =
          new SavingRule(utility.in(mesh.housing[j]), mesh.slack, expected, j * mesh.slack.length);
    }
    int cells = mesh.cells();
    houses = new HouseChoice(mesh.housing, rules);
    keep = new Plans(cells, wears);
    adjust = new Plans(resources.length, true);
    buyerValue = new double[resources.length];
    buyerNode = new int[cells];
    buyerMassWeight = new double[cells];
    buyerValueWeight = new double[cells];
    gain = new double[cells];
    adjustShare = new double[cells];
    for (int cell = 0, node = 0; hasHousing && cell < cells; cell++) {
      double raised = budget.resources(state, mesh.houseAt(cell), mesh.slackAt(cell));
      node = Interpolation.interval(resources, raised, node);
      buyerNode[cell] = node;
      buyerMassWeight[cell] = Interpolation.lotteryWeight(resources, node, raised);
    }
  }

  /** The Bellman step: finds the best plans and writes their values. */
  void improve(double[] value) {
    for (SavingRule rule : rules) {
      rule.update();
    }
    for (int j = 0; j < rules.length; j++) {
      keepHouse(j, value);
    }
    if (hasHousing) {
      houses.buy(resources, budget, adjust, buyerValue);
      adjustWhereBetter(value);
    }
  }

  private void keepHouse(int j, double[] value) {
    SavingRule.Choice choice = new SavingRule.Choice();
    double house = mesh.housing[j];
    double fundsAtLimit = budget.keeperFunds(state, house, 0);
    for (int k = 0, cell = j * mesh.slack.length; k < mesh.slack.length; k++, cell++) {
      double funds = fundsAtLimit + (1 + budget.r()) * mesh.slack[k];
      if (wears) {
        value[cell] = houses.live(budget.worn(house), funds, keep, cell);
      } else {
        rules[j].choose(funds, choice);
        keep.set(cell, choice);
        value[cell] = choice.value;
      }
    }
  }

  private void adjustWhereBetter(double[] value) {
    double[] slopes = new double[resources.length];
    MonotoneCubic.slopes(resources, buyerValue, 0, slopes);
    for (int cell = 0; cell < value.length; cell++) {
      int i = buyerNode[cell];
      double secant = (buyerValue[i + 1] - buyerValue[i]) / (resources[i + 1] - resources[i]);
      buyerValueWeight[cell] =
          MonotoneCubic.weight(buyerMassWeight[cell], secant, slopes[i], slopes[i + 1]);
      double adjusted = buyerValueAt(cell);
      gain[cell] = adjusted - value[cell];
      value[cell] = gain[cell] > 0 ? adjusted : value[cell];
    }
  }

  /** Howard's step: writes the values of the plans already found. */
  void follow(double[] value) {
    for (int i = 0; i < resources.length; i++) {
      buyerValue[i] = adjust.value(i, expected);
    }
    for (int cell = 0; cell < value.length; cell++) {
      value[cell] = gain[cell] > 0 ? buyerValueAt(cell) : keep.value(cell, expected);
    }
  }

  private double buyerValueAt(int cell) {
    int i = buyerNode[cell];
    return buyerValue[i] + buyerValueWeight[cell] * (buyerValue[i + 1] - buyerValue[i]);
  }

  /**
   * Lets the edge of the inaction region cut through cells. Were each cell wholly on one side,
   * saving would jump with the interest rate, and the market might not clear.
   */
  void splitCells() {
    int n = mesh.slack.length;
    for (int cell = 0; hasHousing && cell < gain.length; cell++) {
      double alongSlack =
          Math.max(
              cell % n > 0 ? shareBeyondEdge(cell, cell - 1) : 0,
              cell % n < n - 1 ? shareBeyondEdge(cell, cell + 1) : 0);
      double alongHousing =
          Math.max(
              cell >= n ? shareBeyondEdge(cell, cell - n) : 0,
              cell + n < gain.length ? shareBeyondEdge(cell, cell + n) : 0);
      double beyond = Math.max(alongSlack, alongHousing);
      adjustShare[cell] = gain[cell] > 0 ? 1 - beyond : beyond;
    }
  }

  // The edge is where the interpolated gain is zero, and a cell reaches halfway to its neighbor.
  private double shareBeyondEdge(int cell, int neighbor) {
    if ((gain[cell] > 0) == (gain[neighbor] > 0)
        || Double.isInfinite(gain[cell] - gain[neighbor])) {
      return 0;
    }
    return Math.max(0, 0.5 - gain[cell] / (gain[cell] - gain[neighbor]));
  }

  @Override
  public double adjustShare(int cell) {
    return adjustShare[cell];
  }

  @Override
  public Decision keeping(int cell) {
    return keep.decision(cell, mesh, budget);
  }

  @Override
  public Decision adjusting(int cell) {
    Decision low = adjust.decision(buyerNode[cell], mesh, budget);
    Decision high = adjust.decision(buyerNode[cell] + 1, mesh, budget);
    double t = buyerMassWeight[cell];
    return new Decision(
        low.consumption() + t * (high.consumption() - low.consumption()),
        low.house() + t * (high.house() - low.house()),
        low.assets() + t * (high.assets() - low.assets()));
  }

  @Override
  public void move(int cell, boolean adjusts, double share, Destinations destinations) {
    if (adjusts) {
      adjust.move(buyerNode[cell], share * (1 - buyerMassWeight[cell]), destinations);
      adjust.move(buyerNode[cell] + 1, share * buyerMassWeight[cell], destinations);
    } else {
      keep.move(cell, share, destinations);
    }
  }
}
