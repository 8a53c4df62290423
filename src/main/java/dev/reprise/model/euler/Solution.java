package dev.reprise.model.euler;

import dev.reprise.model.euler.EulerStep.Choice;

/**
 * The household's consumption rules.
 *
 * @param rules by period, from 0, and state of the rate
 */
record Solution(Economy economy, ConsumptionRule[][] rules) {
  ConsumptionRule rule(int period, int state) {
    return rules[period][state];
  }

  /**
   * How far consumption is from solving the Euler equation at this cash, as a fraction of it. The
   * equation gives an exact point near by, and the slope there; the rule should lie on that line.
   */
  double eulerError(int period, int state, double cash) {
    double consumption = rules[period][state].at(cash);
    if (cash < rules[period][state].cash()[1]) {
      // Savings are at the limit to within the first point, which bounds the error.
      return Math.min(1, Solver.FIRST_POINT / consumption);
    }
    EulerStep step = new EulerStep(economy, rules[period + 1]);
    Choice exact = step.at(Math.max(cash - consumption, step.limit() + Solver.FIRST_POINT));
    double c = exact.consumption()[state];
    double asked = c + exact.propensity()[state] * (cash - exact.savings() - c);
    return Math.abs(asked / consumption - 1);
  }
}
