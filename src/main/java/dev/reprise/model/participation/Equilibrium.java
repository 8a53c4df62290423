package dev.reprise.model.participation;

/** A recursive equilibrium, as functions of the state (K, B, z). It serves one thread. */
interface Equilibrium {
  Economy economy();

  /** The least capital at which the solution holds. */
  double minCapital();

  double maxCapital();

  Allocation at(double capital, double bonds, int z);

  /** An equilibrium, with the iterations that it took and the size of the last change. */
  record Solved(Equilibrium equilibrium, int iterations, double residual) {}
}
