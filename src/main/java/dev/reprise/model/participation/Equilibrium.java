package dev.reprise.model.participation;

/** A recursive equilibrium, as functions of the state (K, B, z). It serves one thread. */
abstract class Equilibrium {

  final Economy economy;
  private final double minCapital;
  private final double maxCapital;

  /** The solution holds between these levels of capital. */
  Equilibrium(Economy economy, double minCapital, double maxCapital) {
    this.economy = economy;
    this.minCapital = minCapital;
    this.maxCapital = maxCapital;
  }

  abstract Allocation at(double capital, double bonds, int z);

  double minCapital() {
    return minCapital;
  }

  double maxCapital() {
    return maxCapital;
  }
}
