package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import java.util.function.Function;

/** The same {@link Form} of every agent, laid out so that a year is one quick pass. */
final class Forms {
  /** What the forms are functions of in one year. Arrays have one entry an agent. */
  record State(double[] cash, double[] income, double rate, double ltv, double[] future) {}

  private final double[] cash;
  private final double[] income;
  private final double[] rate;
  private final double[] ltv;
  private final double[] future;

  Forms(LinearRule[] rules, Function<LinearRule, Form> which) {
    cash = new double[rules.length];
    income = new double[rules.length];
    rate = new double[rules.length];
    ltv = new double[rules.length];
    future = new double[rules.length];
    for (int i = 0; i < rules.length; i++) {
      Form form = which.apply(rules[i]);
      cash[i] = form.cash();
      income[i] = form.income();
      rate[i] = form.rate();
      ltv[i] = form.ltv();
      future[i] = form.future();
    }
  }

  double[] at(State state) {
    double[] values = Vectors.times(cash, state.cash());
    addProducts(values, 1, income, state.income());
    addProducts(values, 1, future, state.future());
    Vectors.addScaled(values, state.rate(), rate);
    Vectors.addScaled(values, state.ltv(), ltv);
    return values;
  }

  /** Adds to {@code sum} the effect of one year of a shock. */
  void addEffect(double[] sum, Shock shock, int year) {
    addProducts(sum, shock.scale()[year], income, shock.pattern()[year]);
    Vectors.addScaled(sum, shock.ltv()[year], ltv);
  }

  private static void addProducts(double[] sum, double scale, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * a[i] * b[i];
    }
  }
}
