package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * One period of a household's saving. Arrays are indexed by income state, and then by point of the
 * asset grid.
 *
 * <p>Assets are measured from the borrowing limit, so the constraint is a' >= 0 and {@code income}
 * is net of the interest on the largest debt, as in Aiyagari (1994).
 */
record Household(double beta, Utility utility, double r, double[] income, MarkovChain chain) {
  /** Today's policy from tomorrow's consumption, by endogenous grid points (Carroll 2006). */
  Policy step(double[] grid, double[][] nextConsumption) {
    // Envelope condition: V'(a') = (1 + r) u'(c').
    double[][] marginalValue = map(nextConsumption, c -> (1 + r) * utility.marginal(c));
    // Euler equation: u'(c) = beta E V'(a').
    double[][] consumption = map(expect(marginalValue), v -> utility.consumptionAt(beta * v));
    // Budget: it takes the cash c + a' to choose a'. With less than a' = 0 takes, the limit binds.
    return new Policy(grid, plus(consumption, grid));
  }

  /** Cash on hand, (1 + r) a + y, in one state at each level of assets. */
  double[] cash(int state, double[] assets) {
    double[] cash = new double[assets.length];
    Arrays.fill(cash, income[state]);
    Vectors.addScaled(cash, 1 + r, assets);
    return cash;
  }

  double[][] saving(Policy policy, double[] assets) {
    double[][] saving = new double[income.length][];
    Arrays.setAll(saving, s -> policy.saving(s, cash(s, assets)));
    return saving;
  }

  double[][] consumption(Policy policy, double[] assets) {
    double[][] consumption = new double[income.length][];
    for (int s = 0; s < income.length; s++) {
      double[] cash = cash(s, assets);
      consumption[s] = Vectors.minus(cash, policy.saving(s, cash));
    }
    return consumption;
  }

  private double[][] expect(double[][] next) {
    double[][] expected = new double[next.length][next[0].length];
    chain.expect(1, next, expected);
    return expected;
  }

  private static double[][] map(double[][] values, DoubleUnaryOperator f) {
    double[][] mapped = new double[values.length][values[0].length];
    for (int s = 0; s < values.length; s++) {
      for (int k = 0; k < values[s].length; k++) {
        mapped[s][k] = f.applyAsDouble(values[s][k]);
      }
    }
    return mapped;
  }

  private static double[][] plus(double[][] values, double[] grid) {
    for (double[] row : values) {
      Vectors.addScaled(row, 1, grid);
    }
    return values;
  }
}
