package dev.reprise.model.euler;

import dev.reprise.model.euler.EulerStep.Choice;
import dev.reprise.numerics.interpolate.Grids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The appendix's problem, solved backwards by endogenous grid points. The rule bends sharply where
 * debt could become hard to repay, so each period's grid is split until interpolation is accurate.
 */
final class Solver {
  /** The grid starts this far above the borrowing limit. */
  static final double FIRST_POINT = 1e-9;

  private static final int COARSE_POINTS = 16;
  private static final double COARSE_SHIFT = 0.3;
  private static final int MAX_SPLITS = 28;

  private final Economy economy;
  private final Settings settings;

  Solver(Economy economy, Settings settings) {
    this.economy = economy;
    this.settings = settings;
  }

  Solution solve() {
    ConsumptionRule[][] rules = new ConsumptionRule[economy.periods()][economy.rates().size()];
    Arrays.fill(rules[economy.periods() - 1], ConsumptionRule.spendEverything());
    for (int t = economy.periods() - 2; t >= 0; t--) {
      EulerStep step = new EulerStep(economy, rules[t + 1]);
      double[] coarse =
          Grids.shiftedGeometric(
              step.limit() + FIRST_POINT, settings.assetMax(), COARSE_POINTS, COARSE_SHIFT);
      List<Choice> choices = new ArrayList<>(List.of(step.at(coarse[0])));
      for (int i = 1; i < coarse.length; i++) {
        extend(choices, step.at(coarse[i]), step, MAX_SPLITS);
      }
      Arrays.setAll(rules[t], state -> ConsumptionRule.through(step.limit(), choices, state));
    }
    return new Solution(economy, rules);
  }

  /** Appends {@code high}, and before it as many points as the interval up to it needs. */
  private void extend(List<Choice> choices, Choice high, EulerStep step, int splitsLeft) {
    Choice low = choices.get(choices.size() - 1);
    Choice middle = step.at((low.savings() + high.savings()) / 2);
    if (splitsLeft > 0 && missed(low, middle, high, step.limit())) {
      extend(choices, middle, step, splitsLeft - 1);
      extend(choices, high, step, splitsLeft - 1);
    } else {
      choices.add(middle);
      choices.add(high);
    }
  }

  /** Whether the cubic from {@code low} to {@code high} is too far from the middle. */
  private boolean missed(Choice low, Choice middle, Choice high, double limit) {
    for (int state = 0; state < economy.rates().size(); state++) {
      double c = middle.consumption()[state];
      double cash = middle.savings() + c;
      ConsumptionRule cubic = ConsumptionRule.through(limit, List.of(low, high), state);
      // A cubic's error peaks at the centre of the interval, and the middle may fall far from it.
      double t = (cash - cubic.cash()[1]) / (cubic.cash()[2] - cubic.cash()[1]);
      double seen = Math.pow(4 * t * (1 - t), 2);
      if (Math.abs(cubic.at(cash, 1) - c) > settings.tolerance() * c * seen + 1e-12) {
        return true;
      }
    }
    return false;
  }
}
