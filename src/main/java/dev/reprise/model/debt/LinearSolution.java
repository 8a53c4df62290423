package dev.reprise.model.debt;

import java.util.List;
import java.util.function.Function;

/**
 * The first-order solution, as differences from the steady state. Arrays run {@code [year][agent]}.
 *
 * @param residual the largest excess demand for bonds in any year, over income
 */
record LinearSolution(
    LinearRule[] rules, List<LinearForms.State> states, double[][] debt, double residual) {
  double rate(int year) {
    return states.get(year).rate();
  }

  /** Any other choice, such as {@link LinearRule#consumption}. */
  double[][] of(Function<LinearRule, LinearForm> choice) {
    return states.stream().map(new LinearForms(rules, choice)::at).toArray(double[][]::new);
  }
}
