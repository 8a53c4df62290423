package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;

/** One year's sums over agents, per head of the whole population. Gross debt ignores lenders. */
record Totals(
    double income,
    double consumption,
    double housing,
    double netDebt,
    double grossDebt,
    double debtCost) {

  /** For a group that makes up {@code share} of the population. */
  static Totals of(Household household, Policy choices, double[][] mass, double share) {
    double income = 0;
    double gross = 0;
    double squares = 0;
    for (int s = 0; s < mass.length; s++) {
      income += household.income().level(s) * Vectors.sum(mass[s]);
      double[] owed = Vectors.times(mass[s], choices.debt()[s]);
      gross += Simulation.gross(owed);
      squares += Vectors.dot(owed, choices.debt()[s]);
    }
    return new Totals(
        share * income,
        share * Flows.total(mass, choices.consumption()),
        share * Flows.total(mass, choices.housing()),
        share * Flows.total(mass, choices.debt()),
        share * gross,
        share * household.phi() * squares);
  }

  Totals plus(Totals other) {
    return new Totals(
        income + other.income,
        consumption + other.consumption,
        housing + other.housing,
        netDebt + other.netDebt,
        grossDebt + other.grossDebt,
        debtCost + other.debtCost);
  }
}
