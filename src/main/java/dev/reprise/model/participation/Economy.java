package dev.reprise.model.participation;

import dev.reprise.model.Checked;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/**
 * The economy's parameters, its firm and its budgets. K is capital per person, B the total face
 * value of the bonds that non-stockholders ("the others") hold, and z is 0 or 1.
 *
 * @param minBonds B when the others owe all that they may
 * @param maxBonds B when the stockholders owe all that they may
 */
record Economy(
    Preferences stockholder,
    Preferences other,
    double participation,
    double theta,
    double delta,
    double shockSd,
    double shockPersistence,
    double minBonds,
    double maxBonds) {

  static final List<Param> PARAMS =
      List.of(
          Param.number("beta", "the discount factor"),
          Param.number("eis_stockholder", "the stockholders' elasticity of substitution over time"),
          Param.number("eis_other", "the non-stockholders' elasticity of substitution over time"),
          Param.number("risk_aversion", "both groups' relative risk aversion"),
          Param.number("participation", "the share of people who hold capital"),
          Param.number("theta", "capital's share of output"),
          Param.number("delta", "the depreciation rate"),
          Param.number("shock_sd", "productivity is 1 plus or minus this"),
          Param.number("shock_persistence", "the autocorrelation of productivity"),
          Param.number("limit_stockholder", "what a stockholder may owe, in steady-state wages"),
          Param.number("limit_other", "what a non-stockholder may owe, in steady-state wages"));

  private static final double AT_LIMIT = 1e-9;

  /** Each group's total wages and wealth at the start of a period. */
  record Cash(double stockholders, double others) {}

  static Economy of(Params params) {
    double beta = Checked.between(params, "beta", 0, 1);
    double aversion = Checked.notNegative(params, "risk_aversion");
    Economy economy =
        new Economy(
            new Preferences(beta, Checked.positive(params, "eis_stockholder"), aversion),
            new Preferences(beta, Checked.positive(params, "eis_other"), aversion),
            Checked.upToOne(params, "participation"),
            Checked.between(params, "theta", 0, 1),
            Checked.number(params, "delta", 0, 1),
            Checked.belowOne(params, "shock_sd"),
            Checked.between(params, "shock_persistence", -1, 1),
            0,
            0);
    params.require(
        "theta",
        Double.isFinite(economy.steadyCapital()),
        "far enough below 1 that capital is finite");
    return economy.withLimits(
        Checked.notNegative(params, "limit_stockholder"),
        Checked.notNegative(params, "limit_other"));
  }

  /** Sets the limits on the face value that one person may owe, in steady-state wages. */
  private Economy withLimits(double stockholderLimit, double otherLimit) {
    return new Economy(
        stockholder,
        other,
        participation,
        theta,
        delta,
        shockSd,
        shockPersistence,
        0 - (1 - participation) * otherLimit * steadyWage(),
        isRepresentative() ? 0 : participation * stockholderLimit * steadyWage());
  }

  boolean isRepresentative() {
    return participation == 1;
  }

  double beta() {
    return stockholder.beta();
  }

  double steadyCapital() {
    return Math.pow(theta / (1 / beta() - 1 + delta), 1 / (1 - theta));
  }

  double steadyWage() {
    return (1 - theta) * Math.pow(steadyCapital(), theta);
  }

  double chanceOfHigh(int z) {
    return (z == 1 ? 1 + shockPersistence : 1 - shockPersistence) / 2;
  }

  double output(double capital, int z) {
    return (z == 1 ? 1 + shockSd : 1 - shockSd) * Math.pow(capital, theta);
  }

  double wage(double capital, int z) {
    return (1 - theta) * output(capital, z);
  }

  /** The gross return on capital. */
  double capitalReturn(double capital, int z) {
    return 1 - delta + theta * output(capital, z) / capital;
  }

  double expectedReturn(double nextCapital, int z) {
    double chance = chanceOfHigh(z);
    return (1 - chance) * capitalReturn(nextCapital, 0) + chance * capitalReturn(nextCapital, 1);
  }

  double withinLimits(double bonds) {
    return Math.max(minBonds, Math.min(maxBonds, bonds));
  }

  boolean stockholdersAtLimit(Allocation now) {
    return !isRepresentative() && now.nextBonds() >= maxBonds - AT_LIMIT * participation;
  }

  boolean othersAtLimit(Allocation now) {
    return !isRepresentative() && now.nextBonds() <= minBonds + AT_LIMIT * (1 - participation);
  }

  Cash cash(double capital, double bonds, int z) {
    double output = output(capital, z);
    double others = (1 - participation) * (1 - theta) * output + bonds;
    return new Cash(output + (1 - delta) * capital - others, others);
  }

  /** One stockholder's consumption, from the budget. */
  double stockholderConsumption(Cash cash, double nextCapital, double bondOutlay) {
    return (cash.stockholders() - nextCapital + bondOutlay) / participation;
  }

  /** One non-stockholder's consumption, from the budget. */
  double otherConsumption(Cash cash, double bondOutlay) {
    return (cash.others() - bondOutlay) / (1 - participation);
  }
}
