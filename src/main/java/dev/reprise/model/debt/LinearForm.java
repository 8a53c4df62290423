package dev.reprise.model.debt;

/**
 * A linear function of what an agent knows, all in deviations from the steady state.
 *
 * @param cash housing brought into the year, less debt due with its interest
 * @param income this year's earnings
 * @param rate the gross interest rate on this year's debt
 * @param ltv the loan-to-value ratio
 * @param future a term for expectations, which {@link LinearRule} defines
 */
record LinearForm(double cash, double income, double rate, double ltv, double future) {
  static final LinearForm CASH = new LinearForm(1, 0, 0, 0, 0);
  static final LinearForm RESOURCES = new LinearForm(1, 1, 0, 0, 0);
  static final LinearForm RATE = new LinearForm(0, 0, 1, 0, 0);
  static final LinearForm LTV = new LinearForm(0, 0, 0, 1, 0);
  static final LinearForm FUTURE = new LinearForm(0, 0, 0, 0, 1);

  LinearForm times(double factor) {
    return new LinearForm(
        factor * cash, factor * income, factor * rate, factor * ltv, factor * future);
  }

  LinearForm plus(double factor, LinearForm other) {
    return new LinearForm(
        cash + factor * other.cash,
        income + factor * other.income,
        rate + factor * other.rate,
        ltv + factor * other.ltv,
        future + factor * other.future);
  }

  /** This form after {@code replacement} is substituted for its future term. */
  LinearForm withFuture(LinearForm replacement) {
    return new LinearForm(cash, income, rate, ltv, 0).plus(future, replacement);
  }

  /** The value with cash and the rate at their steady levels. */
  double effect(double incomeNow, double ltvNow, double futureNow) {
    return income * incomeNow + ltv * ltvNow + future * futureNow;
  }
}
