package dev.reprise.model.participation;

import dev.reprise.model.participation.SavingProblem.Choice;
import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.numerics.solve.Roots;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Our implementation of steps 0 to 4 of the appendix to Guvenen (2005). */
final class AppendixAlgorithm {
  private static final double PRICE_TOLERANCE = 1e-6;
  private static final double LAW_TOLERANCE = 1e-5;
  private static final double CLEARING_TOLERANCE = 1e-8;

  /** The allocation at each node after steps 1 to 3, and how far it moved from the laws given. */
  record Pass(
      List<Allocation> nodes, double capitalGap, double bondGap, double priceGap, int rounds) {}

  private final Economy economy;
  private final Settings settings;
  private final Workers workers;
  private final StateGrid grid;
  private final ValueIteration stockholder;
  private final ValueIteration other;

  AppendixAlgorithm(Economy economy, Settings settings, AppendixSettings sizes, Workers workers) {
    if (economy.isRepresentative()) {
      throw new StageException(
          "The appendix's algorithm needs both groups. Set participation below 1.");
    }
    this.economy = economy;
    this.settings = settings;
    this.workers = workers;
    double steady = economy.steadyCapital();
    double reach = settings.capitalRange() * steady;
    double[] capitals = Grids.uniform(steady - reach, steady + reach, sizes.capitalPoints());
    grid = StateGrid.chebyshev(economy, capitals, sizes.bondPoints());
    int points = sizes.wealthPoints();
    stockholder = new ValueIteration(economy, Household.stockholder(economy), grid, points);
    other = new ValueIteration(economy, Household.other(economy), grid, points);
  }

  /**
   * Step 4, from the first guess of step 0(b).
   *
   * @param damping the share of each update that is applied; the appendix mentions none
   */
  Solution solve(double damping, int maxPasses) {
    AggregateLaws laws = firstGuess(RepresentativeAgent.solve(economy, settings).equilibrium());
    double gap = Double.NaN;
    for (int passes = 1; passes <= maxPasses; passes++) {
      Pass pass = pass(laws);
      gap = Math.max(pass.capitalGap(), pass.bondGap());
      workers.progress(String.format(Locale.ROOT, "pass %d moved the laws by %.1e", passes, gap));
      if (gap < LAW_TOLERANCE && pass.priceGap() < PRICE_TOLERANCE) {
        return new Solution(new SplinedEquilibrium(economy, grid, pass.nodes()), passes, gap);
      }
      laws = laws.towards(AggregateLaws.of(pass.nodes()), damping);
    }
    throw new ConvergenceException(
        "The appendix's algorithm", maxPasses, gap, "Lower damping or raise max_passes.");
  }

  /** Another solution's laws on this algorithm's grid. */
  AggregateLaws lawsOf(Equilibrium solution) {
    return AggregateLaws.of(
        IntStream.range(0, grid.size())
            .mapToObj(node -> solution.at(grid.capital(node), grid.bonds(node), grid.z(node)))
            .toList());
  }

  /** Lets step 1 start from another solution's values. It still iterates to its own tolerance. */
  void guessValuesFrom(Equilibrium solution) {
    for (int node = 0; node < grid.size(); node++) {
      Allocation at = solution.at(grid.capital(node), grid.bonds(node), grid.z(node));
      stockholder.guess(node, at.logStockholderConsumption(), at.logStockholderValue());
      other.guess(node, at.logOtherConsumption(), at.logOtherValue());
    }
  }

  /** Steps 1 to 3. */
  Pass pass(AggregateLaws laws) {
    List<Integer> rounds = workers.parallel(2, i -> (i == 0 ? stockholder : other).solve(laws));
    List<Allocation> nodes =
        IntStream.range(0, grid.size())
            .mapToObj(node -> allocate(node, clearingPrice(node, laws.bondPrice()[node])))
            .toList();
    AggregateLaws updated = AggregateLaws.of(nodes);
    return new Pass(
        nodes,
        Vectors.maxDistance(laws.nextCapital(), updated.nextCapital()),
        Vectors.maxDistance(laws.nextBonds(), updated.nextBonds()),
        Vectors.maxDistance(laws.bondPrice(), updated.bondPrice()),
        Collections.max(rounds));
  }

  double nonlinearity() {
    return Math.max(stockholder.nonlinearity(), other.nonlinearity());
  }

  /** The share of V that a stockholder loses by a period without bonds, at the median node. */
  double lossWithoutBonds(AggregateLaws laws) {
    double[] loss = new double[grid.size()];
    for (int node = 0; node < grid.size(); node++) {
      double price = laws.bondPrice()[node];
      double wealth = stockholder.average(node);
      Choice best = stockholder.averageChoice(node, price);
      Choice plain = new Choice(best.saving(), Math.min(0, best.saving() / price));
      SavingProblem problem = stockholder.problem(node);
      loss[node] = problem.logValue(wealth, best, price) - problem.logValue(wealth, plain, price);
    }
    return Summaries.median(loss);
  }

  // Capital as with a representative stockholder, B' = B, and equal expected returns.
  private AggregateLaws firstGuess(Equilibrium representative) {
    AggregateLaws laws = lawsOf(representative);
    for (int node = 0; node < grid.size(); node++) {
      double next = laws.nextCapital()[node];
      laws.nextBonds()[node] = grid.bonds(node);
      laws.bondPrice()[node] = 1 / economy.expectedReturn(next, grid.z(node));
    }
    return laws;
  }

  // Step 2: today's price that clears the bond market, when the old one holds from tomorrow on.
  private double clearingPrice(int node, double oldPrice) {
    double share = economy.participation();
    DoubleUnaryOperator excessSupply =
        price ->
            -share * stockholder.averageChoice(node, price).bonds()
                - (1 - share) * other.averageChoice(node, price).bonds();
    return Roots.bracketIncreasing(excessSupply, oldPrice, 1e-6, oldPrice / 2, 2 * oldPrice, 40)
        .map(bracket -> Roots.solve(excessSupply, bracket, 1e-14, CLEARING_TOLERANCE))
        .orElseThrow(
            () ->
                new StageException(
                    "The appendix's algorithm found no price that clears the bond market. Lower"
                        + " damping, or the limits."));
  }

  // Step 3, from the choices at the clearing price. At the old price a stockholder's portfolio
  // would swing from limit to limit, because the two assets are such close substitutes.
  private Allocation allocate(int node, double price) {
    Choice own = stockholder.averageChoice(node, price);
    Choice rest = other.averageChoice(node, price);
    double bonds = economy.withinLimits((1 - economy.participation()) * rest.bonds());
    return new Allocation(
        economy.participation() * own.saving() + price * bonds,
        bonds,
        price,
        Math.log(stockholder.problem(node).consumption(stockholder.average(node), own)),
        stockholder.problem(node).logValue(stockholder.average(node), own, price),
        Math.log(other.problem(node).consumption(other.average(node), rest)),
        other.problem(node).logValue(other.average(node), rest, price));
  }
}
