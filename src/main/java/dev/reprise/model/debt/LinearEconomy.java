package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.StageException;
import java.util.List;
import java.util.Locale;

/**
 * The linearised economy of Section 2, at a cost proportional to the number of agents.
 *
 * <p>Agents meet only in the bond market. So a small {@link BondMarket} of {@link Pools} gives the
 * interest rates, and each agent then follows a {@link LinearRule} of their own. That the agents'
 * debts sum to zero is not imposed but checked.
 */
final class LinearEconomy {
  private static final double TOLERANCE = 1e-8;

  private LinearEconomy() {}

  static Deviations solve(Economy economy, Population people, List<Shock> shocks) {
    int years = shocks.get(0).ltv().length;
    int size = people.size();
    LinearRule[] rules = new LinearRule[size];
    for (int i = 0; i < size; i++) {
      double c = people.consumption()[i];
      rules[i] =
          people.patient()[i]
              ? LinearRule.patient(economy, c, people.debt()[i], 2 * economy.phi() * c)
              : LinearRule.impatient(economy, c);
    }
    BondMarket.Prices prices =
        new BondMarket(Pools.of(economy, people, rules)).clear(shocks, years);
    double[][] consumption = new double[years][size];
    double[][] housing = new double[years][size];
    double[][] debt = new double[years][size];
    double[][] expected = new double[years][size];
    Shock[] sources = shocks.toArray(Shock[]::new);
    double[] futureOf = new double[sources.length];
    for (int i = 0; i < size; i++) {
      LinearRule rule = rules[i];
      for (int s = 0; s < sources.length; s++) {
        futureOf[s] = rule.futureOf(sources[s].persistence());
      }
      Form gain = rule.gain();
      double cash = 0;
      for (int t = 0; t < years; t++) {
        double rate = prices.rate()[t];
        double income = 0;
        double ltv = 0;
        double future = gain.rate() * prices.futureRates()[t][i];
        for (int s = 0; s < sources.length; s++) {
          double extraIncome = sources[s].income()[t][i];
          double extraLtv = sources[s].ltv()[t];
          income += extraIncome;
          ltv += extraLtv;
          future += futureOf[s] * (gain.income() * extraIncome + gain.ltv() * extraLtv);
        }
        consumption[t][i] = rule.consumption().at(cash, income, rate, ltv, future);
        housing[t][i] = rule.housing().at(cash, income, rate, ltv, future);
        debt[t][i] = rule.debt().at(cash, income, rate, ltv, future);
        expected[t][i] = rule.nextConsumption().at(cash, income, rate, ltv, future);
        cash = rule.nextCash().at(cash, income, rate, ltv, future);
      }
    }
    return new Deviations(
        prices.rate(), consumption, housing, debt, expected, checkedResidual(people, debt));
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
