package dev.reprise.model.portfolio;

import dev.reprise.numerics.BoxCox;

/**
 * The best use of a year's saving s above the floor, per unit of income. Stocks can lose almost
 * everything, so the holding is at most s / (1 + r_f); {@code weight} is the part of that taken.
 *
 * @param continuation the certainty equivalent of next year's value
 * @param slope its derivative in s
 */
record Investment(double weight, double continuation, double slope) {
  private static final double TOLERANCE = 1e-9;

  /**
   * Solves online (58) by Newton's method from {@code guess}, bisecting if a step leaves the
   * bracket.
   */
  static Investment best(
      Economy economy, Shocks shocks, CashValue next, double saving, double guess) {
    double gamma = economy.gamma();
    double safe = 1 + economy.rF();
    double[] g = new double[3];
    int interval = next.evaluate(saving + 1, 0, g);
    double scale = g[0];
    double low = -1;
    double high = 2;
    double weight = guess;
    for (int attempt = 0; ; attempt++) {
      double moment = 0;
      double slope = 0;
      double condition = 0;
      double curvature = 0;
      for (int k = 0; k < shocks.size(); k++) {
        double growth = shocks.incomeGrowth[k];
        double excess = shocks.excessReturn[k];
        double gross = safe + weight * excess;
        interval = next.evaluate(saving * gross / growth + 1, interval, g);
        double value = growth * g[0] / scale;
        double log = Math.log(value);
        double term = BoxCox.fromLog(log, 1 - gamma);
        double price = shocks.probability[k] * (1 + (1 - gamma) * term) / value;
        moment += shocks.probability[k] * term;
        slope += price * g[1] * gross;
        condition += price * g[1] * excess;
        curvature += price * (g[2] - gamma * g[1] * g[1] / g[0]) * excess * excess / growth;
      }
      low = condition > 0 ? weight : low;
      high = condition > 0 ? high : weight;
      double step = condition / Math.max(-saving * curvature, Double.MIN_NORMAL);
      double better = Math.min(1, Math.max(0, weight + step));
      if (!(Math.abs(better - weight) > TOLERANCE) || high - low < TOLERANCE || attempt == 100) {
        double logMean = BoxCox.toLog(moment, 1 - gamma);
        return new Investment(weight, scale * Math.exp(logMean), slope * Math.exp(gamma * logMean));
      }
      weight = better > low && better < high ? better : (Math.max(low, 0) + Math.min(high, 1)) / 2;
    }
  }
}
