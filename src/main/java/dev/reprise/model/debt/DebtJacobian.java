package dev.reprise.model.debt;

import dev.reprise.numerics.MatrixRows;
import java.util.Arrays;

/**
 * How a group's net debt in each year responds to the interest rate of every year, around its
 * steady state. It takes one pass back and one forward, by the "fake news" algorithm of Auclert,
 * Bardóczy, Rognlie and Straub (2021).
 */
final class DebtJacobian {
  private static final double NUDGE = 1e-6;

  /** The response only steers the search for a path, so a coarse histogram serves. */
  private static final int POINTS = 200;

  private DebtJacobian() {}

  /** Entry [t][s] is the derivative of debt per head of population in t by the rate in s. */
  static double[][] of(Group fine, int years) {
    Group group = fine.coarsened(POINTS);
    Household household = group.household();
    double[][] mass = group.mass();
    double[][] steadyDebt = group.flows().choices().debt();
    double[][] response = new double[years][years];
    double[][] displaced = new double[years][];
    Policy policy = group.policy();
    for (int ahead = 0; ahead < years; ahead++) {
      double rate = group.rate() + (ahead == 0 ? NUDGE : 0);
      policy = household.step(policy, rate, group.offsets());
      Policy choices = policy.at(group.grid());
      response[0][ahead] = Flows.total(mass, choices.debt()) - Flows.total(mass, steadyDebt);
      displaced[ahead] = flat(new Flows(household, choices, rate, group.grid()).forward(mass));
    }
    double[][] laterDebt = steadyDebt;
    for (int t = 1; t < years; t++) {
      double usual = Flows.total(mass, laterDebt);
      double[] afterNews = MatrixRows.dots(displaced, flat(laterDebt));
      for (int s = 0; s < years; s++) {
        response[t][s] = afterNews[s] - usual + (s > 0 ? response[t - 1][s - 1] : 0);
      }
      laterDebt = group.flows().expect(laterDebt);
    }
    for (double[] row : response) {
      Arrays.setAll(row, s -> row[s] * group.share() / NUDGE);
    }
    return response;
  }

  private static double[] flat(double[][] byState) {
    int points = byState[0].length;
    double[] flat = new double[byState.length * points];
    for (int s = 0; s < byState.length; s++) {
      System.arraycopy(byState[s], 0, flat, s * points, points);
    }
    return flat;
  }
}
