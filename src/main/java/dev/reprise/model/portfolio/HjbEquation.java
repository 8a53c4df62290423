package dev.reprise.model.portfolio;

import java.util.Arrays;
import java.util.List;

/**
 * The right side of the HJB equation (10), written for the certainty equivalent U of online (30)
 * and divided by rho U^(1 - gamma), so that it has no units.
 */
final class HjbEquation {
  /** U and its derivatives at a point, in the order that {@link #weights} uses. */
  static final int U = 0;

  static final int A = 1;
  static final int Y = 2;
  static final int AA = 3;
  static final int AY = 4;
  static final int YY = 5;
  static final int TERMS = 6;

  static final String MEANING = "Largest relative residual of equation (10)";

  private final Economy economy;
  private final double surplus;
  private final double[] weights = new double[TERMS];

  /** The equation for a household that follows the given choices, optimal or not. */
  HjbEquation(Economy economy, Market market, Group group, double consumption, double... holdings) {
    this.economy = economy;
    surplus = consumption - economy.chi();
    double incomeRisk = economy.sigmaY() * group.income();
    weights[A] = economy.rF() * group.assets() + group.income() - consumption; // (6)
    weights[Y] = economy.muY() * group.income();
    weights[YY] = incomeRisk * incomeRisk / 2;
    for (int shock = 0; shock < holdings.length; shock++) {
      weights[A] += holdings[shock] * (market.meanReturn(shock) - economy.rF());
      double exposure = 0;
      for (int asset = shock; asset < holdings.length; asset++) {
        exposure += holdings[asset] * market.sigma(asset, shock);
      }
      weights[AA] += exposure * exposure / 2;
      weights[AY] += exposure * incomeRisk * market.loading(shock);
    }
  }

  /** Over the groups for which the closed form is valid. */
  static double largestResidual(ClosedForm solution, List<Group> groups) {
    return groups.stream()
        .filter(group -> solution.violation(List.of(group)).isEmpty())
        .mapToDouble(group -> Math.abs(residualOf(solution, group)))
        .reduce(0, Math::max);
  }

  /** How far the closed form is from solving the equation for one household. */
  static double residualOf(ClosedForm solution, Group group) {
    double[] holdings = new double[solution.market().size()];
    Arrays.setAll(holdings, asset -> solution.holding(group, asset));
    double[] u = new double[TERMS];
    u[U] = solution.certaintyEquivalent(group);
    u[A] = solution.valueOfWealth();
    u[Y] = solution.valueOfWealth() / solution.rY();
    return new HjbEquation(
            solution.economy(), solution.market(), group, solution.consumption(group), holdings)
        .residual(u);
  }

  double residual(double[] u) {
    return (economy.aggregator(Math.log(surplus / u[U])) + drift(u) - riskPenalty(u))
        / economy.rho();
  }

  /** The derivative of the residual in each entry of u, with the choices held fixed. */
  double[] gradient(double[] u) {
    double[] gradient = weights.clone();
    double aversion = economy.gamma() / u[U];
    gradient[A] -= aversion * (2 * weights[AA] * u[A] + weights[AY] * u[Y]);
    gradient[Y] -= aversion * (2 * weights[YY] * u[Y] + weights[AY] * u[A]);
    gradient[U] =
        2 * riskPenalty(u)
            - drift(u)
            - economy.rho() * Math.pow(surplus / u[U], 1 - 1 / economy.eta());
    Arrays.setAll(gradient, term -> gradient[term] / (economy.rho() * u[U]));
    return gradient;
  }

  /** The expected growth of U, by Ito's lemma. */
  private double drift(double[] u) {
    double sum = 0;
    for (int term = A; term < TERMS; term++) {
      sum += weights[term] * u[term];
    }
    return sum / u[U];
  }

  /** gamma / 2 times the variance of the growth of U. */
  private double riskPenalty(double[] u) {
    double halfVariance =
        weights[AA] * u[A] * u[A] + weights[AY] * u[A] * u[Y] + weights[YY] * u[Y] * u[Y];
    return economy.gamma() * halfVariance / (u[U] * u[U]);
  }
}
