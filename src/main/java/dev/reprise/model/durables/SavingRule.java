package dev.reprise.model.durables;

import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.interpolate.MonotoneCubic;

/**
 * The saving decision in one income state and one house: max u(funds - slack') + W(slack'), where W
 * is the discounted expected value. The first-order condition is inverted at each grid point
 * (Carroll 2006). W is not concave, so several solutions may share the same funds, and the best of
 * them is taken.
 */
final class SavingRule {
  /** Stands for the consumption that a flat W would imply. */
  private static final double SATIATION = 1e12;

  /** A decision, filled in place. It leads between {@code cell} and the next one. */
  static final class Choice {
    double value;
    double consumption;
    double utility;
    int cell;
    double massWeight;
    double valueWeight;
  }

  private final Utility utility;
  private final double[] slack;
  private final double[] expected;
  private final int offset;
  private final double[] slopes;
  private final double[] fundsAt;
  private final double[] mostFundsUpTo;
  private final double[] leastFundsFrom;
  private int lastInterval;

  /** Reads W from {@code expected}, starting at {@code offset}, on each {@link #update}. */
  SavingRule(Utility utility, double[] slack, double[] expected, int offset) {
    this.utility = utility;
    this.slack = slack;
    this.expected = expected;
    this.offset = offset;
    slopes = new double[slack.length];
    fundsAt = new double[slack.length];
    mostFundsUpTo = new double[slack.length];
    leastFundsFrom = new double[slack.length];
  }

  void update() {
    MonotoneCubic.slopes(slack, expected, offset, slopes);
    double most = 0;
    for (int k = 0; k < slack.length; k++) {
      double consumption = slopes[k] > 0 ? utility.consumptionAt(slopes[k]) : SATIATION;
      fundsAt[k] = slack[k] + (consumption < SATIATION ? consumption : SATIATION);
      most = fundsAt[k] > most ? fundsAt[k] : most;
      mostFundsUpTo[k] = most;
    }
    double least = most;
    for (int k = slack.length - 1; k >= 0; k--) {
      least = fundsAt[k] < least ? fundsAt[k] : least;
      leastFundsFrom[k] = least;
    }
  }

  /** The best use of these funds; its value is minus infinity if they are not positive. */
  void choose(double funds, Choice best) {
    best.value = Double.NEGATIVE_INFINITY;
    if (funds <= 0) {
      return;
    }
    int last = slack.length - 1;
    if (funds < fundsAt[0]) {
      consider(funds, 0, 0, best);
    }
    if (funds >= fundsAt[last]) {
      consider(funds, last - 1, 1, best);
    }
    lastInterval = Interpolation.interval(mostFundsUpTo, funds, lastInterval);
    for (int k = lastInterval; k < last && leastFundsFrom[k] <= funds; k++) {
      if (fundsAt[k] <= funds && funds < fundsAt[k + 1]) {
        consider(funds, k, (funds - fundsAt[k]) / (fundsAt[k + 1] - fundsAt[k]), best);
      }
    }
  }

  private void consider(double funds, int k, double t, Choice best) {
    double width = slack[k + 1] - slack[k];
    double rise = expected[offset + k + 1] - expected[offset + k];
    double weight = MonotoneCubic.weight(t, rise / width, slopes[k], slopes[k + 1]);
    double consumption = funds - slack[k] - t * width;
    double flow = utility.of(consumption);
    double value = flow + expected[offset + k] + weight * rise;
    if (value > best.value) {
      best.value = value;
      best.consumption = consumption;
      best.utility = flow;
      best.cell = offset + k;
      best.massWeight = t;
      best.valueWeight = weight;
    }
  }
}
