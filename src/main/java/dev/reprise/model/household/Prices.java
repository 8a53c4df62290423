package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;

/**
 * What a household of the stationary models takes as given, in the user's units.
 *
 * @param income mean labour income, which is the solver's unit
 * @param limit the most that can be borrowed
 */
record Prices(double r, double wage, double income, double limit) {
  /** Nobody borrows more than the lowest income can service for ever: the natural limit. */
  static Prices of(Problem problem, double r, double wage, double debtLimit) {
    double natural = r > 0 ? wage * problem.chain().level(0) / r : Double.POSITIVE_INFINITY;
    return new Prices(r, wage, wage * problem.chain().mean(), Math.min(debtLimit, natural));
  }

  Household household(Problem problem) {
    MarkovChain chain = problem.chain();
    double[] net =
        Vectors.of(chain.size(), s -> Math.max(0, wage * chain.level(s) - r * limit) / income);
    return new Household(problem.beta(), problem.utility(), r, net, chain);
  }

  /** From the solver's measure of assets to the user's. */
  double assets(double aboveLimit) {
    return aboveLimit * income - limit;
  }
}
