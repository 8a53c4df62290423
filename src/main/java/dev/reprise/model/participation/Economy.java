package dev.reprise.model.participation;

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

  private static final double AT_LIMIT = 1e-9;

  /** Each group's total wages and wealth at the start of a period. */
  record Cash(double stockholders, double others) {}

  /** Sets the limits on the face value that one person may owe, in steady-state wages. */
  Economy withLimits(double stockholderLimit, double otherLimit) {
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
