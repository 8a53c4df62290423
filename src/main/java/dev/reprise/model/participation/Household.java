package dev.reprise.model.participation;

/**
 * One kind of person, as the appendix's algorithm sees them.
 *
 * @param limit the face value that they may owe
 * @param tolerance step 1(c): the relative change in decision rules at which iteration stops
 */
record Household(Preferences preferences, boolean holdsCapital, double limit, double tolerance) {
  static Household stockholder(Economy economy) {
    double limit = economy.maxBonds() / economy.participation();
    return new Household(economy.stockholder(), true, limit, 1e-5);
  }

  static Household other(Economy economy) {
    double limit = -economy.minBonds() / (1 - economy.participation());
    return new Household(economy.other(), false, limit, 1e-6);
  }

  /** The wealth of someone who holds what the rest of their group does. */
  double averageWealth(Economy economy, double capital, double bonds, int z) {
    return holdsCapital
        ? (economy.capitalReturn(capital, z) * capital - bonds) / economy.participation()
        : bonds / (1 - economy.participation());
  }
}
