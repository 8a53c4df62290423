package dev.reprise.model.durables;

import dev.reprise.numerics.sample.Inequality;
import org.apache.commons.math3.util.FastMath;

/** The households' choices and their stationary distribution, at one interest rate. */
record PartialEquilibrium(
    Economy economy,
    Mesh mesh,
    Budget budget,
    Households.Choices choices,
    Distribution distribution) {

  /** If fewer change houses, the houses that they began with are never forgotten. */
  private static final double FEWEST_ADJUSTERS = 1e-5;

  /** A quantity that depends on a decision, and on whether it changes the house. */
  private interface Flow {
    double of(int state, int cell, Policy.Decision decision, boolean adjusts);
  }

  double r() {
    return budget.r();
  }

  /** The firm's demand. */
  double capital() {
    return economy.capital(r());
  }

  /** The households' supply. */
  double assets() {
    return distribution.total((state, cell) -> mesh.assetsAt(cell, budget));
  }

  double excessSupply() {
    return assets() / capital() - 1;
  }

  double housing() {
    return distribution.total((state, cell) -> mesh.houseAt(cell));
  }

  Inequality housingSpread() {
    return distribution.across(mesh::houseAt);
  }

  Inequality financialSpread() {
    return distribution.across(cell -> mesh.assetsAt(cell, budget));
  }

  Inequality wealthSpread() {
    return distribution.across(this::wealthAt);
  }

  private double wealthAt(int cell) {
    return mesh.houseAt(cell) + mesh.assetsAt(cell, budget);
  }

  /** Housing over total wealth, as a ratio of means. */
  double housingShare() {
    return housing() / (housing() + assets());
  }

  /** The median household's, ranked by wealth over housing since wealth may pass through zero. */
  double medianHousingShare() {
    return economy.hasHousing()
        ? 1 / distribution.across(cell -> wealthAt(cell) / mesh.houseAt(cell)).quantile(0.5)
        : 0;
  }

  double borrowerShare() {
    return distribution.total((state, cell) -> mesh.assetsAt(cell, budget) < 0 ? 1 : 0);
  }

  double adjusterShare() {
    return distribution.total((state, cell) -> policy(state).adjustShare(cell));
  }

  boolean nobodyMoves() {
    return economy.hasHousing() && adjusterShare() < FEWEST_ADJUSTERS;
  }

  double consumption() {
    return total((state, cell, decision, adjusts) -> decision.consumption());
  }

  /** The standard deviation of consumption across households, over its mean. */
  double consumptionVariation() {
    double square =
        total((state, cell, decision, adjusts) -> FastMath.pow(decision.consumption(), 2));
    return Math.sqrt(Math.max(0, square / FastMath.pow(consumption(), 2) - 1));
  }

  /**
   * The standard deviation of a household's change in log consumption from one period to the next.
   */
  double consumptionGrowthSd() {
    int states = economy.income().size();
    double[][] logChosen = new double[states][mesh.cells()];
    double square = 0;
    for (int state = 0; state < states; state++) {
      Policy policy = policy(state);
      double[] carried = logChosen[state];
      for (int cell = 0; cell < mesh.cells(); cell++) {
        for (boolean adjusts : new boolean[] {false, true}) {
          double share = adjusts ? policy.adjustShare(cell) : 1 - policy.adjustShare(cell);
          double mass = share * distribution.mass(state, cell);
          if (mass > 0) {
            double log = logConsumption(adjusts ? policy.adjusting(cell) : policy.keeping(cell));
            square += mass * log * log;
            policy.move(cell, adjusts, mass, (to, moved) -> carried[to] += moved * log);
          }
        }
      }
    }
    // By state and cell, the mass of households times their mean log consumption a period ago.
    double[][] lagged = new double[states][mesh.cells()];
    economy.income().advance(logChosen, lagged);
    double product =
        total(
            (state, cell, decision, adjusts) ->
                logConsumption(decision) * lagged[state][cell] / distribution.mass(state, cell));
    // In a steady state both periods have the same moments.
    return Math.sqrt(Math.max(0, 2 * (square - product)));
  }

  private static double logConsumption(Policy.Decision decision) {
    return FastMath.log(decision.consumption());
  }

  /**
   * Uses less sources of goods, over output: condition (iv), which the solver does not impose. If
   * the income levels do not average one, the wages on the difference count as a source.
   */
  double goodsResidual() {
    double building =
        total(
            (state, cell, decision, adjusts) ->
                adjusts
                    ? (1 + economy.buyCost()) * decision.house()
                        - economy.resale() * mesh.houseAt(cell)
                    : 0);
    double sources = economy.output(r()) + budget.wage() * (economy.income().mean() - 1);
    return (consumption() + building + economy.delta() * capital() - sources) / economy.output(r());
  }

  /** The change in value from the last Bellman step, over households, as a share of consumption. */
  double bellmanResidual() {
    return distribution.total(choices.residuals());
  }

  double massAtTopAssets() {
    double top = mesh.layout.slack().high();
    return distribution.total((state, cell) -> mesh.slackAt(cell) == top ? 1 : 0);
  }

  double massAtLimit() {
    return distribution.total((state, cell) -> mesh.slackAt(cell) == 0 ? 1 : 0);
  }

  double massInLargestHouse() {
    return massInHouse(mesh.layout.housing().high());
  }

  double massInSmallestHouse() {
    return massInHouse(mesh.layout.housing().low());
  }

  private double massInHouse(double house) {
    return distribution.total((state, cell) -> mesh.houseAt(cell) == house ? 1 : 0);
  }

  Policy policy(int state) {
    return choices.policies().get(state);
  }

  /** Grids placed where these households are. */
  Mesh.Layout fittedLayout() {
    Mesh.Layout old = mesh.layout;
    int middle = economy.income().size() / 2;
    Inequality resources =
        distribution.across(
            cell -> budget.resources(middle, mesh.houseAt(cell), mesh.slackAt(cell)));
    return new Mesh.Layout(
        old.slack().fitted(distribution.across(mesh::slackAt)),
        old.housing().fitted(housingSpread()),
        old.resources().fitted(resources));
  }

  private double total(Flow flow) {
    return distribution.total(
        (state, cell) -> {
          Policy policy = policy(state);
          double share = policy.adjustShare(cell);
          return (share > 0 ? share * flow.of(state, cell, policy.adjusting(cell), true) : 0)
              + (share < 1 ? (1 - share) * flow.of(state, cell, policy.keeping(cell), false) : 0);
        });
  }
}
