package dev.reprise.model.durables;

import java.util.List;

/** A way to solve the household's problem. Each solution starts from the one before. */
interface Households {
  /**
   * The policy of each income state, with the Bellman steps that it took.
   *
   * @param residuals what the last of them changed, by state and cell, as a share of consumption
   */
  record Choices(List<Policy> policies, int steps, double[][] residuals) {}

  Choices solve(Budget budget);
}
