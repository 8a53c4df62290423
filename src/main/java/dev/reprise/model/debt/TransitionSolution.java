package dev.reprise.model.debt;

import java.util.List;

/**
 * The interest rate and the totals in each year after the change.
 *
 * @param residual the largest excess demand for bonds in any year, over income
 */
record TransitionSolution(double[] rates, List<Totals> totals, int iterations, double residual) {}
