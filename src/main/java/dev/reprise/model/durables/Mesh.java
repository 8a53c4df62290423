package dev.reprise.model.durables;

/** The grids. A cell is a house and a slack, numbered {@code house * slack.length + slack}. */
final class Mesh {
  /** The numbers of points. */
  record Size(int assets, int housing) {
    Size halved() {
      return new Size(assets / 2, housing / 2);
    }
  }

  /** The placement of the points, which is learned from a coarser solution. */
  record Layout(Axis slack, Axis housing, Axis resources) {

    /** Wide grids around the choices of a household without risk or costs. */
    static Layout first(Economy economy) {
      double r = economy.risklessRate();
      Budget budget = new Budget(economy, r);
      double least = Budget.leastResources(economy);
      double income = economy.typicalIncome();
      double share = economy.hasHousing() ? 1 - economy.alpha() : 1;
      // A house once bought costs only its upkeep, so the rest of income goes on nondurables.
      double house =
          (1 - economy.alpha()) * income / (economy.alpha() * r + economy.housingDelta());
      double slack = economy.capital(r) - budget.limit(house);
      double wealth = slack + budget.downPayment(house);
      double reach =
          4 * economy.income().level(economy.income().size() - 1) / economy.income().mean();
      // The smallest house must be within the means of the poorest household.
      double hut = 0.5 * share * least / budget.downPayment(1);
      double bend =
          switch (economy.borrowing()) {
            case NONE, FIXED -> least / 4;
            case COLLATERAL -> least;
            case NATURAL -> least / r;
          };
      return new Layout(
          new Axis(0, bend, slack, slack, reach * (slack + income)),
          new Axis(hut, hut, house, house / 2, reach * house + 10 * hut),
          new Axis(least, bend, wealth, wealth, Double.NaN));
    }

    Layout widened() {
      return new Layout(
          slack.upTo(1.5 * slack.high()), housing.upTo(1.5 * housing.high()), resources);
    }
  }

  final Layout layout;
  final double[] slack;
  final double[] housing;

  Mesh(Economy economy, Layout layout, Size size) {
    this.layout = layout;
    this.slack = layout.slack().grid(size.assets());
    this.housing = economy.hasHousing() ? layout.housing().grid(size.housing()) : new double[1];
  }

  int cells() {
    return slack.length * housing.length;
  }

  double slackAt(int cell) {
    return slack[cell % slack.length];
  }

  double houseAt(int cell) {
    return housing[cell / slack.length];
  }

  double assetsAt(int cell, Budget budget) {
    return slackAt(cell) + budget.limit(houseAt(cell));
  }
}
