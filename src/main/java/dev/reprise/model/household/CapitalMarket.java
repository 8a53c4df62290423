package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.solve.Secant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A Cobb-Douglas firm, and the interest rate at which households hold the capital that it wants.
 */
final class CapitalMarket {
  /** The closest that the search takes r to the rate of time preference. */
  private static final double SMALLEST_GAP = 1e-10;

  private static final double TOLERANCE = 1e-6;

  private final Problem problem;
  private final double theta;
  private final double delta;
  private final double debtLimit;

  /** ln(1 / beta - 1 - r), in which the log of assets is close to linear. */
  private double logGap;

  private double moved;
  private double slope = 0.7;
  private @Nullable Solution solution;

  CapitalMarket(Problem problem, double theta, double delta, double debtLimit) {
    this.problem = problem;
    this.theta = theta;
    this.delta = delta;
    this.debtLimit = debtLimit;
    logGap = Math.log((timePreference() + delta) / 20);
  }

  double timePreference() {
    return 1 / problem.beta() - 1;
  }

  /** How far precautionary saving holds r below the rate of time preference. */
  double gap(Solution found) {
    return timePreference() - found.prices().r();
  }

  /** The demand for capital, from r + delta = theta (K / L)^(theta - 1). */
  double capital(double r) {
    return problem.chain().mean() * Math.pow(theta / (r + delta), 1 / (1 - theta));
  }

  double output(double r) {
    return capital(r) * (r + delta) / theta;
  }

  Prices prices(double r) {
    return Prices.of(problem, r, (1 - theta) * output(r) / problem.chain().mean(), debtLimit);
  }

  /** Clears the market on the solver's current grid, starting from what the last grids gave. */
  Solution clear(StationarySolver solver) {
    boolean first = solution == null;
    List<double[]> tried = new ArrayList<>();
    DoubleUnaryOperator shortage =
        gap -> {
          tried.add(new double[] {gap, shortage(solver, gap)});
          return tried.get(tried.size() - 1)[1];
        };
    double widest = Math.log(0.999 * (timePreference() + delta));
    // Doubling the grid cuts its error by four, and so the root's movement.
    double found =
        Secant.solve(
            shortage, logGap + moved / 4, slope, Math.log(SMALLEST_GAP), widest, TOLERANCE);
    moved = first ? 0 : found - logGap;
    logGap = found;
    if (tried.size() > 1) {
      double[] last = Vectors.minus(tried.get(tried.size() - 1), tried.get(tried.size() - 2));
      slope = Math.max(0.01, last[1] / last[0]);
    }
    return Objects.requireNonNull(solution);
  }

  /** Demand over supply in logs, both counted from the limit, and finite when nobody saves. */
  private double shortage(StationarySolver solver, double gap) {
    Prices prices = prices(timePreference() - Math.exp(gap));
    solution = solver.at(prices);
    double excess = (solution.assets() + prices.limit()) / (capital(prices.r()) + prices.limit());
    return -Math.log(0.99 * excess + 0.01);
  }
}
