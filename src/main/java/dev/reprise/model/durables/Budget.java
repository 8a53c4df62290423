package dev.reprise.model.durables;

/**
 * The budget constraint of problem (1) at one interest rate.
 *
 * <p>Assets are measured as slack, the distance a - limit(H) above the borrowing limit, so that
 * every house has the same grid. Funds are what is left for consumption and slack once the house is
 * settled: c + slack' = funds.
 */
final class Budget {
  /**
   * A household exactly at a limit set by solvency could consume nothing, and its value would be
   * infinite. Such limits leave it this share of a typical income.
   */
  private static final double SUBSISTENCE = 1e-4;

  private final Economy economy;
  private final double r;
  private final double wage;
  private final double spareIncome;
  private final double unsecuredDebt;

  Budget(Economy economy, double r) {
    this.economy = economy;
    this.r = r;
    this.wage = economy.wage(r);
    this.spareIncome = wage * economy.lowestLevel() - leastResources(economy);
    this.unsecuredDebt =
        switch (economy.borrowing()) {
          case NONE, COLLATERAL -> 0;
          case FIXED ->
              r * economy.debtLimit() > spareIncome ? spareIncome / r : economy.debtLimit();
          case NATURAL -> spareIncome / r;
        };
  }

  /** A lower bound on {@link #resources} at any interest rate below the riskless one. */
  static double leastResources(Economy economy) {
    double lowestIncome = economy.wage(economy.risklessRate()) * economy.lowestLevel();
    double subsistence = Math.min(lowestIncome, SUBSISTENCE * economy.typicalIncome());
    return switch (economy.borrowing()) {
      case NONE, FIXED ->
          Math.max(subsistence, lowestIncome - economy.risklessRate() * economy.debtLimit());
      case COLLATERAL, NATURAL -> subsistence;
    };
  }

  double r() {
    return r;
  }

  double wage() {
    return wage;
  }

  /** The least assets that may be carried forward with this house. */
  double limit(double house) {
    double resale = economy.resale() * house;
    // The debt that can be repaid by selling the house, even on the lowest income.
    double solvent = -(spareIncome + unsecuredDebt + resale) / (1 + r);
    return switch (economy.borrowing()) {
      case NONE -> 0;
      case FIXED -> -unsecuredDebt;
      case COLLATERAL -> Math.max(-Math.min(resale, (1 - economy.downPayment()) * house), solvent);
      case NATURAL -> solvent;
    };
  }

  /** Earnings, and assets with their interest. */
  double cash(int state, double house, double slack) {
    return wage * economy.income().level(state) + (1 + r) * (slack + limit(house));
  }

  /** What is left of a house after a period. */
  double worn(double house) {
    return (1 - economy.housingDelta()) * house;
  }

  double keeperFunds(int state, double house, double slack) {
    return cash(state, house, slack) - limit(worn(house));
  }

  /** All that a household can raise once it has sold its house. */
  double resources(int state, double house, double slack) {
    return cash(state, house, slack) + economy.resale() * house + unsecuredDebt;
  }

  /** The resources that a new house takes up, net of what can be borrowed against it. */
  double downPayment(double house) {
    return (1 + economy.buyCost()) * house + limit(house) + unsecuredDebt;
  }
}
