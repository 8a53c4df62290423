package dev.reprise.model.durables;

import java.util.Arrays;
import java.util.List;

/**
 * Policy iteration with continuous choices: each Bellman step is followed by Howard's steps.
 *
 * <p>Where the grid is sparse, a choice can flip back and forth for ever. So the iteration also
 * ends when it stalls, and the caller judges the residuals where the households are.
 */
final class ContinuousHouseholds implements Households {
  /** Howard's steps after a Bellman step, in units of 1 / (1 - beta). */
  private static final double HORIZONS = 2;

  /** The weight of the whole mesh in the residual, beside that of the households' own cells. */
  private static final double EMPTY_CELLS = 0.02;

  private static final double PROGRESS = 0.8;
  private static final int PATIENCE = 5;

  private final Economy economy;
  private final Mesh mesh;
  private final ValueFunction value;
  private final Utility utility;

  ContinuousHouseholds(Economy economy, Mesh mesh, ValueFunction value) {
    this.economy = economy;
    this.mesh = mesh;
    this.value = value;
    utility = Utility.of(economy);
  }

  @Override
  public Choices solve(Budget budget, Distribution households, double tolerance) {
    int states = economy.income().size();
    double[] resources = resourceGrid(budget);
    KeepOrAdjust[] problems = new KeepOrAdjust[states];
    Arrays.setAll(
        problems,
        e -> new KeepOrAdjust(economy, utility, mesh, budget, e, resources, value.expected[e]));
    double[] better = new double[mesh.cells()];
    double[][] changes = new double[states][mesh.cells()];
    double record = Double.POSITIVE_INFINITY;
    int stalled = 0;
    for (int step = 1; ; step++) {
      value.takeExpectations();
      double everywhere = 0;
      for (int state = 0; state < states; state++) {
        problems[state].improve(better);
        everywhere += value.replace(state, better, changes[state]) / states;
      }
      double residual = households.total(changes) + EMPTY_CELLS * everywhere;
      stalled = residual < PROGRESS * record ? 0 : stalled + 1;
      // The first step follows another rate's values, so its residual sets no standard.
      record = stalled == 0 && step > 1 ? residual : record;
      if (residual < tolerance || stalled == PATIENCE) {
        Arrays.stream(problems).forEach(KeepOrAdjust::splitCells);
        return new Choices(List.of(problems), step, changes);
      }
      // Howard's steps hold the interpolation's weights fixed, so too many of them can overshoot.
      follow(problems, (int) Math.ceil(HORIZONS / (1 - economy.beta()) / (1 + stalled)));
    }
  }

  private void follow(KeepOrAdjust[] problems, int periods) {
    for (int i = 0; i < periods; i++) {
      value.takeExpectations();
      for (int state = 0; state < problems.length; state++) {
        problems[state].follow(value.values[state]);
      }
    }
  }

  private double[] resourceGrid(Budget budget) {
    if (!economy.hasHousing()) {
      return new double[0];
    }
    int richest = mesh.cells() - 1;
    int state = economy.income().size() - 1;
    double most = budget.resources(state, mesh.houseAt(richest), mesh.slackAt(richest));
    return mesh.layout.resources().upTo(most).grid(mesh.slack.length);
  }
}
