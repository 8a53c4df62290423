package dev.reprise.model.portfolio;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.CubicSpline;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.solve.BandedMatrix;
import dev.reprise.numerics.solve.Roots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The HJB equation (10) with one risky asset and uninsurable income risk.
 *
 * <p>Income can fall toward zero, so c >= chi needs x = a - chi / r_f >= 0. The problem is
 * homogeneous in (x, y): the certainty equivalent is y g(z), with z = x / y. Per unit of income,
 * with surplus consumption c and stock holding p,
 *
 * <pre>
 * 0 = max aggregator(c / g) + growth + drift g'/g + variance (g''/g - gamma (g'/g)^2) / 2.
 * </pre>
 *
 * <p>Upwind differences on a fine grid make the scheme monotone, so it converges to the value
 * function, with an error proportional to the step. It is exact where g is a straight line, as in
 * the closed form. Newton's method on ln g solves it, one tridiagonal system a step.
 */
final class ContinuousSolver implements Solution {
  private static final int MAX_ITERATIONS = 400;
  private static final double TOLERANCE = 1e-10;

  private final StockMarket stocks;
  private final Economy economy;
  private final double[] z;
  private final double[] logValue;
  private final double[] surplus;
  private final double[] holding;
  private int iterations;
  private double lastStep = Double.POSITIVE_INFINITY;

  /** Solves on {@code intervals} steps up to {@code top}, from a coarser solution if given. */
  ContinuousSolver(
      StockMarket stocks, double top, int intervals, @Nullable ContinuousSolver coarser) {
    this.stocks = stocks;
    economy = stocks.economy();
    z = Grids.shiftedGeometric(0, top, intervals + 1, 0.05);
    logValue = new double[z.length];
    surplus = new double[z.length];
    holding = new double[z.length];
    if (coarser == null) {
      double slope = stocks.formulas().valueOfWealth();
      Arrays.setAll(logValue, i -> Math.log(slope * z[i] + 1));
    } else {
      CubicSpline known = new CubicSpline(coarser.z, coarser.logValue);
      Arrays.setAll(logValue, i -> known.value(z[i]));
    }
    // Implicit steps through time, which lengthen into Newton steps as the values settle.
    double timeStep = coarser == null ? 1 : 1e3;
    while (!(lastStep < TOLERANCE && timeStep > 1e3)) {
      if (iterations++ == MAX_ITERATIONS || Double.isNaN(lastStep)) {
        throw new ConvergenceException(
            "The HJB equation",
            iterations - 1,
            lastStep,
            "Lifetime utility may be unbounded: raise rho, lower mu_y or move eta toward 1.");
      }
      lastStep = step(timeStep);
      timeStep = lastStep > 0.2 ? Math.max(timeStep / 2, 0.1) : Math.min(timeStep * 3, 1e9);
    }
  }

  int iterations() {
    return iterations;
  }

  /** The largest change in ln g in the last Newton step. */
  double lastStep() {
    return lastStep;
  }

  @Override
  public Choice choice(Group group) {
    double x = group.assets() - economy.floor();
    if (x < 0) {
      return Choice.infeasible(group.assets(), economy.floor());
    }
    double y = group.income();
    return Choice.of(
        y * Interpolation.linear(z, holding, x / y),
        y * Interpolation.linear(z, surplus, x / y) + economy.chi());
  }

  private double step(double timeStep) {
    int n = z.length;
    double gamma = economy.gamma();
    double growth = economy.muY() - gamma * square(economy.sigmaY()) / 2;
    BandedMatrix jacobian = new BandedMatrix(n, 1, 1);
    double[] residual = new double[n];
    for (int i = 0; i < n; i++) {
      boolean top = i == n - 1;
      double down = i == 0 ? z[1] : z[i] - z[i - 1];
      double up = top ? down : z[i + 1] - z[i];
      // At the top income no longer matters, and g grows in proportion to z.
      double forward = top ? 1 / z[i] : Math.expm1(logValue[i + 1] - logValue[i]) / up;
      double backward = i == 0 ? 0 : -Math.expm1(logValue[i - 1] - logValue[i]) / down;
      double width = (up + down) / 2;
      double curvature = (forward - backward) / width - gamma * forward * backward;
      double drift = i == 0 ? chooseAtFloor(forward) : choose(i, forward, backward, curvature);
      double flow = economy.aggregator(Math.log(surplus[i]) - logValue[i]);
      double diffusion = variance(i) / 2;
      residual[i] =
          flow + growth + drift * (drift > 0 ? forward : backward) + diffusion * curvature;
      jacobian.add(i, i, 1 / timeStep + economy.rho() + (1 - 1 / economy.eta()) * flow);
      if (!top) {
        double pull = Math.max(drift, 0) + diffusion * Math.max(0, 1 / width - gamma * backward);
        link(jacobian, i, i + 1, pull * (1 / up + forward));
      }
      if (i > 0) {
        double pull = Math.max(-drift, 0) + diffusion * (1 / width + gamma * forward);
        link(jacobian, i, i - 1, pull * (1 / down - backward));
      }
    }
    double[] change = jacobian.solve(residual);
    double largest = Arrays.stream(change).map(Math::abs).max().orElseThrow();
    Vectors.addScaled(logValue, Math.min(1, 0.2 / largest), change);
    return largest;
  }

  private static void link(BandedMatrix jacobian, int node, int neighbour, double rate) {
    jacobian.add(node, node, rate);
    jacobian.add(node, neighbour, -rate);
  }

  /** With nothing above the floor, the household can neither take risk nor run down its assets. */
  private double chooseAtFloor(double forward) {
    surplus[0] = forward > 0 ? Math.min(1, economy.surplus(logValue[0], forward)) : 1;
    return 1 - surplus[0];
  }

  /** Sets the best choices at a node and returns the drift of z, whose sign picks the slope. */
  private double choose(int i, double forward, double backward, double bend) {
    // Only unfinished iterates can be falling or convex; the bounds keep their choices finite.
    double least = 1e-4 / (z[i] + 1 / economy.rho());
    double slopeUp = Math.max(forward, least);
    double slopeDown = Math.max(backward, least);
    double curvature = Math.min(bend, -least * slopeUp);
    double drift = chooseAtSlope(i, slopeUp, curvature);
    if (drift >= 0) {
      return drift;
    }
    drift = chooseAtSlope(i, slopeDown, curvature);
    if (drift <= 0) {
      return drift;
    }
    double still = Roots.solve(s -> chooseAtSlope(i, s, curvature), slopeUp, slopeDown, 0);
    chooseAtSlope(i, still, curvature);
    return 0;
  }

  /** The first-order conditions (11) and (12); returns the drift that follows. */
  private double chooseAtSlope(int i, double slope, double curvature) {
    double covariance = stocks.rhoYs() * stocks.sigmaS() * economy.sigmaY();
    double premium = stocks.premium() - economy.gamma() * covariance;
    surplus[i] = economy.surplus(logValue[i], slope);
    holding[i] = (covariance * z[i] - premium * slope / curvature) / square(stocks.sigmaS());
    double yield = economy.rF() - economy.muY() + economy.gamma() * square(economy.sigmaY());
    return yield * z[i] + premium * holding[i] + 1 - surplus[i];
  }

  private double variance(int i) {
    double incomeRisk = economy.sigmaY() * z[i];
    return square(holding[i] * stocks.sigmaS() - stocks.rhoYs() * incomeRisk)
        + (1 - square(stocks.rhoYs())) * square(incomeRisk);
  }

  private static double square(double x) {
    return x * x;
  }
}
