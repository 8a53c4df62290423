package dev.reprise.model.portfolio;

import dev.reprise.numerics.BoxCox;
import java.util.Arrays;

/** One point's Bellman step in online Appendix B: choices from (61) and (74), value from (60). */
record ProjectionStep(Choice choice, double logValue) {
  private static final int MAX_NEWTON_STEPS = 30;

  static ProjectionStep at(
      Group point, double guess, Economy economy, Shocks shocks, ExponentialFit fit) {
    YearlyUtility utility = new YearlyUtility(economy);
    double safe = 1 + economy.rF();
    double gamma = economy.gamma();
    double[] today = fit.evaluate(fit.atIncome(point.income()), point.assets());
    if (!(today[1] > 0)) {
      return failed("the fitted value falls with assets");
    }
    double value = Math.exp(today[0]);
    // The paper's (61) leaves out the division by 1 + r_f.
    double surplus = utility.surplusAt(value * today[1] / safe, value);
    double riskless = safe * point.assets() + point.income() - surplus - economy.chi();
    double[][] tomorrow = new double[shocks.size()][];
    Arrays.setAll(tomorrow, k -> fit.atIncome(point.income() * shocks.incomeGrowth[k]));
    double holding = guess;
    for (int attempt = 0; attempt < MAX_NEWTON_STEPS; attempt++) {
      double moment = 0;
      double condition = 0;
      double curvature = 0;
      for (int k = 0; k < shocks.size(); k++) {
        double excess = shocks.excessReturn[k];
        double assets = riskless + holding * excess;
        if (!(assets > 0)) {
          return failed("next year's assets turn negative, where their log is undefined");
        }
        double[] u = fit.evaluate(tomorrow[k], assets);
        double term = BoxCox.fromLog(u[0] - today[0], 1 - gamma);
        double price = shocks.probability[k] * (1 + (1 - gamma) * term);
        moment += shocks.probability[k] * term;
        condition += price * u[1] * excess;
        curvature += price * (u[2] + (1 - gamma) * u[1] * u[1]) * excess * excess;
      }
      if (!(curvature < 0)) {
        return failed("the fitted value is not concave in the stock holding");
      }
      double step = -condition / curvature;
      if (Math.abs(step) < 1e-6 * point.assets()) {
        double continuation = value * Math.exp(BoxCox.toLog(moment, 1 - gamma));
        return new ProjectionStep(
            Choice.of(holding + step, surplus + economy.chi()),
            Math.log(utility.value(surplus, continuation)));
      }
      holding += Math.copySign(Math.min(Math.abs(step), 0.1 * point.assets()), step);
    }
    return failed("the first-order condition for stocks has no root nearby");
  }

  private static ProjectionStep failed(String why) {
    return new ProjectionStep(Choice.none("broke down: " + why), Double.NaN);
  }
}
