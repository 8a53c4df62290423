package dev.reprise.model.debt;

import java.util.function.Function;

/** The same {@link LinearForm} of every agent, laid out so that a year is one quick pass. */
final class LinearForms {
  /** What the forms are functions of in one year. Arrays have one entry an agent. */
  record State(double[] cash, double[] income, double rate, double ltv, double[] future) {}

  private final double[] cash;
  private final double[] income;
  private final double[] rate;
  private final double[] ltv;
  private final double[] future;

  LinearForms(LinearRule[] rules, Function<LinearRule, LinearForm> which) {
    cash = new double[rules.length];
    income = new double[rules.length];
    rate = new double[rules.length];
    ltv = new double[rules.length];
    future = new double[rules.length];
    for (int i = 0; i < rules.length; i++) {
      LinearForm form = which.apply(rules[i]);
      cash[i] = form.cash();
      income[i] = form.income();
      rate[i] = form.rate();
      ltv[i] = form.ltv();
      future[i] = form.future();
    }
  }

  double[] at(State state) {
    double[] values = new double[cash.length];
    double[] cashNow = state.cash();
    double[] incomeNow = state.income();
    double[] futureNow = state.future();
    double rateNow = state.rate();
    double ltvNow = state.ltv();
    for (int i = 0; i < values.length; i++) {
      values[i] = cash[i] * cashNow[i] + income[i] * incomeNow[i] + future[i] * futureNow[i];
    }
    for (int i = 0; i < values.length; i++) {
      values[i] += rate[i] * rateNow + ltv[i] * ltvNow;
    }
    return values;
  }

  /** Adds to {@code sum} the effect of one year of a shock. */
  void addEffect(double[] sum, Shock shock, int year) {
    double scale = shock.scale()[year];
    double[] pattern = shock.pattern()[year];
    double ltvNow = shock.ltv()[year];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * income[i] * pattern[i] + ltv[i] * ltvNow;
    }
  }
}
