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

  /** {@code households} is where they last were, and so where accuracy matters most. */
  Choices solve(Budget budget, Distribution households, double tolerance);
}
