package dev.reprise.model.durables;

import dev.reprise.numerics.ConvergenceException;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The stationary equilibrium, from coarse to fine. A pilot finds where the households are. Each
 * finer mesh is placed on the solution before it, and starts from its values, distribution and
 * rate. If the pilot is too coarse to guide, the finest mesh finds its own place.
 */
final class Solver {
  private static final Mesh.Size PILOT = new Mesh.Size(60, 20);
  private static final double PILOT_TOLERANCE = 1e-2;
  private static final int MAX_WIDENINGS = 6;

  private static final String CURE = "Raise asset_points and housing_points.";

  /** A choice that flips on a grid moves supply by a jump that no rate can split. */
  private static final double LARGEST_JUMP = 2e-3;

  /** It can also keep values cycling. Both residuals are reported, and refused past these. */
  private static final double LARGEST_CYCLE = 1e-5;

  /** A solution on one mesh, with what the next one starts from. */
  private record Level(
      PartialEquilibrium outcome, ValueFunction value, double slope, int ratesTried) {}

  private final Economy economy;
  private final Settings settings;
  private final Consumer<String> progress;

  Solver(Economy economy, Settings settings, Consumer<String> progress) {
    this.progress = progress;
    this.economy = economy;
    this.settings = settings;
  }

  Solution solve() {
    Mesh.Size size = settings.size();
    Level first = fromNothing(PILOT);
    Optional<Level> coarser =
        isTooCoarse(first)
            ? Optional.empty()
            : Optional.of(refineTo(first, size.halved(), 10 * settings.tolerance()));
    Level fine = refine(coarser.orElseGet(() -> fromNothing(size)), size, settings.tolerance());
    double residual = fine.outcome().excessSupply();
    if (settings.fixedRate().isEmpty()
        && !(Math.abs(residual) <= Math.max(settings.tolerance(), LARGEST_JUMP))) {
      throw new ConvergenceException("The capital market", fine.ratesTried(), residual, CURE);
    }
    double bellman = fine.outcome().bellmanResidual();
    if (!(bellman <= Math.max(settings.tolerance() / 10, LARGEST_CYCLE))) {
      throw new ConvergenceException(
          "The household's problem", fine.outcome().choices().steps(), bellman, CURE);
    }
    requireSettled(fine.outcome());
    return new Solution(fine.outcome(), coarser.map(Level::outcome), fine.ratesTried());
  }

  /** The paper's method. Only the placement of its grids, which the paper leaves open, is ours. */
  Solution solveAsThePaper() {
    Mesh mesh =
        new Mesh(economy, pilot(fromNothing(PILOT)).outcome().fittedLayout(), settings.size());
    progress.accept("searching by the paper's method");
    CapitalMarket market =
        new CapitalMarket(
            economy,
            mesh,
            new DiscreteHouseholds(economy, mesh),
            Distribution.guess(economy.income(), mesh),
            settings.tolerance());
    PartialEquilibrium outcome =
        settings.fixedRate().isPresent()
            ? market.at(settings.fixedRate().getAsDouble())
            : market.bisect();
    requireSettled(outcome);
    return new Solution(outcome, Optional.empty(), market.evaluations());
  }

  // Where nobody moves, houses drift for ever, but assets have long since settled.
  private void requireSettled(PartialEquilibrium outcome) {
    Distribution distribution = outcome.distribution();
    double allowed =
        Math.max(
            CapitalMarket.INNER * settings.tolerance(), outcome.nobodyMoves() ? LARGEST_CYCLE : 0);
    if (!(distribution.residual() <= allowed)) {
      throw new ConvergenceException(
          "The distribution of households",
          distribution.sweeps(),
          distribution.residual(),
          "Households may change houses too seldom for it to settle: lower buy_cost or sell_cost.");
    }
  }

  /**
   * With a low alpha and debt, houses range so widely that a coarse mesh's differ severalfold. The
   * lottery between them then ruins households, who stay in debt at every rate. Grids placed on
   * that distribution would be worse still.
   */
  private boolean isTooCoarse(Level level) {
    return settings.fixedRate().isEmpty() && level.outcome().assets() < 0;
  }

  private Level refineTo(Level first, Mesh.Size size, double tolerance) {
    Level start =
        size.assets() >= 4 * PILOT.assets()
            ? refineTo(first, size.halved(), tolerance)
            : pilot(first);
    return refine(start, size, tolerance);
  }

  private Level pilot(Level first) {
    return refine(first, PILOT, PILOT_TOLERANCE);
  }

  private Level fromNothing(Mesh.Size size) {
    Mesh mesh = new Mesh(economy, Mesh.Layout.first(economy), size);
    return solveOn(
        mesh,
        ValueFunction.guess(economy, mesh),
        Distribution.guess(economy.income(), mesh),
        0.7 * economy.risklessRate(),
        5 / economy.risklessRate(),
        PILOT_TOLERANCE);
  }

  private Level refine(Level coarse, Mesh.Size size, double tolerance) {
    Level level = coarse;
    Mesh.Layout layout = coarse.outcome().fittedLayout();
    double atEdge = Double.NaN;
    for (int attempt = 0; attempt < MAX_WIDENINGS; attempt++) {
      Mesh mesh = new Mesh(economy, layout, size);
      PartialEquilibrium last = level.outcome();
      Distribution start = last.distribution().on(mesh);
      level = solveOn(mesh, level.value().on(mesh), start, last.r(), level.slope(), tolerance);
      atEdge = Math.max(level.outcome().massAtTopAssets(), level.outcome().massInLargestHouse());
      if (atEdge < tolerance / 100) {
        return level;
      }
      layout = level.outcome().fittedLayout().widened();
    }
    throw new ConvergenceException(
        "The search for grids that hold every household",
        MAX_WIDENINGS,
        atEdge,
        "Wealth spreads too widely at a rate so near 1/beta - 1. Raise alpha or the income risk, or lower fixed_r.");
  }

  private Level solveOn(
      Mesh mesh,
      ValueFunction value,
      Distribution start,
      double r,
      double slope,
      double tolerance) {
    progress.accept("solving on " + mesh.slack.length + " x " + mesh.housing.length + " points");
    Households households = new ContinuousHouseholds(economy, mesh, value);
    CapitalMarket market = new CapitalMarket(economy, mesh, households, start, tolerance);
    PartialEquilibrium outcome =
        settings.fixedRate().isPresent()
            ? market.at(settings.fixedRate().getAsDouble())
            : market.clear(r, slope);
    return new Level(outcome, value, market.slope(), market.evaluations());
  }
}
