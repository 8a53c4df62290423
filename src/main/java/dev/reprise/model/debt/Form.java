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
record Form(double cash, double income, double rate, double ltv, double future) {
  static final Form CASH = new Form(1, 0, 0, 0, 0);
  static final Form RESOURCES = new Form(1, 1, 0, 0, 0);
  static final Form RATE = new Form(0, 0, 1, 0, 0);
  static final Form LTV = new Form(0, 0, 0, 1, 0);
  static final Form FUTURE = new Form(0, 0, 0, 0, 1);

  Form times(double factor) {
    return new Form(factor * cash, factor * income, factor * rate, factor * ltv, factor * future);
  }

  Form plus(double factor, Form other) {
    return new Form(
        cash + factor * other.cash,
        income + factor * other.income,
        rate + factor * other.rate,
        ltv + factor * other.ltv,
        future + factor * other.future);
  }

  /** This form after {@code replacement} is substituted for its future term. */
  Form withFuture(Form replacement) {
    return new Form(cash, income, rate, ltv, 0).plus(future, replacement);
  }

  /** The value with cash and the rate at their steady levels. */
  double effect(double incomeNow, double ltvNow, double futureNow) {
    return income * incomeNow + ltv * ltvNow + future * futureNow;
  }
}
