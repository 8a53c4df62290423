package dev.reprise.model.euler;

import dev.reprise.numerics.interpolate.Hermite;
import dev.reprise.numerics.interpolate.Interpolation;
import java.util.List;

/**
 * Consumption as a function of cash on hand, both over permanent income: a cubic through known
 * values and marginal propensities, and a straight line beyond the last. The first point is the
 * borrowing limit, with no consumption.
 */
record ConsumptionRule(double[] cash, double[] consumption, double[] propensity) {
  /** The last period of life. */
  static ConsumptionRule spendEverything() {
    return new ConsumptionRule(new double[] {0, 1}, new double[] {0, 1}, new double[] {1, 1});
  }

  static ConsumptionRule through(double limit, List<EulerStep.Choice> choices, int state) {
    int size = choices.size() + 1;
    ConsumptionRule rule =
        new ConsumptionRule(new double[size], new double[size], new double[size]);
    rule.cash[0] = limit;
    for (int i = 1; i < size; i++) {
      EulerStep.Choice choice = choices.get(i - 1);
      rule.consumption[i] = choice.consumption()[state];
      rule.cash[i] = choice.savings() + rule.consumption[i];
      rule.propensity[i] = choice.propensity()[state];
    }
    return rule;
  }

  double at(double x) {
    return at(x, Interpolation.interval(cash, x));
  }

  double at(double x, int i) {
    double offset = x - cash[i];
    double width = cash[i + 1] - cash[i];
    if (offset > width) {
      return consumption[i + 1] + propensity[i + 1] * (offset - width);
    }
    double secant = (consumption[i + 1] - consumption[i]) / width;
    // Next to the limit the rule can bend too sharply for a cubic to stay below cash on hand.
    if (i == 0) {
      return secant * offset;
    }
    double t = offset / width;
    double bend = Hermite.bend(t, secant, propensity[i], propensity[i + 1]);
    // Savings never fall with cash, which keeps them above the limit.
    return consumption[i] + offset * Math.min(1, secant + (1 - t) * bend);
  }

  double slopeAt(double x, int i) {
    double width = cash[i + 1] - cash[i];
    double t = (x - cash[i]) / width;
    if (t > 1) {
      return propensity[i + 1];
    }
    double secant = (consumption[i + 1] - consumption[i]) / width;
    return i == 0 ? secant : Hermite.slope(t, secant, propensity[i], propensity[i + 1]);
  }
}
