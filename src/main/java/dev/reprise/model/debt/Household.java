package dev.reprise.model.debt;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import org.jspecify.annotations.Nullable;

/**
 * One kind of agent in the non-linear model of Section 6, solved by endogenous grid points. The
 * agent pays phi b^2 and may borrow up to {@code limit + ltv h}: patient agents have no {@code
 * ltv}, and impatient ones no {@code limit} or {@code phi}.
 */
record Household(
    Utility utility,
    MarkovChain income,
    double discount,
    double delta,
    double phi,
    double limit,
    double ltv) {
  private static final double TOLERANCE = 1e-11;
  private static final int MAX_ITERATIONS = 20_000;

  /** Stands in for nothing at all where a trial interest rate leaves a debtor unable to pay. */
  private static final double SCRAP = 1e-12;

  /** The most unsecured debt that is allowed and that the lowest income can carry for ever. */
  double mostDebt(double rate) {
    double lowest = income.level(0);
    double cost = rate - 1 + Math.sqrt((rate - 1) * (rate - 1) + 4 * phi * lowest);
    double natural = cost > 0 ? 2 * lowest / cost : Double.POSITIVE_INFINITY;
    return Math.min(limit, Math.min(natural, 1 / (2 * phi)));
  }

  /**
   * Cash on hand never falls this low. A mortgage may exceed the house by what income can cover.
   */
  double leastCash(double rate) {
    return ltv > 0 ? -income.level(0) : -rate * mostDebt(rate);
  }

  /**
   * This year's policy, given next year's.
   *
   * @param offsets the grid of next year's cash, measured from {@link #leastCash}
   */
  Policy step(Policy next, double rate, double[] offsets) {
    int states = income.size();
    double[] saved = offsets.clone();
    Vectors.addScaled(saved, leastCash(rate), Vectors.ones(saved.length));
    Policy later = next.at(saved);
    double[][] marginal = new double[states][saved.length];
    for (int to = 0; to < states; to++) {
      for (int i = 1; i < saved.length; i++) {
        double c = Math.max(SCRAP, later.consumption()[to][i]);
        marginal[to][i] = utility.marginal(c, Math.max(SCRAP, later.housing()[to][i]));
      }
    }
    double[][] value = new double[states][saved.length];
    income.expect(discount, marginal, value);
    Policy now = Policy.empty(states, saved.length);
    for (int s = 0; s < states; s++) {
      // The poorest agent borrows all that is possible, and has nothing left for goods or housing.
      set(now, s, 0, 0, 0, mostDebt(rate));
      if (ltv > 0) {
        new Mortgage(this, rate, saved, value[s]).choose(now, s);
      } else {
        for (int i = 1; i < saved.length; i++) {
          choose(now, next, s, i, rate, saved[i], value[s][i]);
        }
      }
    }
    return now;
  }

  /** The policy at a constant interest rate. */
  Policy stationary(double rate, double[] offsets, @Nullable Policy guess) {
    Policy policy = guess == null ? firstGuess(rate, offsets) : guess;
    double change = Double.NaN;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      Policy earlier = step(policy, rate, offsets);
      change = earlier.distanceTo(policy);
      policy = earlier;
      if (change < TOLERANCE) {
        return policy;
      }
      if (Double.isNaN(change)) {
        throw new ConvergenceException("The household's problem", i + 1, change);
      }
    }
    throw new ConvergenceException("The household's problem", MAX_ITERATIONS, change);
  }

  /**
   * Without a mortgage, fills in the choice that leads to cash {@code saved}, whose marginal value
   * is given.
   */
  private void choose(
      Policy now, Policy guess, int s, int i, double rate, double saved, double value) {
    double j = utility.j();
    double kept = (1 - delta) / rate;
    // With b = kept h - saved / R, (2) sets (1 - 2 phi b) u_c to R value, and (3) then gives c / h.
    Utility.Line proceeds = new Utility.Line(1 + 2 * phi * saved / rate, -2 * phi * kept);
    Utility.Line ratio =
        new Utility.Line((1 - kept * proceeds.constant()) / j, -kept * proceeds.slope() / j);
    double oldHousing = guess.housing()[s][i];
    double h = utility.balance(proceeds, ratio, new Utility.Line(0, 1), rate * value, oldHousing);
    double c = ratio.at(h) * h;
    double mostHousing = (saved + rate * limit) / (1 - delta);
    if (h > mostHousing) {
      // At the limit only (3) holds: (1 - j c / h) u_c = (1 - delta) value.
      h = mostHousing;
      c =
          h
              * utility.balance(
                  new Utility.Line(1, -j),
                  new Utility.Line(0, 1),
                  new Utility.Line(h, 0),
                  (1 - delta) * value,
                  guess.consumption()[s][i] / oldHousing);
    }
    set(now, s, i, c, h, kept * h - saved / rate);
  }

  /** The budget, (1) or (4), gives the cash that pays for a choice. */
  void set(Policy policy, int s, int i, double c, double h, double b) {
    policy.consumption()[s][i] = c;
    policy.housing()[s][i] = h;
    policy.debt()[s][i] = b;
    policy.cash()[s][i] = c + h - b + phi * b * b - income.level(s);
  }

  /** Spends everything, as in the last year of a life. */
  private Policy firstGuess(double rate, double[] offsets) {
    Policy policy = Policy.empty(income.size(), offsets.length);
    for (int s = 0; s < income.size(); s++) {
      for (int i = 0; i < offsets.length; i++) {
        set(policy, s, i, offsets[i], utility.j() * offsets[i], mostDebt(rate));
      }
    }
    return policy;
  }
}
