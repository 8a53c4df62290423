package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.solve.SaddlePath;
import java.util.Arrays;
import java.util.List;

/**
 * The interest rates that clear the bond market among the {@link Pools}. The states are the pools'
 * cash, and the forward-looking variables are the present values of the rate at each pool's
 * discount. Clearing the goods market instead, as Section 2.4 does, would leave an explosive root.
 */
final class BondMarket {
  /**
   * Deviations from the steady state in each year.
   *
   * @param futureRates the present value of later rates, as {@code futureRates[year][agent]}
   */
  record Prices(double[] rate, double[][] futureRates) {}

  private final Pools pools;
  private final List<LinearRule> rules;
  private final int size;

  /** The fall in total debt that a unit rise in this year's rate brings. */
  private final double slope;

  private final double[] rateByCash;
  private final double[] rateByFuture;
  private final SaddlePath path;

  BondMarket(Pools pools) {
    this.pools = pools;
    rules = pools.rules();
    size = rules.size();
    slope = -rules.stream().mapToDouble(rule -> rule.debt().rate()).sum();
    rateByCash = rules.stream().mapToDouble(rule -> rule.debt().cash() / slope).toArray();
    rateByFuture =
        rules.stream()
            .mapToDouble(rule -> rule.debt().future() * rule.gain().rate() / slope)
            .toArray();
    double[][] a = new double[size][size];
    double[][] b = new double[size][size];
    double[][] c = new double[size][];
    double[][] d = new double[size][];
    for (int k = 0; k < size; k++) {
      LinearRule rule = rules.get(k);
      // Next year's cash, with this year's rate substituted out.
      Vectors.addScaled(a[k], rule.nextCash().rate(), rateByCash);
      Vectors.addScaled(b[k], rule.nextCash().rate(), rateByFuture);
      a[k][k] += rule.root();
      b[k][k] += rule.nextCash().future() * rule.gain().rate();
      // A present value is this year's rate plus the discounted present value of next year.
      c[k] = rateByCash;
      d[k] = rateByFuture.clone();
      d[k][k] += rule.discount();
    }
    path = new SaddlePath(a, b, c, d);
  }

  Prices clear(List<Shock> shocks, int years) {
    double[] rate = new double[years];
    double[][] cashPush = new double[years][size];
    double[][] anticipated = new double[years][size];
    for (Shock shock : shocks) {
      SaddlePath.Anticipation anticipation = path.anticipation(shock.persistence());
      double[] pattern = pools.totals(shock.pattern()[0]);
      for (int t = 0; t < years; t++) {
        if (t > 0 && shock.pattern()[t] != shock.pattern()[t - 1]) {
          pattern = pools.totals(shock.pattern()[t]);
        }
        double[] push = new double[size];
        double[] onRate = new double[size];
        Arrays.fill(onRate, impact(shock, t, pattern, push));
        rate[t] += onRate[0];
        Vectors.addScaled(cashPush[t], 1, push);
        Vectors.addScaled(anticipated[t], 1, anticipation.of(push, onRate));
      }
    }
    double[][] futureRates = new double[years][];
    double[] cash = new double[size];
    for (int t = 0; t < years; t++) {
      SaddlePath.Next next = path.step(cash, cashPush[t], anticipated[t]);
      rate[t] += Vectors.dot(rateByCash, cash) + Vectors.dot(rateByFuture, next.expected());
      futureRates[t] = pools.interpolate(next.expected());
      cash = next.states();
    }
    return new Prices(rate, futureRates);
  }

  /** A shock's direct effect on the rate; that on each pool's next cash goes to {@code push}. */
  private double impact(Shock shock, int year, double[] pattern, double[] push) {
    double ltv = shock.ltv()[year];
    double rate = 0;
    for (int k = 0; k < size; k++) {
      LinearRule rule = rules.get(k);
      double income = shock.scale()[year] * pattern[k];
      double future = rule.outlook(shock.persistence()).effect(income, ltv, 0);
      rate += rule.debt().effect(income, ltv, future) / slope;
      push[k] = rule.nextCash().effect(income, ltv, future);
    }
    for (int k = 0; k < size; k++) {
      push[k] += rules.get(k).nextCash().rate() * rate;
    }
    return rate;
  }
}
