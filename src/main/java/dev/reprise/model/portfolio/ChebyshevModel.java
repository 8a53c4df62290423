package dev.reprise.model.portfolio;

import dev.reprise.model.Checked;
import dev.reprise.numerics.interpolate.Chebyshev;
import dev.reprise.numerics.solve.BoundedLeastSquares;
import dev.reprise.numerics.solve.BoundedLeastSquares.Fit;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import java.util.List;
import java.util.Optional;

/**
 * The paper's own method for continuous time, as a cross-check. It imposes no boundary condition,
 * so a small residual does not make its answer right.
 */
public final class ChebyshevModel implements Model {
  private static final double CORRELATION_STEP = 0.05;
  private static final int MAX_ITERATIONS = 300;

  @Override
  public ModelSpec spec() {
    return StockMarket.declare(
            ModelSpec.named(
                "portfolio.chebyshev", "The continuous-time model by the paper's Chebyshev method"))
        .with(
            Param.integer("terms", "polynomials in each of assets and income").orElse(5),
            Param.integer("nodes", "nodes in each of assets and income").orElse(20));
  }

  @Override
  public void solve(ModelRun run) {
    List<Group> groups = Group.read(run);
    StockMarket stocks = StockMarket.of(run.params());
    int terms = Checked.integer(run.params(), "terms", 2, 12);
    int nodes = Checked.integer(run.params(), "nodes", terms, 60);
    Solution solution = solve(run, stocks, groups, terms, nodes);
    Tables.write(run, stocks.economy(), groups, solution, stocks.premium());
  }

  private static Solution solve(
      ModelRun run, StockMarket stocks, List<Group> groups, int terms, int nodes) {
    var assets = groups.stream().mapToDouble(Group::assets).summaryStatistics();
    var income = groups.stream().mapToDouble(Group::income).summaryStatistics();
    if (assets.getMin() == assets.getMax() || income.getMin() == income.getMax()) {
      return group -> Choice.none("no domain: the groups must differ in both assets and income");
    }
    ClosedForm guess = stocks.firstGuess();
    Optional<String> violation = guess.violation(groups);
    if (violation.isPresent()) {
      return group -> Choice.none("no first guess: " + violation.get());
    }
    var basis =
        new ChebyshevResiduals.Basis(
            new Chebyshev(assets.getMin(), assets.getMax()),
            new Chebyshev(income.getMin(), income.getMax()),
            terms,
            nodes);
    Fit fit = new Fit(basis.coefficientsOf(guess::certaintyEquivalent), 0, 0, true);
    // Online section 1.5: walk from the insurable case, each fit starting the next.
    double start = guess.market().loading(0);
    int steps = Math.max(1, (int) Math.round(Math.abs(stocks.rhoYs() - start) / CORRELATION_STEP));
    int iterations = 0;
    for (int step = steps - 1; step >= 0 && Double.isFinite(fit.sumOfSquares()); step--) {
      double correlation = stocks.rhoYs() + (start - stocks.rhoYs()) * step / steps;
      var residuals = new ChebyshevResiduals(stocks.withCorrelation(correlation), basis);
      fit = BoundedLeastSquares.minimise(residuals, fit.point(), MAX_ITERATIONS);
      iterations += fit.iterations();
    }
    double residual = Math.sqrt(fit.sumOfSquares()) / nodes;
    run.diagnostic("iterations", iterations, "Least-squares steps, over all correlations");
    run.diagnostic(
        "residual", residual, "Root mean square of the relative HJB residual at the nodes");
    if (!fit.converged()) {
      return group ->
          Choice.none(
              "broke down: least squares stopped at a residual of " + Numbers.brief(residual));
    }
    double[] coefficients = fit.point();
    var solved = new ChebyshevResiduals(stocks, basis);
    return group -> solved.choice(group, coefficients);
  }
}
