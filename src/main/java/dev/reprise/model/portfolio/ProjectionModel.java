package dev.reprise.model.portfolio;

import dev.reprise.model.Checked;
import dev.reprise.numerics.interpolate.CubicSpline;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's own method for discrete time, as a cross-check. It fits a function of assets and
 * income on the one curve that joins the groups, and then uses it off that curve. Nothing keeps
 * consumption above subsistence in later years, and stocks may be sold short.
 */
public final class ProjectionModel implements Model {
  private static final int MAX_ITERATIONS = 2000;
  private static final double TOLERANCE = 1e-6;

  @Override
  public ModelSpec spec() {
    return StockMarket.declare(
            ModelSpec.named(
                "portfolio.projection",
                "The discrete-time model by the paper's exponential projection"))
        .with(
            Param.integer("degree", "of the polynomial in each of ln assets and ln income")
                .orElse(2),
            Param.integer("grid_points", "points on the curve through the groups").orElse(35),
            Shocks.NODES);
  }

  @Override
  public void solve(ModelRun run) {
    List<Group> groups = Group.read(run);
    StockMarket stocks = StockMarket.of(run.params());
    int degree = Checked.integer(run.params(), "degree", 1, 8);
    int points = Checked.integer(run.params(), "grid_points", 4, 500);
    Shocks shocks = new Shocks(stocks, Shocks.nodes(run.params()));
    Solution solution =
        curve(groups, points)
            .map(curve -> iterate(run, stocks, shocks, curve, degree))
            .orElse(
                group ->
                    Choice.none(
                        "no curve: it takes four or more groups, with positive assets that rise with income"));
    Tables.write(run, stocks.economy(), groups, solution, stocks.yearlyPremium());
  }

  /** Online (44): income as a spline of assets, on a grid that is denser among the poor. */
  private static Optional<List<Group>> curve(List<Group> groups, int points) {
    List<Group> sorted = groups.stream().sorted(Comparator.comparingDouble(Group::assets)).toList();
    double[] a = sorted.stream().mapToDouble(Group::assets).toArray();
    double[] y = sorted.stream().mapToDouble(Group::income).toArray();
    if (a.length < 4
        || a[0] <= 0
        || IntStream.range(1, a.length).anyMatch(i -> a[i] <= a[i - 1] || y[i] <= y[i - 1])) {
      return Optional.empty();
    }
    CubicSpline income = new CubicSpline(a, y);
    List<Group> curve =
        Arrays.stream(Grids.geometric(a[0], a[a.length - 1], points))
            .mapToObj(
                assets ->
                    new Group("with assets " + Numbers.brief(assets), assets, income.value(assets)))
            .toList();
    return curve.stream().allMatch(point -> point.income() > 0)
        ? Optional.of(curve)
        : Optional.empty();
  }

  private static Solution iterate(
      ModelRun run, StockMarket stocks, Shocks shocks, List<Group> curve, int degree) {
    ClosedForm guess = stocks.firstGuess();
    Optional<String> violation = guess.violation(curve);
    if (violation.isPresent()) {
      return group -> Choice.none("no first guess: " + violation.get());
    }
    ExponentialFit fit = new ExponentialFit(curve, degree);
    double[] logValues =
        curve.stream().mapToDouble(guess::certaintyEquivalent).map(Math::log).toArray();
    double[] holdings = new double[curve.size()];
    Optional<Choice> failure = Optional.empty();
    double change = Double.POSITIVE_INFINITY;
    int iterations = 0;
    while (failure.isEmpty() && !(change < TOLERANCE)) {
      fit.fit(logValues);
      change = 0;
      for (int k = 0; k < curve.size() && failure.isEmpty(); k++) {
        var step = ProjectionStep.at(curve.get(k), holdings[k], stocks.economy(), shocks, fit);
        change = Math.max(change, Math.abs(step.logValue() - logValues[k]));
        logValues[k] = step.logValue();
        holdings[k] = step.choice().holding();
        failure = Optional.of(step.choice()).filter(choice -> Double.isNaN(choice.holding()));
      }
      if (++iterations == MAX_ITERATIONS && failure.isEmpty()) {
        failure =
            Optional.of(
                Choice.none("broke down: the value still moves by " + Numbers.brief(change)));
      }
    }
    run.diagnostic("iterations", iterations, "Bellman steps until convergence or breakdown");
    run.diagnostic("residual", change, "Largest relative change of the value in the last step");
    Optional<Choice> breakdown = failure;
    return group ->
        breakdown.orElseGet(
            () -> ProjectionStep.at(group, 0, stocks.economy(), shocks, fit).choice());
  }
}
