package dev.reprise.model.portfolio;

import dev.reprise.numerics.BoxCox;
import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Proposition 1: the solution when income risk is insurable. The formulas can be evaluated
 * anywhere; they solve the household's problem only where {@link #violation} is empty.
 */
final class ClosedForm {
  private final Economy economy;
  private final Market market;
  private final double nu;
  private final double rY;
  private final double xi;

  /** Holdings per unit of discretionary wealth. */
  private final double[] speculation;

  /** Holdings that replicate one unit of human wealth. */
  private final double[] replication;

  ClosedForm(Economy economy, Market market) {
    this.economy = economy;
    this.market = market;
    double[] prices = market.pricesOfRisk(economy.rF());
    double[] incomeRisk = new double[market.size()];
    Arrays.setAll(incomeRisk, shock -> economy.sigmaY() * market.loading(shock));
    double premium = 0;
    for (int shock = 0; shock < prices.length; shock++) {
      premium += incomeRisk[shock] * prices[shock];
    }
    nu = Vectors.sumOfSquares(prices);
    rY = economy.rF() - economy.muY() + premium;
    xi = economy.rho() + (1 - economy.eta()) * (riskAdjustedReturn() - economy.rho()); // (15)
    double[] exposure = new double[prices.length];
    Arrays.setAll(exposure, shock -> prices[shock] / economy.gamma());
    speculation = market.holdingsWith(exposure);
    replication = market.holdingsWith(incomeRisk);
  }

  Economy economy() {
    return economy;
  }

  Market market() {
    return market;
  }

  /** The squared Sharpe ratio of the best portfolio. */
  double nu() {
    return nu;
  }

  /** The rate at which labour income is discounted. */
  double rY() {
    return rY;
  }

  /** The propensity to consume out of discretionary wealth. */
  double xi() {
    return xi;
  }

  private double riskAdjustedReturn() {
    return economy.rF() + nu / (2 * economy.gamma());
  }

  /** a + y / r_y - chi / r_f. */
  double discretionaryWealth(Group group) {
    return group.assets() + group.income() / rY - economy.floor();
  }

  /** The amount held in a risky asset: (13) times a. */
  double holding(Group group, int asset) {
    return speculation[asset] * discretionaryWealth(group)
        - replication[asset] * group.income() / rY;
  }

  double share(Group group, int asset) {
    return group.share(holding(group, asset));
  }

  /** (14). */
  double consumption(Group group) {
    return xi * discretionaryWealth(group) + economy.chi();
  }

  /** From its definition; it equals (16). */
  double savingRate(Group group) {
    double excess = 0;
    for (int asset = 0; asset < market.size(); asset++) {
      excess += holding(group, asset) * (market.meanReturn(asset) - economy.rF());
    }
    return economy.savingRate(group, consumption(group), excess);
  }

  /** The derivative of (16) in a. Restriction (18) says that it is positive. */
  double savingRateInAssets(Group group) {
    double trend = economy.muY() * group.income() / rY;
    return ((wealthYield() - xi) * economy.chi() + xi * trend) / square(totalIncome(group));
  }

  /** The derivative of (16) in y. */
  double savingRateInIncome(Group group) {
    double fromTrend = economy.muY() * consumption(group) / square(totalIncome(group));
    return (savingRateInAssets(group) - fromTrend) / rY;
  }

  private double wealthYield() {
    return nu / economy.gamma() + economy.rF();
  }

  /** The denominator of (16). */
  private double totalIncome(Group group) {
    return wealthYield() * discretionaryWealth(group)
        + economy.chi()
        - economy.muY() * group.income() / rY;
  }

  /** U = ((1 - gamma) V)^(1 / (1 - gamma)): the steady c - chi that is as good as the plan. */
  double certaintyEquivalent(Group group) {
    return valueOfWealth() * discretionaryWealth(group);
  }

  /** The derivative of U in a: rho (xi / rho)^(1 / (1 - eta)), or its limit at eta = 1. */
  double valueOfWealth() {
    double rho = economy.rho();
    return rho * Math.exp(BoxCox.toLog((riskAdjustedReturn() - rho) / rho, 1 - economy.eta()));
  }

  /** V, or ln U at gamma = 1. */
  double value(Group group) {
    double power = 1 - economy.gamma();
    double equivalent = certaintyEquivalent(group);
    return power == 0 ? Math.log(equivalent) : Math.pow(equivalent, power) / power;
  }

  /** The first assumption that fails, for the economy or one of the groups, and its cure. */
  Optional<String> violation(List<Group> groups) {
    if (!(rY > 0)) {
      return Optional.of(
          "r_y must be positive, or labour income has no finite present value, but it is "
              + Numbers.brief(rY)
              + ". Lower mu_y or raise r_f.");
    }
    return assumption2()
        .or(() -> groups.stream().flatMap(group -> assumption1(group).stream()).findFirst());
  }

  Optional<String> assumption1(Group group) {
    if (discretionaryWealth(group) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        "Assumption 1 fails for bracket "
            + group.bracket()
            + ": its resources a + y/r_y = "
            + Numbers.brief(group.assets() + group.income() / rY)
            + " do not exceed the cost of subsistence, chi/r_f = "
            + Numbers.brief(economy.floor())
            + ". Lower chi, and check that it has the units of assets and income.");
  }

  Optional<String> assumption2() {
    if (xi > 0) {
      return Optional.empty();
    }
    return Optional.of(
        "Assumption 2 fails: the propensity to consume xi of equation (15) is "
            + Numbers.brief(xi)
            + ", so no plan is best. Raise rho or move eta toward 1.");
  }

  private static double square(double x) {
    return x * x;
  }
}
