package dev.reprise.model.debt;

/**
 * One agent's linearised choices, given what is expected of income, credit and interest rates.
 *
 * <p>On the saddle path, consumption is theta times cash plus the present value, at {@code
 * discount}, of {@code gain} applied to income, the rate and the loan-to-value ratio. The future
 * term of the other forms is that present value from next year on.
 */
record LinearRule(
    LinearForm consumption,
    LinearForm housing,
    LinearForm debt,
    LinearForm nextCash,
    LinearForm nextConsumption,
    LinearForm gain,
    double discount) {

  /**
   * Equations (1) to (3). The cost of debt belongs inside marginal utility in (2): (1 - 2 phi (b -
   * b_i)) / c.
   *
   * @param c steady consumption
   * @param b steady debt
   * @param stiffness 2 phi c, the only thing that keeps patient agents from adding up to one
   */
  static LinearRule patient(Economy e, double c, double b, double stiffness) {
    double kept = e.beta() * (1 - e.delta());
    double slope = e.housingToConsumption(true) / (1 - kept);
    // (3): H = slope (C - kept C').
    LinearForm housingRest = LinearForm.FUTURE.times(-slope * kept);
    // (2): C' = C + c dR / R + stiffness B, where B = C + H - resources by (1).
    LinearForm consumption =
        LinearForm.FUTURE
            .plus(-c / e.rate(), LinearForm.RATE)
            .plus(stiffness, LinearForm.RESOURCES.plus(-1, housingRest))
            .times(1 / (1 + stiffness * (1 + slope)));
    return onSaddlePath(e, b, consumption, housingRest.plus(slope, consumption));
  }

  /** Equations (4) to (7), with the collateral constraint binding. */
  static LinearRule impatient(Economy e, double c) {
    double m = e.ltv();
    double ratio = e.housingToConsumption(false);
    double scale = ratio * ratio / e.j();
    double slope = scale * (1 - m);
    // (6) in (7): (1 - m) / c = j / h + gamma (1 - delta - m R) / c'.
    LinearForm housingRest =
        LinearForm.FUTURE
            .times(-e.gamma() * e.equityLeft())
            .plus(-e.gamma() * m * c, LinearForm.RATE)
            .plus((1 - e.gamma() * e.rate()) * c, LinearForm.LTV)
            .times(scale);
    // (5) in (4): C + (1 - m) H = resources + h dm.
    LinearForm consumption =
        LinearForm.RESOURCES
            .plus(ratio * c, LinearForm.LTV)
            .plus(-(1 - m), housingRest)
            .times(1 / (1 + (1 - m) * slope));
    return onSaddlePath(e, m * ratio * c, consumption, housingRest.plus(slope, consumption));
  }

  /** The stiffness at which a patient agent's {@link #root} takes the given value. */
  static double stiffnessAt(Economy e, double root) {
    double kept = e.beta() * (1 - e.delta());
    double housing = e.housingToConsumption(true) * (1 - kept * root) / (1 - kept);
    return (root - 1) * (root - e.rate()) / (root + housing * (root - 1 + e.delta()));
  }

  /** The stable root: how much of a windfall is left a year later. */
  double root() {
    return nextCash.cash();
  }

  /** The future term due to a shock that is expected to decay at the given rate. */
  LinearForm outlook(double persistence) {
    return gain.times(persistence / (1 - discount * persistence));
  }

  /** Takes choices whose future term is next year's consumption, and solves that term out. */
  private static LinearRule onSaddlePath(
      Economy e, double b, LinearForm consumption, LinearForm housing) {
    LinearForm debt = consumption.plus(1, housing).plus(-1, LinearForm.RESOURCES);
    LinearForm nextCash =
        housing.times(1 - e.delta()).plus(-e.rate(), debt).plus(-b, LinearForm.RATE);
    // With C = theta cash, the two roots solve a quadratic; this theta gives the smaller.
    double middle =
        1 + consumption.cash() * nextCash.future() - consumption.future() * nextCash.cash();
    double spread = Math.sqrt(middle * middle - 4 * nextCash.future() * consumption.cash());
    double theta = (middle - spread) / (2 * nextCash.future());
    if (middle > 0) {
      theta = 2 * consumption.cash() / (middle + spread);
    }
    LinearForm nextConsumption =
        LinearForm.FUTURE
            .plus(theta, nextCash.plus(-nextCash.future(), LinearForm.FUTURE))
            .times(1 / (1 - theta * nextCash.future()));
    LinearForm solved = consumption.withFuture(nextConsumption);
    return new LinearRule(
        solved,
        housing.withFuture(nextConsumption),
        debt.withFuture(nextConsumption),
        nextCash.withFuture(nextConsumption),
        nextConsumption,
        new LinearForm(0, solved.income(), solved.rate(), solved.ltv(), 0),
        solved.future());
  }
}
