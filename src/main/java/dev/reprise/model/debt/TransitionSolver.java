package dev.reprise.model.debt;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.solve.Anderson;
import dev.reprise.stage.StageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The path from one steady state towards another after income risk changes for good, unforeseen. A
 * quasi-Newton search finds the rates that clear the bond market in every year.
 */
final class TransitionSolver {
  private static final double TOLERANCE = 1e-7;
  private static final int MAX_ITERATIONS = 100;
  private static final int MEMORY = 10;

  private TransitionSolver() {}

  static TransitionSolution solve(StationarySolution before, StationarySolution after, int years) {
    requireSolvent(before, after);
    LinearSolverDense<DMatrixRMaj> newton = factoredJacobian(after, years);
    Anderson anderson = new Anderson(years, MEMORY);
    double[] rates = new double[years];
    Arrays.fill(rates, after.rate());
    double residual = Double.NaN;
    for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
      List<Totals> patient = follow(before.patient(), after.patient(), rates);
      List<Totals> impatient = follow(before.impatient(), after.impatient(), rates);
      List<Totals> totals =
          IntStream.range(0, years).mapToObj(t -> patient.get(t).plus(impatient.get(t))).toList();
      residual =
          totals.stream().mapToDouble(t -> Math.abs(t.netDebt() / t.income())).max().orElseThrow();
      if (residual < TOLERANCE) {
        return new TransitionSolution(rates, totals, iteration, residual);
      }
      if (Double.isNaN(residual)) {
        throw new ConvergenceException("The transition", iteration, residual);
      }
      DMatrixRMaj step = new DMatrixRMaj(years, 1);
      newton.solve(new DMatrixRMaj(totals.stream().mapToDouble(Totals::netDebt).toArray()), step);
      double[] proposed = rates.clone();
      Vectors.addScaled(proposed, -1, step.data);
      anderson.advance(rates, proposed);
    }
    throw new ConvergenceException("The transition", MAX_ITERATIONS, residual);
  }

  /** Policies backward from the last steady state, then the histogram forward from the first. */
  private static List<Totals> follow(Group start, Group end, double[] rates) {
    Household household = end.household();
    Policy[] policies = new Policy[rates.length];
    Policy next = end.policy();
    for (int t = rates.length - 1; t >= 0; t--) {
      next = household.step(next, rates[t], end.offsets());
      policies[t] = next;
    }
    List<Totals> totals = new ArrayList<>();
    double[][] mass = start.mass();
    for (int t = 0; t < rates.length; t++) {
      Policy choices = policies[t].at(t == 0 ? start.grid() : end.grid());
      totals.add(Totals.of(household, choices, mass, end.share()));
      mass = new Flows(household, choices, rates[t], end.grid()).forward(mass);
    }
    return totals;
  }

  private static LinearSolverDense<DMatrixRMaj> factoredJacobian(
      StationarySolution steady, int years) {
    double[][] response = DebtJacobian.of(steady.patient(), years);
    double[][] impatient = DebtJacobian.of(steady.impatient(), years);
    for (int t = 0; t < years; t++) {
      Vectors.addScaled(response[t], 1, impatient[t]);
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(years);
    solver.setA(new DMatrixRMaj(response));
    return solver;
  }

  private static void requireSolvent(StationarySolution before, StationarySolution after) {
    Group start = before.patient();
    double[][] consumption = after.patient().policy().at(start.grid()).consumption();
    double ruined = 0;
    for (int s = 0; s < consumption.length; s++) {
      for (int i = 0; i < consumption[s].length; i++) {
        ruined += consumption[s][i] > 0 ? 0 : start.mass()[s][i];
      }
    }
    if (ruined > TOLERANCE) {
      throw new StageException(
          "A share of "
              + (float) ruined
              + " of patient agents could not repay their debts under the new income process."
              + " Lower debt_limit.");
    }
  }
}
