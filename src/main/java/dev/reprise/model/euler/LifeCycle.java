package dev.reprise.model.euler;

import dev.reprise.model.euler.EulerStep.Choice;
import dev.reprise.numerics.Grids;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The appendix's problem, solved backwards by endogenous grid points. The rule bends sharply where
 * debt could become hard to repay, so each period's grid is split until interpolation is accurate.
 */
final class LifeCycle {
  static final List<Param> PARAMS =
      Stream.concat(
              Economy.PARAMS.stream(),
              Stream.of(
                  Param.number("asset_max", "the top of the grid, in years of income").orElse(100),
                  Param.number("tolerance", "the relative error at which the grid is split")
                      .orElse(1e-4)))
          .toList();

  /** The grid starts this far above the borrowing limit. */
  private static final double FIRST_POINT = 1e-9;

  private static final int COARSE_POINTS = 16;
  private static final double COARSE_SHIFT = 0.3;
  private static final int MAX_SPLITS = 28;

  private final Economy economy;
  private final double tolerance;

  /** By period, from 0, and state of the rate. */
  private final ConsumptionRule[][] rules;

  LifeCycle(Economy economy, double top, double tolerance) {
    this.economy = economy;
    this.tolerance = tolerance;
    rules = new ConsumptionRule[economy.periods()][economy.rates().size()];
    Arrays.fill(rules[economy.periods() - 1], ConsumptionRule.spendEverything());
    for (int t = economy.periods() - 2; t >= 0; t--) {
      EulerStep step = new EulerStep(economy, rules[t + 1]);
      double[] coarse =
          Grids.shiftedGeometric(step.limit() + FIRST_POINT, top, COARSE_POINTS, COARSE_SHIFT);
      List<Choice> choices = new ArrayList<>(List.of(step.at(coarse[0])));
      for (int i = 1; i < coarse.length; i++) {
        extend(choices, step.at(coarse[i]), step, MAX_SPLITS);
      }
      Arrays.setAll(rules[t], state -> ConsumptionRule.through(step.limit(), choices, state));
    }
  }

  static LifeCycle solve(Params params) {
    double top = params.number("asset_max");
    double tolerance = params.number("tolerance");
    params.require("asset_max", top >= 1 && top <= 1e6, "from 1 to a million");
    params.require("tolerance", tolerance >= 1e-8, "at least 1e-8");
    return new LifeCycle(Economy.from(params), top, tolerance);
  }

  Economy economy() {
    return economy;
  }

  ConsumptionRule rule(int period, int state) {
    return rules[period][state];
  }

  /**
   * How far consumption is from solving the Euler equation at this cash, as a fraction of it. The
   * equation gives an exact point near by, and the slope there; the rule should lie on that line.
   */
  double eulerError(int period, int state, double cash) {
    double consumption = rules[period][state].at(cash);
    if (cash < rules[period][state].cash()[1]) {
      // Savings are at the limit to within the first point, which bounds the error.
      return Math.min(1, FIRST_POINT / consumption);
    }
    EulerStep step = new EulerStep(economy, rules[period + 1]);
    Choice exact = step.at(Math.max(cash - consumption, step.limit() + FIRST_POINT));
    double c = exact.consumption()[state];
    double asked = c + exact.propensity()[state] * (cash - exact.savings() - c);
    return Math.abs(asked / consumption - 1);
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
      if (Math.abs(cubic.at(cash, 1) - c) > tolerance * c * seen + 1e-12) {
        return true;
      }
    }
    return false;
  }
}
