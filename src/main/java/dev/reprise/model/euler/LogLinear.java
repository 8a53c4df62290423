package dev.reprise.model.euler;

import dev.reprise.numerics.estimate.Equations;
import java.util.Arrays;

/**
 * AGMM's equation, ln(1 + r') = a + gamma dlog c - theta dZ + error. Being just identified, it
 * gives the same gamma and the same errors as inverting the slope of growth on the rate would.
 */
final class LogLinear implements Equations {
  private final Growth growth;
  private final double[] logReturn;

  LogLinear(Growth growth) {
    this.growth = growth;
    logReturn = new double[growth.compoundReturn().length];
    Arrays.setAll(logReturn, i -> Math.log(growth.compoundReturn()[i]));
  }

  static double[] logOfOnePlus(double[] rates) {
    double[] logs = new double[rates.length];
    Arrays.setAll(logs, i -> Math.log(1 + rates[i]));
    return logs;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public void evaluate(double[] parameters, double[][] residuals, double[][][] derivatives) {
    boolean withSize = parameters.length > Parameter.THETA_AT;
    double gamma = parameters[Parameter.GAMMA_AT];
    double theta = withSize ? parameters[Parameter.THETA_AT] : 0;
    for (int i = 0; i < logReturn.length; i++) {
      residuals[0][i] =
          logReturn[i] - parameters[0] - gamma * growth.consumption()[i] + theta * growth.size()[i];
      derivatives[0][Parameter.GAMMA_AT][i] = -growth.consumption()[i];
    }
    Arrays.fill(derivatives[0][0], -1);
    if (withSize) {
      System.arraycopy(growth.size(), 0, derivatives[0][Parameter.THETA_AT], 0, logReturn.length);
    }
  }
}
