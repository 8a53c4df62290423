package dev.reprise.model.participation;

import dev.reprise.model.participation.Preferences.Outlook;
import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.interpolate.CubicSpline;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.interpolate.SplineKnots;
import java.util.List;

/** The economy in which everyone is a stockholder, solved on an endogenous grid of resources. */
final class RepresentativeAgent extends Equilibrium {
  private static final int POINTS = 80;

  /** Functions of output plus undepreciated capital, at one z. */
  private record Rules(CubicSpline consumption, CubicSpline logCertainty, CubicSpline bondPrice) {}

  private final List<Rules> rules;

  /** One step back in time, from log c and log V at each z and K. */
  private RepresentativeAgent(Economy economy, double[] capitals, double[][] c, double[][] v) {
    super(economy, capitals[0], capitals[POINTS - 1]);
    rules = List.of(rules(economy, capitals, 0, c, v), rules(economy, capitals, 1, c, v));
  }

  /** Uses the stockholder's preferences, whatever the economy's participation. */
  static Solution solve(Economy economy, Settings settings) {
    double reach = Math.max(3, 1 / (1 - settings.capitalRange()));
    double steady = economy.steadyCapital();
    double[] capitals = Grids.geometric(steady / reach, steady * reach, POINTS);
    double[][] c = new double[2][POINTS];
    double[][] v = new double[2][POINTS];
    for (int z = 0; z < 2; z++) {
      for (int i = 0; i < POINTS; i++) {
        double wealth = economy.capitalReturn(capitals[i], z) * capitals[i];
        c[z][i] = Math.log(economy.wage(capitals[i], z) + (1 - economy.beta()) * wealth);
        v[z][i] = c[z][i];
      }
    }
    double change = Double.NaN;
    for (int iteration = 1; iteration <= settings.maxIterations(); iteration++) {
      var today = new RepresentativeAgent(economy, capitals, c, v);
      change = 0;
      for (int z = 0; z < 2; z++) {
        for (int i = 0; i < POINTS; i++) {
          Allocation now = today.at(capitals[i], 0, z);
          change = Math.max(change, Math.abs(now.logStockholderConsumption() - c[z][i]));
          change = Math.max(change, Math.abs(now.logStockholderValue() - v[z][i]));
          c[z][i] = now.logStockholderConsumption();
          v[z][i] = now.logStockholderValue();
        }
      }
      if (change < settings.tolerance()) {
        return new Solution(today, iteration, change);
      }
    }
    throw new ConvergenceException(
        "The representative agent", settings.maxIterations(), change, "Raise max_iterations.");
  }

  private static Rules rules(Economy economy, double[] k, int z, double[][] c, double[][] v) {
    Preferences agent = economy.stockholder();
    double[] resources = new double[POINTS];
    double[] consumption = new double[POINTS];
    double[] logCertainty = new double[POINTS];
    double[] price = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      Outlook outlook = agent.outlook(economy.chanceOfHigh(z), c[0][i], v[0][i], c[1][i], v[1][i]);
      price[i] = outlook.bondPrice(economy.capitalReturn(k[i], 0), economy.capitalReturn(k[i], 1));
      consumption[i] = agent.consumption(outlook, Math.log(price[i]));
      logCertainty[i] = outlook.logCertaintyEquivalent();
      resources[i] = consumption[i] + k[i];
    }
    SplineKnots knots = new SplineKnots(resources);
    return new Rules(
        new CubicSpline(knots, consumption),
        new CubicSpline(knots, logCertainty),
        new CubicSpline(knots, price));
  }

  @Override
  Allocation at(double capital, double bonds, int z) {
    double resources = economy.output(capital, z) + (1 - economy.delta()) * capital;
    Rules now = rules.get(z);
    double consumption = now.consumption().value(resources);
    double logC = Math.log(consumption);
    return new Allocation(
        resources - consumption,
        0,
        now.bondPrice().value(resources),
        logC,
        economy.stockholder().logValue(logC, now.logCertainty().value(resources)),
        Double.NaN,
        Double.NaN);
  }
}
