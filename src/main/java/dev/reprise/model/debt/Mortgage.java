package dev.reprise.model.debt;

import dev.reprise.numerics.interpolate.Interpolation;

/**
 * The choices in one year and income state of an agent who may borrow up to ltv h. Where the loan
 * with its interest exceeds the worn house, neither next year's cash nor the house always rises
 * with wealth. So the choices are indexed by marginal utility, which always falls.
 *
 * <p>A marginal utility or value is held as its {@link Utility#means}, which is nearly linear in
 * cash.
 */
final class Mortgage {
  private static final int MAX_STEPS = 100;

  private final Household agent;
  private final double rate;
  private final double j;
  private final double sigma;
  private final Utility utility;

  /** What a fully mortgaged unit of housing leaves next year, which may be negative. */
  private final double equity;

  /** Consumption over housing away from the limit, from (6) and (7) with no multiplier. */
  private final double freeRatio;

  private final double[] saved;
  private final double[] laterMeans;
  private int interval;

  /**
   * For one interest rate and one outlook.
   *
   * @param saved a grid of next year's cash, from the least that can be survived
   * @param value the discounted marginal value of each but the first, where it is infinite
   */
  Mortgage(Household agent, double rate, double[] saved, double[] value) {
    this.agent = agent;
    this.rate = rate;
    this.saved = saved;
    utility = agent.utility();
    j = utility.j();
    sigma = utility.sigma();
    equity = 1 - agent.delta() - agent.ltv() * rate;
    freeRatio = (1 - (1 - agent.delta()) / rate) / j;
    laterMeans = new double[saved.length];
    for (int i = 1; i < saved.length; i++) {
      laterMeans[i] = utility.means(value[i]);
    }
  }

  /** Fills in the choices of state {@code s}. */
  void choose(Policy now, int s) {
    double growth = utility.means(1 / rate);
    double freeHouse = utility.house(1, freeRatio);
    double ratio = freeRatio;
    for (int i = 1; i < saved.length; i++) {
      double means = saved[i] - saved[0];
      double h = freeHouse * means;
      // (6) with no multiplier: u_c = R value.
      double wished = Interpolation.linear(laterMeans, saved, growth * means);
      if (wished >= equity * h) {
        agent.set(now, s, i, freeRatio * h, h, ((1 - agent.delta()) * h - wished) / rate);
      } else {
        ratio = ratioAtLimit(means, ratio);
        h = utility.house(means, ratio);
        agent.set(now, s, i, ratio * h, h, agent.ltv() * h);
      }
    }
  }

  /**
   * With x = c / h, (6) in (7) is j x + equity value / u_c = 1 - ltv, whose left side rises with x.
   * Newton's method, bisecting when it leaves its bracket.
   */
  private double ratioAtLimit(double means, double guess) {
    double down = 1 - agent.ltv();
    double low = Math.min(down / j, freeRatio);
    double high = Math.max(down / j, freeRatio);
    double x = guess;
    for (int step = 0; step < MAX_STEPS; step++) {
      double cash = equity * utility.house(means, x);
      int k = Interpolation.interval(saved, cash, interval);
      interval = k;
      double slope = (laterMeans[k + 1] - laterMeans[k]) / (saved[k + 1] - saved[k]);
      double later = laterMeans[k] + slope * (cash - saved[k]);
      // A house so large that next year's income cannot cover its loan is ruled out.
      double term = later > 0 ? equity * utility.marginal(later / means) : Double.NEGATIVE_INFINITY;
      double gap = j * x + term - down;
      double next = x - gap / (j + sigma * term * slope * cash / (later * x));
      if (Math.abs(next - x) < 1e-9 * x) {
        return next;
      }
      low = gap < 0 ? x : low;
      high = gap < 0 ? high : x;
      x = next > low && next < high ? next : (low + high) / 2;
    }
    return x;
  }
}
