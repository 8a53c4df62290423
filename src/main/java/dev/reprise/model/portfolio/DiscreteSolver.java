package dev.reprise.model.portfolio;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.solve.Anderson;
import dev.reprise.numerics.solve.Roots;
import org.jspecify.annotations.Nullable;

/**
 * The Bellman equation (23) by the endogenous grid method (Carroll, 2006).
 *
 * <p>With x = a - chi / r_f, cash on hand is (1 + r_f) x + y. Income can fall toward zero, so next
 * year's x must not be negative, and the problem is homogeneous: its one state is cash over income.
 */
final class DiscreteSolver implements Solution {
  private static final int MAX_ITERATIONS = 5000;
  private static final int PLAIN_STEPS = 10;
  private static final double TOLERANCE = 1e-9;

  private final Economy economy;
  private final YearlyUtility utility;
  private final Shocks shocks;
  private final double[] saving;
  private final double[] weights;

  /** ln of the continuation value at each level of saving, then of its slope. */
  private final double[] logs;

  private CashValue next;
  private int iterations;
  private double residual = Double.POSITIVE_INFINITY;

  /**
   * Solves on {@code points} levels of saving up to {@code top}, from a coarser solution if given.
   */
  DiscreteSolver(
      StockMarket stocks, double top, int points, int nodes, @Nullable DiscreteSolver coarser) {
    economy = stocks.economy();
    utility = new YearlyUtility(economy);
    shocks = new Shocks(stocks, nodes);
    saving = Grids.shiftedGeometric(0, top, points, 0.1);
    weights = new double[points];
    logs = new double[2 * points];
    for (int i = 0; i < points; i++) {
      Investment guess =
          coarser == null
              ? new Investment(0, 1 + economy.rho() * saving[i], economy.rho())
              : coarser.invest(saving[i]);
      store(i, guess, logs);
    }
    next = new CashValue(utility, saving, logs);
    iterate(coarser == null ? PLAIN_STEPS : 0);
  }

  private void iterate(int plainSteps) {
    Anderson anderson = new Anderson(logs.length, 12);
    double[] image = new double[logs.length];
    double[] fallback = logs.clone();
    double best = Double.POSITIVE_INFINITY;
    int plainUntil = plainSteps;
    while (!(residual < TOLERANCE)) {
      if (iterations++ == MAX_ITERATIONS) {
        throw failure();
      }
      for (int i = 0; i < saving.length; i++) {
        store(i, Investment.best(economy, shocks, next, saving[i], weights[i]), image);
      }
      residual = Vectors.maxDistance(image, logs);
      boolean plain = iterations <= plainUntil;
      if (plain && !Double.isFinite(residual)) {
        throw failure();
      }
      if (plain || residual < best) {
        best = residual;
        fallback = image.clone();
      }
      if (!plain && residual < 30 * best) {
        anderson.advance(logs, image);
        next = new CashValue(utility, saving, logs);
        if (next.isRising()) {
          continue;
        }
      }
      // Plain steps, being the values of ever longer lives, are slow but always sound.
      plainUntil = plain ? plainUntil : iterations + PLAIN_STEPS;
      anderson.restart();
      System.arraycopy(fallback, 0, logs, 0, logs.length);
      next = new CashValue(utility, saving, logs);
    }
  }

  private ConvergenceException failure() {
    return new ConvergenceException(
        "The Bellman equation",
        iterations - 1,
        residual,
        "Lifetime utility may be unbounded: raise rho, lower mu_y or move eta toward 1.");
  }

  private void store(int i, Investment investment, double[] into) {
    weights[i] = investment.weight();
    into[i] = Math.log(investment.continuation());
    into[saving.length + i] = Math.log(investment.slope());
  }

  private Investment invest(double amount) {
    return Investment.best(
        economy, shocks, next, amount, weights[Interpolation.interval(saving, amount)]);
  }

  private double surplusAfterSaving(double amount) {
    Investment investment = invest(amount);
    return utility.surplusBefore(investment.continuation(), investment.slope());
  }

  /** Solves the first-order conditions at the group's own cash, so that corners are exact. */
  @Override
  public Choice choice(Group group) {
    double safe = 1 + economy.rF();
    double y = group.income();
    double cash = safe * (group.assets() - economy.floor()) / y + 1;
    if (cash <= 0) {
      return Choice.infeasible(safe * group.assets() + y, safe * economy.floor());
    }
    double saved =
        surplusAfterSaving(0) >= cash
            ? 0
            : Roots.solve(s -> s + surplusAfterSaving(s) - cash, 0, cash, 1e-12);
    return Choice.of(y * invest(saved).weight() * saved / safe, y * (cash - saved) + economy.chi());
  }

  /** The largest relative error in consumption that the spline implies between its nodes. */
  double eulerError() {
    double largest = 0;
    double[] g = new double[3];
    for (int i = 1; i < saving.length; i++) {
      double between = 0.7 * saving[i - 1] + 0.3 * saving[i];
      double surplus = surplusAfterSaving(between);
      next.evaluate(between + surplus, i - 1, g);
      largest = Math.max(largest, Math.abs(utility.surplusAt(g[1], g[0]) / surplus - 1));
    }
    return largest;
  }

  int iterations() {
    return iterations;
  }

  double residual() {
    return residual;
  }
}
