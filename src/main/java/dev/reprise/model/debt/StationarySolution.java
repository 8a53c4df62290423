package dev.reprise.model.debt;

import java.util.List;

/**
 * Both groups in their stationary distributions at one interest rate.
 *
 * @param span the most cash on their grids, in mean incomes
 */
record StationarySolution(Group patient, Group impatient, double span) {
  double rate() {
    return patient.rate();
  }

  List<Group> groups() {
    return List.of(patient, impatient);
  }

  Totals totals() {
    return patient.totals().plus(impatient.totals());
  }

  double massAtTop() {
    return patient.massAtTop() + impatient.massAtTop();
  }

  /** Net lending over income, which rises with the interest rate. */
  double excessSaving() {
    Totals totals = totals();
    return -totals.netDebt() / totals.income();
  }

  /** The condition of Section 2.4, which is not imposed and so checks the whole solution. */
  double goodsResidual() {
    Totals t = totals();
    double spent = t.consumption() + patient.household().delta() * t.housing() + t.debtCost();
    return spent / t.income() - 1;
  }
}
