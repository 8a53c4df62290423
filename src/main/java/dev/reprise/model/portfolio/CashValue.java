package dev.reprise.model.portfolio;

import dev.reprise.numerics.interpolate.Hermite;
import dev.reprise.numerics.interpolate.Interpolation;
import java.util.stream.IntStream;

/**
 * The value g of cash on hand m, both per unit of income, on the endogenous grid that the Euler
 * equation gives. The envelope condition supplies each node's slope, so it is a cubic Hermite
 * spline.
 */
final class CashValue {
  private final YearlyUtility utility;
  private final double continuationAtFloor;
  private final double[] cash;
  private final double[] value;
  private final double[] slope;

  /** {@code logs} holds ln of the continuation value at each level of saving, then of its slope. */
  CashValue(YearlyUtility utility, double[] saving, double[] logs) {
    this.utility = utility;
    int n = saving.length;
    continuationAtFloor = Math.exp(logs[0]);
    cash = new double[n];
    value = new double[n];
    slope = new double[n];
    for (int i = 0; i < n; i++) {
      double continuation = Math.exp(logs[i]);
      double surplus = utility.surplusBefore(continuation, Math.exp(logs[n + i]));
      cash[i] = saving[i] + surplus;
      value[i] = utility.value(surplus, continuation);
      slope[i] = utility.marginalValue(surplus, value[i]);
    }
  }

  boolean isRising() {
    return IntStream.range(1, cash.length)
        .allMatch(i -> cash[i] > cash[i - 1] && value[i] > value[i - 1]);
  }

  /** Writes g, g' and g'' at m to {@code out}; returns the interval, as the next call's guess. */
  int evaluate(double m, int guess, double[] out) {
    int last = cash.length - 1;
    if (m <= cash[0]) {
      out[0] = utility.value(m, continuationAtFloor);
      out[1] = utility.marginalValue(m, out[0]);
      out[2] = out[1] * (out[1] / out[0] - 1 / m) / utility.economy().eta();
      return 0;
    }
    if (m >= cash[last]) {
      out[0] = value[last] + slope[last] * (m - cash[last]);
      out[1] = slope[last];
      out[2] = 0;
      return last - 1;
    }
    int i = Interpolation.interval(cash, m, guess);
    double width = cash[i + 1] - cash[i];
    double t = (m - cash[i]) / width;
    double secant = (value[i + 1] - value[i]) / width;
    double bend = Hermite.bend(t, secant, slope[i], slope[i + 1]);
    out[0] = value[i] + width * t * (secant + (1 - t) * bend);
    out[1] = Hermite.slope(t, secant, slope[i], slope[i + 1]);
    out[2] = Hermite.curvature(t, secant, slope[i], slope[i + 1]) / width;
    return i;
  }
}
