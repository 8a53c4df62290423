package dev.reprise.model.euler;

import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.stage.StageException;

/**
 * One period's Euler equation, given next period's rules: from savings to consumption, with no root
 * to find. Everything is a ratio to permanent income, so next period's cash is (1 + r') a / n' +
 * u'.
 */
final class EulerStep {
  /** What a household consumes if it saves this much, in each state of the rate. */
  record Choice(double savings, double[] consumption, double[] propensity) {}

  private final Economy economy;
  private final ConsumptionRule[] next;
  private final double[] permanent;
  private final double[] permanentWeights;
  private final double[] transitory;
  private final double[] transitoryWeights;

  EulerStep(Economy economy, ConsumptionRule[] next) {
    this.economy = economy;
    this.next = next;
    permanent = economy.permanent().nodes();
    permanentWeights = economy.permanent().weights();
    transitory = economy.transitory().nodes();
    transitoryWeights = economy.transitory().weights();
  }

  /** The debt that can be repaid after the worst income and the highest rate, as a negative sum. */
  double limit() {
    double highest = economy.rates().level(next.length - 1);
    return (next[0].cash()[0] - transitory[0]) * permanent[0] / (1 + highest);
  }

  Choice at(double savings) {
    // E[R (n c')^-gamma], and its derivative in savings over -gamma, given next period's rate.
    double[] value = new double[next.length];
    double[] slope = new double[next.length];
    for (int state = 0; state < next.length; state++) {
      integrateIncome(savings, state, value, slope);
    }
    Choice choice = new Choice(savings, new double[next.length], new double[next.length]);
    for (int state = 0; state < next.length; state++) {
      double expected = 0;
      double expectedSlope = 0;
      for (int to = 0; to < next.length; to++) {
        expected += economy.rates().probability(state, to) * value[to];
        expectedSlope += economy.rates().probability(state, to) * slope[to];
      }
      double c = Math.pow(economy.beta() * expected, -1 / economy.gamma());
      double perSaving = c * expectedSlope / expected;
      if (!(c > 0 && Double.isFinite(perSaving))) {
        throw new StageException(
            "Marginal utility is beyond the range of numbers at a gamma of "
                + economy.gamma()
                + ". Lower gamma, the shocks to income or the number of periods.");
      }
      choice.consumption()[state] = c;
      choice.propensity()[state] = perSaving / (1 + perSaving);
    }
    return choice;
  }

  private void integrateIncome(double savings, int state, double[] value, double[] slope) {
    ConsumptionRule rule = next[state];
    double gross = 1 + economy.rates().level(state);
    int interval = Interpolation.interval(rule.cash(), savings);
    for (int n = 0; n < permanent.length; n++) {
      double growth = gross / permanent[n];
      for (int u = 0; u < transitory.length; u++) {
        double cash = growth * savings + transitory[u];
        interval = Interpolation.interval(rule.cash(), cash, interval);
        double c = rule.at(cash, interval);
        double term =
            permanentWeights[n]
                * transitoryWeights[u]
                * gross
                * Math.pow(permanent[n] * c, -economy.gamma());
        value[state] += term;
        slope[state] += term * growth * rule.slopeAt(cash, interval) / c;
      }
    }
  }
}
