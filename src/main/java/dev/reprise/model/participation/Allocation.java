package dev.reprise.model.participation;

/**
 * The equilibrium at one state. Consumption is per person. The others' entries are NaN when
 * everyone holds stocks.
 */
record Allocation(
    double nextCapital,
    double nextBonds,
    double bondPrice,
    double logStockholderConsumption,
    double logStockholderValue,
    double logOtherConsumption,
    double logOtherValue) {

  /** False if there is no solution with positive consumption for both groups. */
  boolean isFeasible() {
    return nextCapital > 0 && bondPrice > 0 && Double.isFinite(logStockholderValue + logOtherValue);
  }
}
