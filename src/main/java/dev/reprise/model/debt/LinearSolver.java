package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.StageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The linearised economy of Section 2, at a cost proportional to the number of agents.
 *
 * <p>Agents meet only in the bond market. So a small {@link BondMarket} of {@link Pools} gives the
 * interest rates, and each agent then follows a {@link LinearRule} of their own. That the agents'
 * debts sum to zero is not imposed but checked.
 */
final class LinearSolver {
  private static final double TOLERANCE = 1e-8;

  private LinearSolver() {}

  static LinearSolution solve(Economy economy, Population people, List<Shock> shocks) {
    LinearRule[] rules = new LinearRule[people.size()];
    Arrays.setAll(rules, i -> rule(economy, people, i));
    int years = shocks.get(0).ltv().length;
    BondMarket.Prices prices =
        new BondMarket(Pools.of(economy, people, rules)).clear(shocks, years);
    List<LinearForms.State> states = follow(rules, shocks, prices);
    double[][] debt =
        states.stream().map(new LinearForms(rules, LinearRule::debt)::at).toArray(double[][]::new);
    return new LinearSolution(rules, states, debt, checkedResidual(people, debt));
  }

  private static LinearRule rule(Economy economy, Population people, int agent) {
    double c = people.consumption()[agent];
    return people.patient()[agent]
        ? LinearRule.patient(economy, c, people.debt()[agent], 2 * economy.phi() * c)
        : LinearRule.impatient(economy, c);
  }

  /** Carries every agent's cash forward, year by year, reusing the arrays of {@code prices}. */
  private static List<LinearForms.State> follow(
      LinearRule[] rules, List<Shock> shocks, BondMarket.Prices prices) {
    LinearForms nextCash = new LinearForms(rules, LinearRule::nextCash);
    double[] rateGain = Arrays.stream(rules).mapToDouble(rule -> rule.gain().rate()).toArray();
    List<LinearForms> outlooks =
        shocks.stream()
            .map(s -> new LinearForms(rules, rule -> rule.outlook(s.persistence())))
            .toList();
    List<LinearForms.State> states = new ArrayList<>();
    double[] cash = new double[rules.length];
    for (int t = 0; t < prices.rate().length; t++) {
      double[] income = new double[rules.length];
      double[] future = prices.futureRates()[t];
      for (int i = 0; i < future.length; i++) {
        future[i] *= rateGain[i];
      }
      double ltv = 0;
      for (int s = 0; s < shocks.size(); s++) {
        Shock shock = shocks.get(s);
        Vectors.addScaled(income, shock.scale()[t], shock.pattern()[t]);
        ltv += shock.ltv()[t];
        outlooks.get(s).addEffect(future, shock, t);
      }
      states.add(new LinearForms.State(cash, income, prices.rate()[t], ltv, future));
      cash = nextCash.at(states.get(t));
    }
    return states;
  }

  private static double checkedResidual(Population people, double[][] debt) {
    double residual = 0;
    for (double[] year : debt) {
      residual = Math.max(residual, Math.abs(Vectors.sum(year)));
    }
    residual /= Vectors.sum(people.income());
    if (!(residual <= TOLERANCE)) {
      throw new StageException(
          String.format(
              Locale.ROOT,
              "The linear economy's bond market does not clear: the residual is %.3g of income."
                  + " Check the size of the shocks, or lower phi.",
              residual));
    }
    return residual;
  }
}
