package dev.reprise.model.durables;

import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.interpolate.MonotoneCubic;
import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.util.FastMath;

/**
 * The choice of a house of any size, in one income state. Values are interpolated across the grid's
 * houses, in log size and at equal funds, where they are smooth even if the borrowing limit binds.
 */
final class HouseChoice {
  private final double[] housing;
  private final double[] logHousing;
  private final SavingRule[] rules;
  private final BrentOptimizer optimizer = new BrentOptimizer(1e-5, 1e-14);
  private final SavingRule.Choice lower = new SavingRule.Choice();
  private final SavingRule.Choice upper = new SavingRule.Choice();
  private final SavingRule.Choice outer = new SavingRule.Choice();
  private double massWeight;
  private double valueWeight;

  HouseChoice(double[] housing, SavingRule[] rules) {
    this.housing = housing;
    this.logHousing = Arrays.stream(housing).map(FastMath::log).toArray();
    this.rules = rules;
  }

  /** Records the best plan for this house and funds, and returns its value. */
  double live(double house, double funds, Plans plans, int plan) {
    double value = value(house, funds);
    if (value > Double.NEGATIVE_INFINITY) {
      plans.set(plan, lower, upper, valueWeight, massWeight);
    }
    return value;
  }

  /** For each level of resources, records the best house to buy and writes its value. */
  void buy(double[] resources, Budget budget, Plans plans, double[] values) {
    double[][] onGrid = new double[resources.length][housing.length];
    for (int j = 0; j < housing.length; j++) {
      double downPayment = budget.downPayment(housing[j]);
      for (int i = 0; i < resources.length; i++) {
        rules[j].choose(resources[i] - downPayment, outer);
        onGrid[i][j] = outer.value;
      }
    }
    for (int i = 0; i < resources.length; i++) {
      double house = bestHouse(resources[i], onGrid[i], budget);
      values[i] = live(house, resources[i] - budget.downPayment(house), plans, i);
    }
  }

  // The value can have several peaks, and the grid may misjudge which is higher: refine two.
  private double bestHouse(double resources, double[] onGrid, Budget budget) {
    int first = highestPeak(onGrid, -1);
    int second = highestPeak(onGrid, first);
    UnivariatePointValuePair best = refine(first, resources, budget);
    if (second >= 0) {
      UnivariatePointValuePair rival = refine(second, resources, budget);
      best = rival.getValue() > best.getValue() ? rival : best;
    }
    return best.getPoint();
  }

  private static int highestPeak(double[] values, int except) {
    int peak = -1;
    for (int j = 0; j < values.length; j++) {
      if (j != except
          && (j == 0 || values[j] > values[j - 1])
          && (j == values.length - 1 || values[j] >= values[j + 1])
          && (peak < 0 || values[j] > values[peak])) {
        peak = j;
      }
    }
    return peak;
  }

  private UnivariatePointValuePair refine(int peak, double resources, Budget budget) {
    double low = housing[Math.max(0, peak - 1)];
    double high = housing[Math.min(housing.length - 1, peak + 1)];
    return optimizer.optimize(
        new MaxEval(200),
        new UnivariateObjectiveFunction(h -> value(h, resources - budget.downPayment(h))),
        GoalType.MAXIMIZE,
        new SearchInterval(low, high, housing[peak]));
  }

  private double value(double house, double funds) {
    if (funds <= 0 || house < housing[0]) {
      return Double.NEGATIVE_INFINITY;
    }
    int j = Interpolation.interval(housing, house);
    rules[j].choose(funds, lower);
    rules[j + 1].choose(funds, upper);
    double width = logHousing[j + 1] - logHousing[j];
    double secant = (upper.value - lower.value) / width;
    double lowSlope = slopeAt(j, j - 1, lower.value, funds, width, secant);
    double highSlope = slopeAt(j + 1, j + 2, upper.value, funds, width, secant);
    lowSlope = j == 0 ? MonotoneCubic.endSlope(secant, highSlope) : lowSlope;
    highSlope = j + 2 == housing.length ? MonotoneCubic.endSlope(secant, lowSlope) : highSlope;
    massWeight = Interpolation.lotteryWeight(housing, j, house);
    double t = Interpolation.lotteryWeight(logHousing, j, FastMath.log(house));
    valueWeight = MonotoneCubic.weight(t, secant, lowSlope, highSlope);
    return lower.value + valueWeight * (upper.value - lower.value);
  }

  private double slopeAt(
      int j, int beyond, double value, double funds, double width, double secant) {
    if (beyond < 0 || beyond == housing.length) {
      return secant;
    }
    rules[beyond].choose(funds, outer);
    double step = logHousing[beyond] - logHousing[j];
    return MonotoneCubic.slope(width, secant, Math.abs(step), (outer.value - value) / step);
  }
}
